#include "core/base/field.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"

#include <cmath>

namespace snapyard {
namespace {

std::string describe(const Json& value) {
  if (value.is_string()) return "the text " + inQuotes(value.get_ref<const std::string&>());
  if (value.is_object()) return "an object";
  if (value.is_array()) return "a list of " + counted(static_cast<std::int64_t>(value.size()), "item");
  return compactJson(value);
}

std::string spelledOneWay(std::string_view word) {
  std::string plain = lowerCase(trim(word));
  if (plain == "gray") return "grey";
  if (plain == "colours") return "colors";
  return plain;
}

std::string range(double least, double most) { return "from " + numberText(least) + " to " + numberText(most); }

} // namespace

std::string numberText(double number) { return compactJson(jsonNumber(number)); }

bool Field::isNull() const { return value_->is_null(); }
bool Field::isText() const { return value_->is_string(); }
bool Field::isList() const { return value_->is_array(); }
bool Field::isObject() const { return value_->is_object(); }

void Field::fail(const std::string& problem) const { throw InputError(path_, problem); }

void Field::failExpecting(const std::string& allowed) const {
  fail("expected " + allowed + ", but found " + describe(*value_));
}

void Field::allowFields(const Names& known) const {
  // Editors take a file's JSON Schema from "$schema".
  for (const std::string& name : fieldNames())
    if (name != "$schema" && !contains(known, name)) fail(unknownName("field", name, known));
}

Names Field::fieldNames() const {
  if (!isObject()) failExpecting("an object");
  Names names;
  for (auto member = value_->begin(); member != value_->end(); ++member) names.push_back(member.key());
  return names;
}

std::optional<Field> Field::find(const std::string& name) const {
  if (!isObject()) failExpecting("an object");
  const auto member = value_->find(name);
  if (member == value_->end()) return std::nullopt;
  return Field(*member, path_.empty() ? name : path_ + "." + name);
}

Field Field::require(const std::string& name) const {
  if (auto member = find(name)) return *member;
  fail("the field " + inQuotes(name) + " is missing");
}

std::vector<Field> Field::items(std::size_t most) const {
  if (!isList()) failExpecting("a list");
  if (value_->size() > most) failExpecting("at most " + counted(static_cast<std::int64_t>(most), "item"));
  std::vector<Field> fields;
  fields.reserve(value_->size());
  for (const Json& item : *value_) fields.emplace_back(item, path_ + "[" + std::to_string(fields.size()) + "]");
  return fields;
}

bool Field::flag() const {
  if (!value_->is_boolean()) failExpecting("true or false");
  return value_->get<bool>();
}

double Field::number(double least, double most) const {
  const double value = value_->is_number() ? value_->get<double>() : std::nan("");
  if (!(value >= least && value <= most)) failExpecting("a number " + range(least, most));
  return value + 0.0; // turns -0 into 0
}

int Field::integer(double least, double most) const {
  const double value = value_->is_number() ? value_->get<double>() : std::nan("");
  if (!(value >= least && value <= most) || value != std::floor(value))
    failExpecting("a whole number " + range(least, most));
  return static_cast<int>(value);
}

std::vector<double> Field::numbers(std::size_t count, double least, double most) const {
  if (!isList() || value_->size() != count)
    failExpecting("a list of " + counted(static_cast<std::int64_t>(count), "number"));
  std::vector<double> values;
  for (const Field& item : items(count)) values.push_back(item.number(least, most));
  return values;
}

std::string Field::text(std::size_t longest) const {
  if (!isText()) failExpecting("text");
  const auto& value = value_->get_ref<const std::string&>();
  if (value.size() > longest) failExpecting("at most " + std::to_string(longest) + " bytes of text");
  if (value.find('\0') != std::string::npos) fail("text cannot hold a zero character");
  return value;
}

std::size_t Field::choice(const Names& names) const {
  if (!isText()) failExpecting("one of " + join(names, ", "));
  const auto& value = value_->get_ref<const std::string&>();
  for (std::size_t index = 0; index < names.size(); ++index)
    if (spelledOneWay(names[index]) == spelledOneWay(value)) return index;
  fail(unknownName("value", value, names));
}

} // namespace snapyard
