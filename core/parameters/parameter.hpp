#pragma once

#include "core/base/field.hpp"
#include "core/base/text.hpp"

#include <cstdint>
#include <variant>

namespace snapyard {

/// Which choices go with which: bit j of row i says that choice i accepts choice j.
using Relation = std::vector<std::uint32_t>;
using Numbers = std::vector<double>;
/// `std::monostate` is a list that was left unset.
using Value = std::variant<std::monostate, bool, double, std::string, Names, Numbers, Relation>;

/// `Data` is any JSON, such as a list of rooms. Its value is that JSON as compact text.
enum class ValueType : std::uint8_t { Flag, Integer, Number, Choice, Text, NameList, NumberList, ChoiceRelation, Data };

struct Choice {
  std::string name;
  std::string label;
  std::string help;
};

/// Holds while the parameter `name`, written as text, is one of `values`. With no name it always holds.
struct Condition {
  std::string name;
  Names values;
};

/// The one description of a parameter. JSON, links, `--set`, the page's widget and the docs all come from it.
struct Parameter {
  std::string name;
  /// Stands in for the name in a link that would otherwise be long.
  std::string shortName;
  std::string label;
  std::string help;
  std::string section;
  ValueType type = ValueType::Integer;
  Value initial;
  double least = 0;
  /// For text, its greatest length.
  double most = 0;
  /// Where the slider ends, if before `most`. Larger values can be typed.
  double usualMost = 0;
  std::string unit;
  /// The length of a number list.
  std::size_t count = 0;
  /// For a choice, a relation, or a name list with fixed names.
  std::vector<Choice> choices;
  /// For data: checks it, and gives it in the one form that is stored and written. Throws InputError.
  Json (*tidy)(const Field& field) = nullptr;
  /// For data: what it looks like, for the docs.
  std::string form;
  Condition usedWhen;
  /// Left out of recipes and links while it is not used.
  bool droppedWhenUnused = false;
  /// Written even when it has its initial value.
  bool alwaysWritten = false;
  /// Folded away in the page.
  bool rare = false;
  /// The paper uses the same name.
  bool fromPaper = false;

  Names choiceNames() const;
};

using ParameterSet = std::vector<Parameter>;

/// Reads and checks a value.
Value readValue(const Parameter& parameter, const Field& field);
Json valueToJson(const Parameter& parameter, const Value& value);
/// "1 to 100 m", "arena, corridor".
std::string allowedValues(const Parameter& parameter);

/// The form used in links and by `--set`: lists are separated by commas, and a relation's rows read "red:blue.green".
std::string valueToText(const Parameter& parameter, const Value& value);
/// Takes that form, or JSON. `path` names the parameter in an error.
Value valueFromText(const Parameter& parameter, std::string_view text, const std::string& path);

} // namespace snapyard
