#pragma once

#include "core/base/field.hpp"
#include "core/parameters/value.hpp"

#include <any>
#include <functional>

namespace snapyard {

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

/// Ties a parameter to a field of a plain struct, which gives it its type and its default. `boundTo` makes one.
struct Binding {
  /// The struct, with its defaults, and where a struct of that type lies in a `std::any`.
  std::any (*defaults)() = nullptr;
  void* (*addressIn)(std::any& options) = nullptr;
  /// Of the field in the struct, in bytes.
  std::ptrdiff_t offset = 0;
  Value (*get)(const void* field, const std::vector<Choice>& choices) = nullptr;
  void (*put)(void* field, const Value& value, const std::vector<Choice>& choices) = nullptr;
  ValueType type = ValueType::Integer;
  std::vector<Choice> choices;
  /// For data: from JSON and to it. `read` throws InputError.
  std::function<DataValue(const Field& field)> read;
  std::function<Json(const DataValue& data)> write;

  Value initial() const;
};

/// The one description of a parameter. JSON, links, `--set`, the page's widget and the docs all come from it.
struct Parameter {
  std::string name;
  /// Empty for a value that stands alone, such as a seed. That states its own `type` and `initial`.
  Binding field;
  /// Stands in for the name in a link that would otherwise be long.
  std::string shortName;
  std::string label;
  std::string help;
  std::string section;
  ValueType type = field.type;
  Value initial = field.initial();
  double least = 0;
  /// For text, its greatest length.
  double most = 0;
  /// Where the slider ends, if before `most`. Larger values can be typed.
  double usualMost = 0;
  std::string unit;
  /// The length of a number list.
  std::size_t count = 0;
  /// For a choice, a relation, or a name list with fixed names.
  std::vector<Choice> choices = field.choices;
  /// For data: what it looks like, for the docs.
  std::string form;
  /// For data that is a list of settings, such as passes: what each item holds.
  const std::vector<Parameter>& (*itemParameters)() = nullptr;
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
