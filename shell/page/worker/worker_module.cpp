// The core alone, as a wasm module. It runs in the page's worker, and under Node in tests.
#include "core/base/json.hpp"
#include "core/export/map_json.hpp"
#include "core/learn/learner.hpp"
#include "core/recipe/recipe_json.hpp"
#include "core/worker/job_server.hpp"
#include "shell/page/bridge.hpp"

namespace snapyard::bridge {

std::string answer(std::string_view call, std::string_view argument) {
  /// Between slices the worker reads its messages, so this bounds how long a stale request keeps it busy.
  constexpr double sliceMs = 25;
  static JobServer server([](const std::string& reply) { emit("reply", reply); }, milliseconds);

  if (call == "work") return server.work(sliceMs) ? "more" : "";
  if (call == "request") {
    server.receive(argument);
    return "";
  }
  if (call == "generate" || call == "generateAndNavigate")
    return mapToJsonText(Job(parseRecipe(argument), {.navigate = call != "generate"}).finish());
  if (call == "learn") return compactJson(recipeToJson(learn::learnFrom(*parseRecipe(argument).input.kit).recipe));
  throw std::invalid_argument("unknown call " + inQuotes(call));
}

} // namespace snapyard::bridge
