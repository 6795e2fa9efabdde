#pragma once

#include "core/geometry/vectors.hpp"

#include <concepts>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace snapyard {

/// To six decimals, which hides the noise of rounding.
double asWritten(double number);

/// Writes a map's JSON straight to text: a tree of a large map would take twenty times the map's own memory.
/// Each outer field gets a line, as does each item of an outer `list`.
///
///     json.field("mainPath", path);
///     json.list("gaps", gaps, [&](const Gap& gap) { json.field("join", gap.join).field("gap", gap.width); });
///     json.field("path", [&] { json.field("found", true); });
class JsonWriter {
public:
  /// The value is a flag, a number, text, a point, an optional or a range of such values, or a function that writes an
  /// object's fields. Numbers are rounded to six decimals.
  template <typename Value> JsonWriter& field(std::string_view name, const Value& value) {
    writeName(name);
    write(value);
    return *this;
  }

  /// A list of the values that `valueOf` gives for the items.
  template <typename Items, typename ValueOf>
  JsonWriter& field(std::string_view name, const Items& items, ValueOf valueOf) {
    writeName(name);
    writeArray(items, valueOf, false);
    return *this;
  }

  /// A list of objects. `writeFields` writes one item's fields.
  template <typename Items, typename WriteFields>
  JsonWriter& list(std::string_view name, const Items& items, WriteFields writeFields) {
    writeName(name);
    writeArray(
        items, [&](const auto& item) { return [&] { writeFields(item); }; }, depth_ == 0);
    return *this;
  }

  /// The fields of an object that is given as JSON text. Empty text has none.
  void splice(std::string_view object);

  /// Closes the outer object. Call once.
  std::string finish();

private:
  void writeName(std::string_view name);
  void writeText(std::string_view text);
  void writeNumber(double number);

  template <typename Value> void write(const Value& value) {
    if constexpr (std::same_as<Value, bool>) {
      text_ += value ? "true" : "false";
    } else if constexpr (std::integral<Value>) {
      text_ += std::to_string(value);
    } else if constexpr (std::floating_point<Value>) {
      writeNumber(value);
    } else if constexpr (std::convertible_to<Value, std::string_view>) {
      writeText(value);
    } else if constexpr (std::same_as<Value, Vec2>) {
      write(std::initializer_list<double>{value.x, value.y});
    } else if constexpr (std::same_as<Value, Vec3>) {
      write(std::initializer_list<double>{value.x, value.y, value.z});
    } else if constexpr (std::invocable<Value>) {
      writeObject(value);
    } else {
      writeArray(value, std::identity(), false);
    }
  }

  template <typename Value> void write(const std::optional<Value>& value) {
    if (value) return write(*value);
    text_ += "null";
  }

  template <typename WriteFields> void writeObject(const WriteFields& writeFields) {
    text_ += '{';
    ++depth_;
    writeFields();
    --depth_;
    text_ += '}';
  }

  template <typename Items, typename ValueOf> void writeArray(const Items& items, ValueOf valueOf, bool lineByLine) {
    text_ += '[';
    bool first = true;
    for (const auto& item : items) {
      if (!first) text_ += lineByLine ? "," : ", ";
      if (lineByLine) text_ += "\n    ";
      write(valueOf(item));
      first = false;
    }
    text_ += lineByLine && !first ? "\n  ]" : "]";
  }

  std::string text_ = "{";
  int depth_ = 0;
};

} // namespace snapyard
