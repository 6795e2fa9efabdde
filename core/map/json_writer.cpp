#include "core/map/json_writer.hpp"

#include "core/base/field.hpp"
#include "core/base/json.hpp"

#include <algorithm>
#include <cmath>

namespace snapyard {

double asWritten(double number) { return std::floor(number * 1e6 + 0.5) / 1e6; }

std::string JsonWriter::finish() { return std::move(text_ += "\n}\n"); }

void JsonWriter::splice(std::string_view object) {
  if (object.size() > 2) text_.append(text_.back() == '{' ? "" : ", ").append(object.substr(1, object.size() - 2));
}

void JsonWriter::writeName(std::string_view name) {
  if (text_.back() != '{') text_ += depth_ == 0 ? "," : ", ";
  if (depth_ == 0) text_ += "\n  ";
  writeText(name);
  text_ += ": ";
}

void JsonWriter::writeText(std::string_view text) {
  // A large map has millions of names, and nearly none needs escaping.
  const auto isPlain = [](char letter) { return letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\'; };
  if (std::all_of(text.begin(), text.end(), isPlain))
    text_.append(1, '"').append(text).append(1, '"');
  else
    text_ += compactJson(text);
}

void JsonWriter::writeNumber(double number) { text_ += numberText(asWritten(number)); }

} // namespace snapyard
