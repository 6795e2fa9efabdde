#pragma once

#include <string>

namespace snapyard::cli {

/// Prints the JSON Schema of "recipe", "kit", "set" or "map". Throws InputError for any other.
int runSchema(const std::string& format);

} // namespace snapyard::cli
