#pragma once

#include <string>
#include <string_view>

// All that passes between a wasm module and its script: named calls going in, named events coming out.
namespace snapyard::bridge {

/// What these return or throw goes back to the caller. A worker makes only the calls "request" and "work".
std::string answerInPage(std::string_view call, std::string_view argument);
std::string answerInWorker(std::string_view call, std::string_view argument);

void emit(std::string_view event, std::string_view bytes = {});

double milliseconds();

} // namespace snapyard::bridge
