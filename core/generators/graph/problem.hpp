#pragma once

#include "core/generators/graph/options.hpp"
#include "core/generators/graph/variant.hpp"

// A design as the search sees it: names turned into indexes, blocks into variants, and corridors put in.
namespace snapyard::graph {

struct Room {
  Node node;
  /// A corridor that was put on an edge.
  bool inserted = false;
  /// An inserted room that is the ground outside an exit.
  bool outside = false;
  int body = 0;
  /// Its variant for each of its body's options.
  std::vector<int> variants;
};

/// Two rooms with a door between them, or stairs from `a` up to `b`.
struct Link {
  int a;
  int b;
  int type;
  double width = 0;
  bool isBarrier = false;
};

/// A link as one of its rooms sees it.
struct HalfEdge {
  int link;
  int room;
  int otherRoom;
  int otherBody;
};

/// What moves as one: a room, or the rooms of a stairwell, which share an outline.
struct Body {
  /// From the lowest floor up.
  std::vector<int> rooms;
  std::vector<HalfEdge> halfEdges;
  /// Pairs of rooms, its own first, that must not have the same block.
  std::vector<HalfEdge> mustDiffer;
  int lowest = 0;
  int highest = 0;
  std::optional<Vec2> fixed;
  /// Half the usual distance from its centre to a neighbour's.
  double radius = 0;
  /// No corner lies further from its centre.
  double reach = 0;
  /// Its doors have no play along their walls, as in a corridor.
  bool rigid = false;
  /// A stairwell whose rooms have no outline in common. They then keep all their variants.
  bool mismatched = false;
  /// A stairwell with more ways to pair its variants than are kept. It has every outline, but its doors prove nothing.
  bool lacksOptions = false;

  bool sharesFloorWith(const Body& other) const { return lowest <= other.highest && other.lowest <= highest; }
};

struct ObstacleShape {
  Footprint footprint;
  int lowest;
  int highest;
};

struct Problem {
  /// The lists are those of `drawn`, not of the options. Throws InputError if they do not fit together.
  Problem(Design drawn, const Options& options);

  int optionCount(int body) const { return static_cast<int>(rooms[bodies[body].rooms[0]].variants.size()); }
  const Variant& variantOf(int body, int option) const {
    return variants[rooms[bodies[body].rooms[0]].variants[option]];
  }
  /// Takes an option from a body.
  void dropOption(int body, int option);

  std::vector<Block> blocks;
  std::vector<Variant> variants;
  Names doorTypes{""};
  std::vector<Room> rooms;
  std::vector<Link> doors;
  std::vector<Link> stairs;
  std::vector<Body> bodies;
  std::vector<ObstacleShape> obstacles;
  double doorWidth;
  bool avoidFacingDoors;
  bool hasWeights = false;
  /// Rooms slide in multiples of this, so that walls line up often.
  double gridStep = 0;
  /// The usual distance between the centres of joined rooms.
  double roomSpacing = 0;
};

/// Throws what the problem's constructor would, without its work.
void checkDesign(Design design, const Options& options);

} // namespace snapyard::graph
