#include "core/parameters/parameter.hpp"

#include "core/base/json.hpp"

namespace snapyard {
namespace {

constexpr std::size_t longestList = 4096;
constexpr std::size_t longestName = 200;

Names readNames(const Parameter& parameter, const Field& field) {
  const Names fixedNames = parameter.choiceNames();
  Names names;
  for (const Field& item : field.items(longestList))
    names.push_back(fixedNames.empty() ? item.text(longestName) : fixedNames[item.choice(fixedNames)]);
  return names;
}

/// A square table of true and false, or of 1 and 0.
Relation readRelationTable(const Names& names, const Field& field) {
  const auto wholeSide = [&](const Field& list) {
    if (!list.isList() || list.json().size() != names.size())
      list.failExpecting("an entry for each of " + join(names, ", "));
    return list.items(names.size());
  };
  Relation relation;
  for (const Field& row : wholeSide(field)) {
    std::uint32_t bits = 0;
    std::uint32_t bit = 1;
    for (const Field& cell : wholeSide(row)) {
      if (cell.json().is_number() ? cell.integer(0, 1) == 1 : cell.flag()) bits |= bit;
      bit <<= 1U;
    }
    relation.push_back(bits);
  }
  return relation;
}

/// Rows by name; one that is left out keeps its initial entries.
Relation readRelation(const Parameter& parameter, const Field& field) {
  const Names names = parameter.choiceNames();
  if (field.isList()) return readRelationTable(names, field);
  auto relation = std::get<Relation>(parameter.initial);
  for (const std::string& rowName : field.fieldNames()) {
    const Json key = rowName;
    std::uint32_t& row = relation[Field(key, field.path()).choice(names)];
    row = 0;
    for (const Field& item : field.require(rowName).items(longestList)) row |= 1U << item.choice(names);
  }
  return relation;
}

Json relationToJson(const Parameter& parameter, const Relation& relation) {
  Json rows = Json::object();
  for (std::size_t row = 0; row < relation.size(); ++row) {
    if (relation[row] == std::get<Relation>(parameter.initial)[row]) continue;
    Json& accepted = rows[parameter.choices[row].name] = Json::array();
    for (std::size_t column = 0; column < relation.size(); ++column)
      if ((relation[row] >> column & 1U) != 0) accepted.push_back(parameter.choices[column].name);
  }
  return rows;
}

/// Read again from its written form, so that a file gives exactly the value that its link does.
DataValue readData(const Binding& binding, const Field& field) {
  return binding.read(Field(binding.write(binding.read(field)), field.path()));
}

} // namespace

Value Binding::initial() const {
  if (defaults == nullptr) return {};
  std::any options = defaults();
  return get(static_cast<const char*>(addressIn(options)) + offset, choices);
}

Names Parameter::choiceNames() const {
  Names names;
  for (const Choice& choice : choices) names.push_back(choice.name);
  return names;
}

Value readValue(const Parameter& parameter, const Field& field) {
  if (field.isNull() && std::holds_alternative<std::monostate>(parameter.initial)) return {};
  if (parameter.name == "revision" && field.json().is_number() && field.json() > parameter.most)
    field.fail("revision " + compactJson(field.json()) + " needs a newer Snapyard; this one goes up to " +
               numberText(parameter.most));
  switch (parameter.type) {
  case ValueType::Flag: return field.flag();
  case ValueType::Integer: return static_cast<double>(field.integer(parameter.least, parameter.most));
  case ValueType::Number: return field.number(parameter.least, parameter.most);
  case ValueType::Choice: return parameter.choices[field.choice(parameter.choiceNames())].name;
  case ValueType::Text: return field.text(static_cast<std::size_t>(parameter.most));
  case ValueType::NameList: return readNames(parameter, field);
  case ValueType::NumberList: return field.numbers(parameter.count, parameter.least, parameter.most);
  case ValueType::ChoiceRelation: return readRelation(parameter, field);
  case ValueType::Data: return readData(parameter.field, field);
  }
  return {};
}

Json valueToJson(const Parameter& parameter, const Value& value) {
  if (const auto* flag = std::get_if<bool>(&value)) return *flag;
  if (const auto* number = std::get_if<double>(&value)) return jsonNumber(*number);
  if (const auto* text = std::get_if<std::string>(&value)) return *text;
  if (const auto* data = std::get_if<DataValue>(&value)) return parameter.field.write(*data);
  if (const auto* names = std::get_if<Names>(&value)) return *names;
  if (const auto* relation = std::get_if<Relation>(&value)) return relationToJson(parameter, *relation);
  if (const auto* numbers = std::get_if<Numbers>(&value)) {
    Json list = Json::array();
    for (const double number : *numbers) list.push_back(jsonNumber(number));
    return list;
  }
  return nullptr;
}

std::string allowedValues(const Parameter& parameter) {
  switch (parameter.type) {
  case ValueType::Flag: return "true, false";
  case ValueType::Integer:
  case ValueType::Number:
    return numberText(parameter.least) + " to " + numberText(parameter.most) + (parameter.unit.empty() ? "" : " ") +
           parameter.unit;
  case ValueType::Choice: return join(parameter.choiceNames(), ", ");
  case ValueType::Text: return "text of up to " + numberText(parameter.most) + " bytes";
  case ValueType::NameList:
    return "a list of " + (parameter.choices.empty() ? "names" : join(parameter.choiceNames(), ", "));
  case ValueType::NumberList: return counted(static_cast<std::int64_t>(parameter.count), "number");
  case ValueType::ChoiceRelation: return "rows of " + join(parameter.choiceNames(), ", ");
  case ValueType::Data: return parameter.form;
  }
  return {};
}

} // namespace snapyard
