#pragma once

#include "core/base/json.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <map>
#include <numbers>
#include <set>

// Judges a layout from the JSON of its recipe and its map. It shares no code with the generator, and its methods are
// other ones: overlap is an area, found by clipping triangles. The benchmarks use it too.
namespace snapyard::test::layout {

using Point = std::complex<double>;
using Ring = std::vector<Point>;

inline constexpr double millimetre = 1e-3;

inline Ring ringOf(const Json& list) {
  Ring ring;
  for (const Json& point : list) ring.emplace_back(point[0].get<double>(), point[1].get<double>());
  return ring;
}

inline double turn(Point a, Point b, Point c) { return std::imag(std::conj(b - a) * (c - a)); }

inline double areaOf(const Ring& ring) {
  double sum = 0;
  for (std::size_t i = 2; i < ring.size(); ++i) sum += turn(ring[0], ring[i - 1], ring[i]) / 2;
  return sum;
}

inline std::pair<Point, Point> boxOf(const Ring& ring) {
  Point low = ring[0];
  Point high = low;
  for (const Point point : ring) {
    low = {std::min(low.real(), point.real()), std::min(low.imag(), point.imag())};
    high = {std::max(high.real(), point.real()), std::max(high.imag(), point.imag())};
  }
  return {low, high};
}

inline Point centerOf(const Ring& ring) { return (boxOf(ring).first + boxOf(ring).second) / 2.0; }

inline Ring clipped(const Ring& ring, Point from, Point to) {
  Ring kept;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Point next = ring[(i + 1) % ring.size()];
    const double here = turn(from, to, ring[i]);
    const double there = turn(from, to, next);
    if (here >= 0) kept.push_back(ring[i]);
    if (here * there < 0) kept.push_back(ring[i] + (next - ring[i]) * (here / (here - there)));
  }
  return kept;
}

/// A polygon is a signed sum of the triangles of its fan, so the area that two share is a sum over pairs of those.
inline double sharedArea(const Ring& a, const Ring& b) {
  const Point gap = boxOf(a).first - boxOf(b).second;
  const Point otherGap = boxOf(b).first - boxOf(a).second;
  if (std::max({gap.real(), gap.imag(), otherGap.real(), otherGap.imag()}) >= 0) return 0;
  double sum = 0;
  for (std::size_t j = 2; j < b.size(); ++j) {
    Ring window{b[0], b[j - 1], b[j]};
    const double sign = areaOf(window) < 0 ? -1 : 1;
    if (sign < 0) std::swap(window[1], window[2]);
    for (std::size_t i = 2; i < a.size(); ++i) {
      Ring piece{a[0], a[i - 1], a[i]};
      for (std::size_t side = 0; side < 3; ++side) piece = clipped(piece, window[side], window[(side + 1) % 3]);
      sum += sign * areaOf(piece);
    }
  }
  return std::abs(sum);
}

inline bool liesOn(const Ring& door, Point from, Point to, double margin = 0) {
  const double length = std::abs(to - from);
  return std::all_of(door.begin(), door.end(), [&](Point end) {
    const Point local = (end - from) * std::conj(to - from) / length;
    return std::abs(local.imag()) <= millimetre && local.real() >= margin - millimetre &&
           local.real() <= length - margin + millimetre;
  });
}

inline bool lists(const Json& list, const Json& value) {
  return std::find(list.begin(), list.end(), value) != list.end();
}

class Checker {
public:
  /// `graph` states every list. Of a partial layout, only the rooms that it has are judged.
  Checker(const Json& graph, const Json& map, bool partial) : graph_(graph), width_(graph.value("doorWidth", 2.0)) {
    for (const Json& node : graph["nodes"]) nodes_[node["id"]] = &node;
    for (const Json& block : graph["blocks"]) blocks_[block["name"]] = &block;
    for (const Json& room : map["rooms"]) addRoom(room);
    for (const auto& [id, node] : nodes_) expect(partial || rooms_.contains(id), "no room " + id);
    checkOverlaps();
    for (const Json& door : map["doors"]) addDoor(door);
    for (const Json& edge : graph["edges"]) checkEdge(edge, partial);
    expect(partial || doors_.empty(), "a door that no edge asked for");
    for (const auto& [id, room] : rooms_) checkDoorsOf(id, room);
  }

  std::vector<std::string> faults;

private:
  struct Opening {
    Ring ends;
    Point outward;
  };
  struct Room {
    Ring ring;
    int floor = 0;
    std::string block;
    /// From the block's coordinates: times `spin`, plus `shift`.
    Point spin;
    Point shift;
    std::vector<Opening> openings;
  };

  void expect(bool holds, const std::string& otherwise) {
    if (!holds) faults.push_back(otherwise);
  }

  void addRoom(const Json& json) {
    const std::string id = json["node"];
    expect(!rooms_.contains(id), "room " + id + " twice");
    Room& room = rooms_[id] = {ringOf(json["polygon"]), json["floor"], json["block"]};
    if (nodes_.contains(id)) {
      const Json& node = *nodes_[id];
      expect(room.floor == node.value("floor", 0), id + " is on the wrong floor");
      expect(blocks_.contains(room.block) && (node.contains("blocks") ? lists(node["blocks"], room.block)
                                                                      : !blocks_[room.block]->value("corridor", false)),
             id + " has the wrong block");
      if (node.contains("fixed"))
        expect(std::abs(centerOf(room.ring) - ringOf(Json::array({node["fixed"]}))[0]) <= millimetre,
               id + " has moved");
    } else {
      expect(graph_.value("corridors", false), "room " + id + " is not in the graph");
    }
    if (!blocks_.contains(room.block)) return;
    const Ring block = ringOf((*blocks_[room.block])["polygon"]);
    const Json turns = graph_.value("rotations", Json::array({0}));
    const double yaw = json["yaw"];
    expect(lists(turns, yaw) || lists(turns, yaw - 360), id + " has the wrong yaw");
    expect(lists(graph_.value("scales", Json::array({1})), json["scale"]), id + " has the wrong scale");
    room.spin = std::polar(json["scale"].get<double>(), -yaw * std::numbers::pi / 180);
    room.shift = room.ring[0] - block[0] * room.spin;
    const auto matches = [&](Point own, Point placed) {
      return std::abs(own * room.spin + room.shift - placed) <= millimetre;
    };
    expect(std::equal(block.begin(), block.end(), room.ring.begin(), room.ring.end(), matches),
           id + " is not its block");
  }

  void checkOverlaps() {
    // A millimetre along a metre of wall.
    constexpr double slack = millimetre;
    std::vector<std::pair<double, const std::pair<const std::string, Room>*>> sorted;
    for (const auto& entry : rooms_) sorted.emplace_back(boxOf(entry.second.ring).first.real(), &entry);
    std::sort(sorted.begin(), sorted.end());
    for (auto first = sorted.begin(); first != sorted.end(); ++first) {
      const auto& [id, room] = *first->second;
      const double right = boxOf(room.ring).second.real();
      for (auto second = first + 1; second != sorted.end() && second->first < right; ++second)
        if (room.floor == second->second->second.floor && sharedArea(room.ring, second->second->second.ring) > slack)
          faults.push_back(id + " overlaps " + second->second->first);
      for (const Json& obstacle : graph_.value("obstacles", Json::array()))
        if (obstacle.is_array() || obstacle["floor"] == room.floor)
          expect(sharedArea(room.ring, ringOf(obstacle.is_array() ? obstacle : obstacle["polygon"])) <= slack,
                 id + " overlaps an obstacle");
    }
  }

  bool allowsDoor(const Room& room, std::size_t wall, const Ring& ends, const std::string& type) {
    if (!blocks_.contains(room.block)) return wall % 2 == 0;
    const Json& block = *blocks_[room.block];
    const std::string usual = block.value("doorType", "");
    if (!block.contains("doors"))
      return type == usual && (!block.contains("doorEdges") || lists(block["doorEdges"], wall)) &&
             liesOn(ends, room.ring[wall], room.ring[(wall + 1) % room.ring.size()], block.value("doorMargin", 0.0));
    return std::any_of(block["doors"].begin(), block["doors"].end(), [&](const Json& door) {
      const Ring own = ringOf(door.is_array() ? door : door["segment"]);
      return type == (door.is_array() ? usual : door.value("type", usual)) &&
             liesOn(ends, own[0] * room.spin + room.shift, own[1] * room.spin + room.shift);
    });
  }

  void addDoor(const Json& door) {
    const Ring ends = ringOf(door["segment"]);
    const std::string name = "the door " + door["nodes"].dump();
    expect(std::abs(std::abs(ends[1] - ends[0]) - width_) <= millimetre, name + " has the wrong width");
    expect(doors_.emplace(door["nodes"].get<std::set<std::string>>(), door.value("type", "")).second, name + " twice");
    expect(rooms_.at(door["nodes"][0]).floor == rooms_.at(door["nodes"][1]).floor, name + " joins two floors");
    for (const Json& id : door["nodes"]) {
      Room& room = rooms_.at(id);
      const std::size_t count = room.ring.size();
      std::size_t wall = 0;
      while (wall < count && !liesOn(ends, room.ring[wall], room.ring[(wall + 1) % count])) ++wall;
      expect(wall < count && allowsDoor(room, wall, ends, door.value("type", "")),
             name + " is not allowed in " + id.dump());
      const Point along = room.ring[(wall + 1) % count] - room.ring[wall % count];
      room.openings.push_back({ends, along / std::abs(along) * Point(0, areaOf(room.ring) > 0 ? -1 : 1)});
    }
  }

  bool takeDoor(const std::string& a, const std::string& b, const Json& edge) {
    const auto door = doors_.extract({a, b});
    return door && (edge.size() < 3 || edge[2] == door.mapped());
  }

  void checkEdge(const Json& edge, bool partial) {
    const std::string a = edge[0];
    const std::string b = edge[1];
    if (!rooms_.contains(a) || !rooms_.contains(b)) return;
    const Ring& ring = rooms_[a].ring;
    if (rooms_[a].floor != rooms_[b].floor) {
      const double area = std::abs(areaOf(ring));
      return expect(
          std::abs(sharedArea(ring, rooms_[b].ring) - area) + std::abs(std::abs(areaOf(rooms_[b].ring)) - area) < 0.01,
          "the stairwell " + edge.dump() + " does not match");
    }
    expect(!graph_.value("distinctNeighbors", false) || rooms_[a].block != rooms_[b].block, edge.dump() + " are alike");
    if (!graph_.value("corridors", false)) return expect(takeDoor(a, b, edge), "no door for " + edge.dump());
    const std::string corridor = a + "-" + b;
    expect(partial || (takeDoor(a, corridor, edge) && takeDoor(corridor, b, edge)), "no corridor for " + edge.dump());
  }

  void checkDoorsOf(const std::string& id, const Room& room) {
    for (auto a = room.openings.begin(); a != room.openings.end(); ++a) {
      for (auto b = a + 1; b != room.openings.end(); ++b) {
        // Real: how far out of the first door the second lies. Imaginary: how far to one side.
        const Point apart = (b->ends[0] + b->ends[1] - a->ends[0] - a->ends[1]) / 2.0 / a->outward;
        if (std::abs(apart.imag()) >= width_ - millimetre) continue;
        expect(std::abs(apart.real()) > millimetre, "two doors of " + id + " share a stretch of wall");
        if (graph_.value("avoidFacingDoors", false) && nodes_.contains(id))
          expect(std::abs(a->outward + b->outward) > 0.01 || apart.real() > 0,
                 "two doors of " + id + " face each other");
      }
    }
  }

  const Json& graph_;
  double width_;
  std::map<std::string, const Json*> nodes_;
  std::map<std::string, const Json*> blocks_;
  std::map<std::string, Room> rooms_;
  /// With their types. Each is taken out when its edge is met.
  std::map<std::set<std::string>, std::string> doors_;
};

} // namespace snapyard::test::layout
