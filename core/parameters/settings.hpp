#pragma once

#include "core/base/json_fwd.hpp"
#include "core/parameters/value.hpp"

#include <any>

namespace snapyard {

class Field;
struct Parameter;
using ParameterSet = std::vector<Parameter>;

/// A checked value for every parameter of a set, which must outlive it. Code that knows the parameters reads the
/// struct that they are bound to. Code that handles all parameters alike goes by name.
/// Asking for a name that the set lacks, or for the wrong struct, is a programming error and throws.
class Settings {
public:
  explicit Settings(const ParameterSet& parameters);

  /// The struct that the parameters are bound to.
  template <typename Options> const Options& as() const { return std::any_cast<const Options&>(options_); }
  /// Takes every field. Throws InputError if a value is not allowed, and then nothing has changed.
  template <typename Options> void assign(const Options& options) {
    as<Options>();
    assignFrom(&options);
  }
  /// The same for one field.
  template <typename Options, typename Member>
  void set(Member Options::*member, const std::type_identity_t<Member>& value) {
    Options next = as<Options>();
    next.*member = value;
    assignFrom(&next);
  }
  /// The description of a field: its name, label and range.
  template <typename Options, typename Member> const Parameter& parameterOf(Member Options::*member) const {
    const auto& options = as<Options>();
    return parameterAt(reinterpret_cast<const char*>(&(options.*member)) - reinterpret_cast<const char*>(&options));
  }

  const ParameterSet& parameters() const { return *parameters_; }
  /// Null if there is none of that name.
  const Parameter* find(std::string_view name) const;
  Names names() const;

  const Value& value(std::string_view name) const { return values_[indexOf(name)]; }

  /// Throws InputError if the value is not allowed.
  void set(std::string_view name, const Value& value);
  /// Takes the fields of a JSON object, and refuses unknown ones.
  void read(const Field& object);

  bool isUsed(const Parameter& parameter) const;
  /// Whether a recipe or link must state it.
  bool isWritten(const Parameter& parameter) const;
  Json toJson() const;

  bool operator==(const Settings& other) const { return parameters_ == other.parameters_ && values_ == other.values_; }

private:
  std::size_t indexOf(std::string_view name) const;
  const Parameter& parameterAt(std::ptrdiff_t offset) const;
  void assignFrom(const void* options);
  void store(std::size_t index, Value value);

  const ParameterSet* parameters_;
  /// The same values in two forms, which only `store` changes.
  std::vector<Value> values_;
  std::any options_;
};

} // namespace snapyard
