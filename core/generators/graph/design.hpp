#pragma once

#include "core/geometry/mesh.hpp"
#include "core/geometry/polygon.hpp"
#include "core/parameters/value.hpp"

#include <optional>

// What a designer draws: the lists of a recipe's `graph` block. docs/graph.md gives their JSON.
namespace snapyard::graph {

inline constexpr std::size_t mostRooms = 4000;
inline constexpr std::size_t mostEdges = 12'000;
inline constexpr std::size_t mostBlocks = 128;
inline constexpr std::size_t mostCorners = 64;
inline constexpr std::size_t mostObstacles = 256;
/// Blocks times turns times scales.
inline constexpr std::size_t mostVariants = 1024;
inline constexpr int highestFloor = 32;
inline constexpr double farthest = 10'000;
inline constexpr std::size_t longestName = 100;

struct Node {
  std::string id;
  std::string label;
  std::optional<Rgb> color;
  /// With none, any block that is not a corridor.
  Names blocks;
  int floor = 0;
  /// The centre of the room's bounding box.
  std::optional<Vec2> fixed;
  /// Where the editor draws it.
  std::optional<Vec2> at;

  const std::string& title() const { return label.empty() ? id : label; }
  /// For messages: `"2" (Hall)`.
  std::string quoted() const { return inQuotes(id) + (label.empty() ? "" : " (" + onOneLine(label) + ")"); }
  bool operator==(const Node&) const = default;
};

struct Edge {
  std::string a;
  std::string b;
  /// The type that its door must have, if any.
  std::string type;

  bool operator==(const Edge&) const = default;
};

struct DoorSegment {
  Vec2 from;
  Vec2 to;
  std::string type;

  bool operator==(const DoorSegment&) const = default;
};

struct Block {
  std::string name;
  Polygon polygon;
  double doorMargin = 0;
  std::optional<std::vector<int>> doorEdges;
  std::optional<std::vector<DoorSegment>> doors;
  /// Of every door that states no type of its own.
  std::string doorType;
  bool corridor = false;

  bool operator==(const Block&) const = default;
};

struct Obstacle {
  Polygon polygon;
  /// With none, it stands on every floor.
  std::optional<int> floor;

  bool operator==(const Obstacle&) const = default;
};

struct Design {
  std::vector<Node> nodes;
  std::vector<Edge> edges;
  std::vector<Block> blocks;
  std::vector<Obstacle> obstacles;
  Numbers rotations;
  Numbers scales;
};

/// The wall that holds the whole segment.
std::optional<std::size_t> wallHolding(const Polygon& polygon, const DoorSegment& door);
/// Why the outline cannot be a block's or an obstacle's. Empty if it can.
std::string outlineProblem(const Polygon& polygon);

} // namespace snapyard::graph
