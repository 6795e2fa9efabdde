#pragma once

#include "core/base/text.hpp"

#include <cstdint>
#include <memory>
#include <variant>

namespace snapyard {

/// Which choices go with which: bit j of row i says that choice i accepts choice j.
using Relation = std::vector<std::uint32_t>;
using Numbers = std::vector<double>;

/// A value that never changes, so that copies share it: a graph's rooms, a tile set, a list of passes.
template <typename T> class Immutable {
public:
  Immutable(T value = T()) : value_(std::make_shared<const T>(std::move(value))) {}
  explicit Immutable(std::shared_ptr<const T> value) : value_(std::move(value)) {}

  const T& operator*() const { return *value_; }
  const T* operator->() const { return value_.get(); }
  const std::shared_ptr<const T>& shared() const { return value_; }

  bool operator==(const Immutable& other) const { return value_ == other.value_ || *value_ == *other.value_; }

private:
  std::shared_ptr<const T> value_;
};

/// An `Immutable` whose type only its parameter knows.
struct DataValue {
  std::shared_ptr<const void> content;
  bool (*equal)(const void* a, const void* b) = nullptr;

  bool operator==(const DataValue& other) const {
    return content == other.content || equal(content.get(), other.content.get());
  }
};

/// A parameter's value, for code that handles all parameters alike. `std::monostate` is a list that was left unset,
/// and a choice goes by its name.
using Value = std::variant<std::monostate, bool, double, std::string, Names, Numbers, Relation, DataValue>;

/// `Data` is anything with a JSON form of its own, such as a list of rooms.
enum class ValueType : std::uint8_t { Flag, Integer, Number, Choice, Text, NameList, NumberList, ChoiceRelation, Data };

} // namespace snapyard
