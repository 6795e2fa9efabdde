// What the module does in a worker.
#include "core/worker/job_server.hpp"
#include "shell/page/bridge.hpp"

namespace snapyard::bridge {

std::string answerInWorker(std::string_view call, std::string_view argument) {
  /// Between slices the worker reads its messages, so this bounds how long a stale request keeps it busy.
  constexpr double sliceMs = 25;
  static JobServer server([](const std::string& reply) { emit("reply", reply); }, milliseconds);

  if (call == "work") return server.work(sliceMs) ? "more" : "";
  server.receive(argument);
  return "";
}

} // namespace snapyard::bridge
