#pragma once

#include "core/parameters/parameter.hpp"

namespace snapyard {

/// A checked value for every parameter of a set, which must outlive it.
/// Asking for a name that the set lacks, or for the wrong type, is a programming error and throws.
class Settings {
public:
  explicit Settings(const ParameterSet& parameters);

  const ParameterSet& parameters() const { return *parameters_; }
  /// Null if there is none of that name.
  const Parameter* find(std::string_view name) const;
  Names names() const;

  const Value& value(std::string_view name) const { return values_[indexOf(name)]; }
  bool flag(std::string_view name) const { return std::get<bool>(value(name)); }
  double number(std::string_view name) const { return std::get<double>(value(name)); }
  int integer(std::string_view name) const { return static_cast<int>(number(name)); }
  const std::string& text(std::string_view name) const { return std::get<std::string>(value(name)); }
  /// A data parameter's value, parsed afresh.
  Json data(std::string_view name) const;
  /// Null while the list is unset.
  const Names* nameList(std::string_view name) const { return std::get_if<Names>(&value(name)); }

  /// Throws InputError if the value is not allowed.
  void set(std::string_view name, const Value& value);
  void setData(std::string_view name, const Json& data);
  /// Takes the fields of a JSON object, and refuses unknown ones.
  void read(const Field& object);

  bool isUsed(const Parameter& parameter) const;
  /// Whether a recipe or link must state it.
  bool isWritten(const Parameter& parameter) const;
  Json toJson() const;

  bool operator==(const Settings& other) const = default;

private:
  std::size_t indexOf(std::string_view name) const;

  const ParameterSet* parameters_;
  std::vector<Value> values_;
};

} // namespace snapyard
