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
inline constexpr std::size_t mostNames = 64;
inline constexpr int mostExits = 16;
inline constexpr int highestFloor = 32;
inline constexpr double farthest = 10'000;
inline constexpr std::size_t longestName = 100;

enum class RoomRole : std::uint8_t { None, Start, Goal };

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
  /// With a kit: the pieces that it may be. With none, any that has its tags.
  Names pieces;
  Names tags;
  RoomRole role = RoomRole::None;
  Names keys;
  /// Doors to the outside.
  int exits = 0;
  /// The designer's own, as JSON text. May be empty.
  std::string data;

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
  /// The name of the key that opens it, if it is locked.
  std::string lock;
  /// It leads only from `a` to `b`.
  bool oneWay = false;
  /// Of its door. 0 is the usual one.
  double width = 0;

  bool isBarrier() const { return oneWay || !lock.empty(); }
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
  /// How often it is drawn beside the others, and how many rooms must and may have it.
  double weight = 1;
  int minCount = 0;
  int maxCount = mostRooms;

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
  /// The keys that a lock uses up.
  Names spentKeys;
};

/// The edges as pairs of indexes into the nodes. Every edge names rooms of the design.
std::vector<std::pair<int, int>> endsOfEdges(const Design& design);
/// The first with that role.
std::optional<int> roomWith(const Design& design, RoomRole role);
/// Whether anything in it is about play: a role, a key, a lock, a one-way door or an exit.
bool hasMission(const Design& design);

/// The wall that holds the whole segment.
std::optional<std::size_t> wallHolding(const Polygon& polygon, const DoorSegment& door);
/// Why the outline cannot be a block's or an obstacle's. Empty if it can.
std::string outlineProblem(const Polygon& polygon);

} // namespace snapyard::graph
