#pragma once

#include "core/lesson/lesson.hpp"
#include "core/parameters/parameter.hpp"

#include <optional>

namespace snapyard {

enum class Viewpoint : std::uint8_t { Keep, Orbit, Walk, FirstPerson, Fly, Roam, Play };

/// The recipe's `view` block: what a link says about how to show its map.
struct ViewOptions {
  std::string title;
  std::string note;
  std::optional<Numbers> camera;
  std::string coloring = "material";
  Names overlays{"points"};
  bool hideRoofs = false;
  /// Per cent of the map's height.
  int cutAway = 0;
  /// Counted from 1. 0 is the finished map.
  int step = 0;
  std::string mode = "full";
  Viewpoint viewpoint = Viewpoint::Keep;
  Immutable<std::optional<Lesson>> lesson;

  bool operator==(const ViewOptions&) const = default;
};

const ParameterSet& viewParameters();

} // namespace snapyard
