#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace snapyard {

using Names = std::vector<std::string>;

std::string lowerCase(std::string_view text);
std::string capitalised(std::string text);
std::string_view trim(std::string_view text);
/// Empty text has no parts.
Names split(std::string_view text, char separator);
std::string join(const Names& parts, std::string_view separator);
bool contains(const Names& names, std::string_view name);

/// A user's text inside a message: quoted, on one line, and cut short if it is long.
std::string inQuotes(std::string_view text);
/// With a space for each control character, so that it cannot break a line or send codes to a terminal.
std::string onOneLine(std::string_view text);
/// `name`, or "name 2", "name 3" and so on if that is taken.
std::string uniqueName(const std::string& name, const Names& taken);
/// "1 piece", "12 pieces".
std::string counted(std::int64_t count, std::string_view noun);
/// With exactly `decimals` digits after the point.
std::string fixed(double number, int decimals);
/// With at most that many, and no zeros at the end.
std::string shortDecimal(double number, int decimals);

/// The message for a name that is not among `known`: it suggests the nearest and lists the rest.
std::string unknownName(std::string_view what, std::string_view name, const Names& known);

} // namespace snapyard
