#pragma once

#include "core/map/map.hpp"

#include "core/base/text.hpp"

// What a graph layout adds to its map.
namespace snapyard::graph {

/// One layout, in world coordinates.
struct Plan {
  struct Room {
    std::string node;
    std::string label;
    std::string block;
    int floor = 0;
    double yaw = 0;
    double scale = 1;
    Rgb color = 0;
    /// A corridor that was put on an edge.
    bool inserted = false;
    /// An inserted slab of ground, outside an exit.
    bool outside = false;
    /// In the block's own order of corners.
    Polygon polygon;
    /// A JSON object of its tags, role, keys and data.
    std::string play;
  };
  /// Between two of `rooms`.
  struct Door {
    int a;
    int b;
    Vec2 from;
    Vec2 to;
    std::string type;
  };
  /// From a room up to another.
  struct Stairs {
    int a;
    int b;
    /// It has rails at its top, so that a barrier there cannot be stepped round.
    bool railed = false;
  };

  std::vector<Room> rooms;
  std::vector<Door> doors;
  std::vector<Stairs> stairs;
};

/// What it takes to replay a trace. Rooms and bodies are numbered as in the problem.
struct TraceIndex {
  struct Room {
    std::string title;
    int floor = 0;
    /// Its piece in the map, or negative.
    int piece = -1;
    /// For each option, a piece of the kit that has its outline and no doors. Negative if the trace never needs it.
    std::vector<int> kinds;
  };

  std::vector<Room> rooms;
  std::vector<std::vector<int>> roomsOfBody;
  std::vector<std::vector<int>> bodiesOfChain;
  std::vector<std::uint8_t> kindOfChain;
  /// Two rooms for each door, one pair after another.
  std::vector<int> doors;
};

class Level final : public MapDetails {
public:
  static std::shared_ptr<const MapDetails> fromBytes(std::string_view bytes);
  /// The map is a graph layout.
  static const Level& of(const Map& map) { return static_cast<const Level&>(*map.details); }

  /// Its rooms are in the order of the map's pieces. With a kit, its caps and props follow those.
  const Plan& plan() const { return layouts[chosen]; }

  void writeJson(const Map& map, JsonWriter& json) const override;
  std::string extrasOf(std::uint32_t piece) const override;
  std::string toBytes() const override;
  /// Covers each room's name, floor and corners, and each door, to 0.1 mm. A map of a kit has the usual hash.
  std::string hash(const Map& map) const override;

  /// All that the run found, or one partial layout.
  std::vector<Plan> layouts;
  std::uint32_t chosen = 0;
  /// Whether the JSON lists them all.
  bool listsLayouts = false;
  bool ofKit = false;
  std::int64_t steps = 0;
  /// Rooms in the order of a walk that finishes the mission, and of one that gets stuck. Either may be empty.
  Names solution;
  Names stuck;
  /// Settings under which a run that failed is known to succeed: names, and values as text.
  std::vector<std::pair<std::string, std::string>> remedy;
  /// The rooms that are why there is no layout, and the edges, as one pair after another.
  Names culprits;
  Names culpritEdges;
  /// Empty without a trace.
  TraceIndex traceIndex;
};

} // namespace snapyard::graph
