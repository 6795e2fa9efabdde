#include "shell/page/bridge.hpp"

#include <exception>
#include <memory>
#include <utility>

namespace {

/// The script writes a call's name and argument here.
std::unique_ptr<char[]> inbox;
std::size_t inboxSize = 0;

} // namespace

// The first two are defined in bridge-imports.js, and the others are called from wasm-bridge.js.
extern "C" {

void snapyardEmit(const char* event, std::size_t eventSize, const char* bytes, std::size_t size);
double snapyardNow();

char* snapyardInbox(std::size_t size) {
  inbox = std::make_unique_for_overwrite<char[]>(size);
  inboxSize = size;
  return inbox.get();
}

void snapyardCall(std::size_t nameSize) {
  namespace bridge = snapyard::bridge;
  const std::unique_ptr<char[]> message = std::exchange(inbox, {});
  const std::string_view whole(message.get(), inboxSize);
  try {
    const std::string_view call = whole.substr(0, nameSize);
    const auto answer = call == "request" || call == "work" ? bridge::answerInWorker : bridge::answerInPage;
    bridge::emit("answer", answer(call, whole.substr(nameSize)));
  } catch (const std::exception& error) {
    bridge::emit("error", error.what());
  }
}
}

namespace snapyard::bridge {

void emit(std::string_view event, std::string_view bytes) {
  snapyardEmit(event.data(), event.size(), bytes.data(), bytes.size());
}

double milliseconds() { return snapyardNow(); }

} // namespace snapyard::bridge
