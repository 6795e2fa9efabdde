#pragma once

#include "core/generators/graph/problem.hpp"
#include "core/generators/graph/spaces.hpp"

namespace snapyard::graph {

struct Place {
  /// Which of its variants the body has. Negative while it is not placed.
  int option = -1;
  Vec2 at{0};

  bool isSet() const { return option >= 0; }
};

/// A door in the world.
struct Door {
  Vec2 center;
  /// The way that the wall runs in the outline of the room that it was asked for.
  Vec2 along;
  int type;

  Door fromBeyond() const { return {center, -along, type}; }
};

/// Where the bodies stand, what stands near a place, and the energy of a body there.
class Layout {
public:
  /// A placed body or, with a negative `body`, an obstacle.
  struct Neighbor {
    const Footprint* footprint;
    Vec2 at;
    Rect box;
    int body;
  };

  /// Both must outlive it.
  Layout(const Problem& problem, Spaces& spaces);

  const Place& operator[](int body) const { return places_[body]; }
  const std::vector<Place>& places() const { return places_; }
  int placedCount() const { return placedCount_; }
  /// An unset place lifts the body.
  void put(int body, const Place& place);

  /// Where the half-edge's own room may stand, from the other one, which is placed.
  const Space& spaceBeside(const HalfEdge& halfEdge, int option) const {
    return spaces_.of(problem_.rooms[halfEdge.otherRoom].variants[places_[halfEdge.otherBody].option],
                      problem_.rooms[halfEdge.room].variants[option], problem_.doors[halfEdge.link].width);
  }
  /// In the middle of what the two rooms share, or would share at the nearest place where they fit.
  Door doorOf(const HalfEdge& halfEdge, const Place& own) const;
  /// False if a placed neighbour has the same block and must not, or if the block has its most count.
  bool mayTake(int body, int option) const;

  /// Finds all else on the body's floors that it could touch with its centre in `area`.
  void gather(int body, int option, Rect area, std::vector<Neighbor>& near) const;

  /// The terms of the energy, in metres. Each is 0 exactly when its rule is kept. Those that take `blamed`, which may
  /// be null, add to it the bodies that share the fault.
  double overlap(int body, const Place& place, const std::vector<Neighbor>& near, std::vector<int>* blamed) const;
  double gaps(int body, const Place& place, std::vector<int>* blamed) const;
  /// Doors that face each other, if they must not, and those that share one end of a corridor.
  double clashingDoors(int body, const Place& place, std::vector<int>* blamed) const;

private:
  int blockOf(int room, int option) const { return problem_.variants[problem_.rooms[room].variants[option]].block; }
  int cellAlong(double coordinate) const { return static_cast<int>(std::floor(coordinate * perCell_)); }
  int cellAt(int x, int y) const { return (x & (side_ - 1)) + (y & (side_ - 1)) * side_; }
  int cellOf(const Vec2& at) const { return cellAt(cellAlong(at.x), cellAlong(at.y)); }

  const Problem& problem_;
  Spaces& spaces_;
  std::vector<Place> places_;
  std::vector<Neighbor> standing_;
  int placedCount_ = 0;
  /// How many rooms have each block.
  std::vector<int> counts_;
  bool doorsMayClash_;
  /// Bodies by their centres, in a grid that wraps round. Each cell heads a list, which `next_` continues.
  int side_ = 1;
  double reach_ = 0;
  double perCell_ = 0;
  std::vector<int> cells_;
  std::vector<int> next_;
};

} // namespace snapyard::graph
