#pragma once

#include "core/base/json_fwd.hpp"

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

namespace snapyard {

/// Reads JSON as people save it: UTF-8 or UTF-16, comments and trailing commas.
/// Throws InputError, with the line, for bad syntax; and for a repeated field or too deep a nesting.
Json parseJson(std::string_view bytes);

/// On one line, without spaces.
std::string compactJson(const Json& value);
/// Indented, with short objects and lists kept on one line.
std::string prettyJson(const Json& value);

/// Whole numbers are written without ".0".
Json jsonNumber(double number);

} // namespace snapyard
