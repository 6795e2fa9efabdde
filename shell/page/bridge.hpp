#pragma once

#include <string>
#include <string_view>

// All that passes between a wasm module and its script: named calls going in, named events coming out.
namespace snapyard::bridge {

/// Each module defines this. What it returns or throws goes back to the caller.
std::string answer(std::string_view call, std::string_view argument);

void emit(std::string_view event, std::string_view bytes = {});

double milliseconds();

} // namespace snapyard::bridge
