#pragma once

#include "core/base/json_fwd.hpp"
#include "core/base/text.hpp"

#include <optional>
#include <string>
#include <vector>

namespace snapyard {

/// A place in a JSON document that knows its path. Every reader throws an InputError that names
/// the path, what is allowed and what was found. The document must outlive it.
class Field {
public:
  Field(const Json& value, std::string path) : value_(&value), path_(std::move(path)) {}

  const Json& json() const { return *value_; }
  const std::string& path() const { return path_; }
  bool isNull() const;
  bool isText() const;
  bool isList() const;
  bool isObject() const;

  [[noreturn]] void fail(const std::string& problem) const;
  [[noreturn]] void failExpecting(const std::string& allowed) const;

  /// Checks that this is an object with no fields but `known`.
  void allowFields(const Names& known) const;
  Names fieldNames() const;
  std::optional<Field> find(const std::string& name) const;
  Field require(const std::string& name) const;

  std::vector<Field> items(std::size_t most) const;
  bool flag() const;
  double number(double least, double most) const;
  int integer(double least, double most) const;
  std::vector<double> numbers(std::size_t count, double least, double most) const;
  std::string text(std::size_t longest) const;
  /// The index in `names`. Case does not matter, nor does British or American spelling.
  std::size_t choice(const Names& names) const;

private:
  const Json* value_;
  std::string path_;
};

/// The shortest text that reads back as the same number.
std::string numberText(double number);

} // namespace snapyard
