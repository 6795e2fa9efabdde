#pragma once

#include "core/base/field.hpp"
#include "core/geometry/pose.hpp"

#include <cmath>
#include <string>

// Maps are written as text, item by item: a JSON tree of a large one would take twenty times the map's own memory.
namespace snapyard {

/// To six decimals, which hides the noise of rounding.
inline double asWritten(double number) { return std::floor(number * 1e6 + 0.5) / 1e6; }
inline std::string decimal(double number) { return numberText(asWritten(number)); }
inline std::string pointText(const Vec3& point) {
  return "[" + decimal(point.x) + ", " + decimal(point.y) + ", " + decimal(point.z) + "]";
}

/// `,\n  "name": [...]`, with an item to a line. `write` gives an item's JSON.
template <typename Items, typename Write>
void appendListField(std::string& text, std::string_view name, const Items& items, Write write) {
  text.append(",\n  \"").append(name).append("\": [");
  bool first = true;
  for (const auto& item : items) {
    text.append(first ? "\n    " : ",\n    ").append(write(item));
    first = false;
  }
  text += first ? "]" : "\n  ]";
}

} // namespace snapyard
