#pragma once

#include "core/map/generator.hpp"

// A snap map read as a level: its way from start to goal, its locks, and what became of its connectors.
namespace snapyard::snap {

struct Lock {
  /// An index into the map's joins. Its `a` end is on the start's side.
  std::uint32_t join;
  /// The piece in which the key lies.
  std::uint32_t key;
};

/// What the backtracking rules add to a map.
struct Level final : MapDetails {
  /// Fixed when the locks are placed, and otherwise `goalOf` the map.
  std::int32_t goal = -1;
  std::vector<Lock> locks;
  /// Joins that are further apart than `pieceDistance` were opened by `fixClipping`.
  double pieceDistance = 0;
  bool pushed = false;

  void dropLocks() {
    locks.clear();
    goal = -1;
  }

  /// For a map of snappable meshes. Null under the published rules.
  static const Level* of(const Map& map) { return static_cast<const Level*>(map.details.get()); }
  static std::shared_ptr<const MapDetails> fromBytes(std::string_view bytes);
  void appendJson(const Map& map, std::string& text) const override;
  std::string toBytes() const override;
};

/// The fewest pieces from the start to the goal: the goal piece, or else the piece that is furthest away.
std::vector<std::uint32_t> mainPathOf(const Map& map);

/// The connectors of the structure. `joined`, `capped` and `open` add up to `all`.
struct ConnectorTally {
  int all = 0;
  int joined = 0;
  int capped = 0;
  int open = 0;
  /// How many of the open ones are reserved.
  int reserved = 0;
};

ConnectorTally tallyConnectors(const Map& map);

struct Gap {
  std::size_t join;
  double width;
};

/// The gaps that `fixClipping` opened.
std::vector<Gap> gapsOf(const Map& map);

/// On the floor, a step inside the doorway by which the key's piece was joined.
Vec3 placeOfKey(const Map& map, const Lock& lock);

std::vector<MapMetric> levelMetrics();

} // namespace snapyard::snap
