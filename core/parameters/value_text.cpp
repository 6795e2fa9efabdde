// Values as the plain text of links and `--set`.
#include "core/base/encoding.hpp"
#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/parameters/parameter.hpp"

namespace snapyard {
namespace {

/// The number or flag that `text` spells, or else the text itself, for the reader to refuse by name.
Json scalarFromText(std::string_view text) {
  std::string word = lowerCase(trim(text));
  if (word.starts_with('+')) word.erase(0, 1);
  if (word.starts_with('.') || word.starts_with("-.")) word.insert(word.find('.'), 1, '0');
  try {
    Json value = parseJson(word);
    return value.is_number() || value.is_boolean() ? value : Json(text);
  } catch (const InputError&) {
    return text;
  }
}

Json relationFromText(std::string_view text) {
  Json rows = Json::object();
  for (const std::string& row : split(text, ',')) {
    const std::size_t colon = row.find(':');
    if (colon == std::string::npos) throw InputError("expected rows like red:blue.green, but found " + inQuotes(row));
    rows[row.substr(0, colon)] = split(std::string_view(row).substr(colon + 1), '.');
  }
  return rows;
}

Json jsonFromText(ValueType type, std::string_view text) {
  if (!isUtf8(text)) throw InputError("this is not UTF-8 text");
  if (type == ValueType::Text) return text;
  if (text == "null" || text.starts_with('[') || text.starts_with('{') || text.starts_with('"')) return parseJson(text);
  if (type == ValueType::Choice || type == ValueType::Data) return text;
  if (type == ValueType::ChoiceRelation) return relationFromText(text);
  if (type == ValueType::Flag && (text == "0" || text == "1")) return text == "1";
  if (type != ValueType::NameList && type != ValueType::NumberList) return scalarFromText(text);
  Json list = Json::array();
  for (const std::string& item : split(text, ','))
    list.push_back(type == ValueType::NameList ? Json(trim(item)) : scalarFromText(item));
  return list;
}

/// Whether a name survives being joined with commas and read back.
bool isPlainName(const std::string& name) {
  return !name.empty() && name != "null" && trim(name) == name && name.find_first_of(",[{\"") == std::string::npos;
}

} // namespace

std::string valueToText(const Parameter& parameter, const Value& value) {
  const Json json = valueToJson(parameter, value);
  if (parameter.type == ValueType::Data && !(json.is_string() && isPlainName(json.get<std::string>())))
    return compactJson(json);
  if (json.is_string()) return json.get<std::string>();
  if (!json.is_structured()) return compactJson(json);
  Names parts;
  for (auto item = json.begin(); item != json.end(); ++item) {
    if (json.is_object()) {
      parts.push_back(item.key() + ":" + join(item->get<Names>(), "."));
    } else {
      parts.push_back(item->is_string() ? item->get<std::string>() : compactJson(*item));
      if (!isPlainName(parts.back())) return compactJson(json);
    }
  }
  return join(parts, ",");
}

Value valueFromText(const Parameter& parameter, std::string_view text, const std::string& path) {
  const Json json = within(path, [&] { return jsonFromText(parameter.type, text); });
  return readValue(parameter, Field(json, path));
}

} // namespace snapyard
