#pragma once

#include "core/learn/floors.hpp"
#include "core/learn/probe.hpp"

namespace snapyard::learn {

/// A place where the walker can leave a piece.
struct Opening {
  /// From the best evidence of a join to the weakest.
  enum class Kind : std::uint8_t {
    /// Between walls, posts or barriers.
    Framed,
    /// The end of a road: an edge whose two margins differ from its middle.
    Marked,
    /// Any other edge of a floor.
    Bare
  };

  Kind kind = Kind::Framed;
  /// On the floor, in the middle.
  Vec3 position{0};
  double heading = 0;
  double width = 0;
  /// Of a frame's lower side, above the floor.
  double height = 0;
  int region = Floors::none;
  /// Of a frame's left side.
  Rgb color = Shape::plainColor;

  Vec3 outward() const { return Turn::ofDegrees(heading).forward(); }
};

struct Outline {
  std::vector<Opening> openings;
  /// For each region, the metres of its edge that are open but have no frame.
  std::vector<double> unframed;
};

Outline findOpenings(const Probe& probe, const Floors& floors, Pictures& pictures);

} // namespace snapyard::learn
