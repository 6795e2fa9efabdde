#pragma once

#include "core/learn/openings.hpp"

namespace snapyard::learn {

/// What one piece's mesh says about snapping, before it is compared with any other.
struct PieceSurvey {
  Bounds bounds;
  /// The floor with the most framed openings, or else the largest. The rest is about this floor.
  Floors::Region floor;
  std::vector<Opening> openings;
  /// Metres of its edge that are open but have no frame.
  double unframed = 0;
  /// Round the wall tops and roofs.
  std::vector<Zone> overhead;
  /// Places along the walls, away from the openings, where a prop could stand.
  std::vector<Vec3> nooks;

  std::vector<Opening> openingsUpTo(Opening::Kind weakest) const;
  /// The summed width of its framed openings.
  double framed() const;
  /// It can be left through frames, and hardly anywhere else.
  bool isEnclosed() const { return framed() > 0 && unframed <= 0.35 * framed(); }
  /// It is mostly floor, and not the top of a wall or a crate.
  bool isPlatform() const;
};

/// A prop that reaches this far from its middle fits in a nook.
inline constexpr double nookRadius = 1.1;

PieceSurvey surveyPiece(const Piece& piece, Pictures& pictures);

/// The difference between the highest and the lowest.
double riseOf(const std::vector<Opening>& openings);
/// Covers all of the piece above that height.
Zone zoneAbove(double height, const Bounds& piece);

} // namespace snapyard::learn
