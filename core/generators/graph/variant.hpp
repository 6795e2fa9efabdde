#pragma once

#include "core/generators/graph/design.hpp"
#include "core/generators/graph/footprint.hpp"
#include "core/geometry/pose.hpp"

namespace snapyard::graph {

/// A stretch of wall in which a door may lie. It runs the way that the footprint's outline does.
struct DoorSpan {
  Vec2 start;
  Vec2 along;
  double length;
  double wallLength;
  /// An index into the list of door types, in which 0 is the plain door.
  int type;
};

/// A block, turned and scaled.
struct Variant : Footprint {
  /// `doorTypes` begins with "", and gains the block's own.
  Variant(const Block& source, const Turn& turn, double size, double doorWidth, Names& doorTypes);

  std::vector<DoorSpan> spans;
  /// How many doors its spans hold side by side.
  int capacity = 0;
  /// For a corridor with room for two doors at one end, the length of that end. Otherwise 0.
  double wideEnd = 0;
  int block = 0;
  /// How many variants its block has.
  int blockVariantCount = 1;
  double yaw = 0;
  double scale = 1;
};

/// The index of `type`, which is added if it is new.
int doorTypeIndex(Names& doorTypes, const std::string& type);
/// The walls that take doors, for a block without exact ones. A corridor that lists none has its two shortest.
std::vector<int> doorWallsOf(const Block& block);

bool sameOutline(const Footprint& a, const Footprint& b);
bool sameDoors(const Variant& a, const Variant& b);

} // namespace snapyard::graph
