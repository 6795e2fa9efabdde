#pragma once

#include "core/generators/snap/matching.hpp"
#include "core/geometry/broad_phase.hpp"
#include "core/map/map.hpp"

#include <optional>

namespace snapyard::snap {

/// A connector of the guide piece and one of the tentative piece, as indexes in the kit's order.
struct Pairing {
  std::uint16_t guide = 0;
  std::uint16_t tentative = 0;
};

/// Which collider of a tentative piece meets which collider of which placed piece.
struct Collision {
  std::uint32_t ownBox;
  std::uint32_t piece;
  std::uint32_t otherBox;
};

/// How many of a piece's connectors are not reserved.
int doorwaysOf(const Piece& piece);

/// A map while it grows: its pieces, which connectors are free, and what space is taken.
class Assembly {
public:
  explicit Assembly(std::shared_ptr<const Kit> kit);

  const Map& map() const { return map_; }
  /// Joins that close loops are kept apart until the map is taken, so that join i is always that of piece i + 1.
  const std::vector<Join>& loops() const { return loops_; }
  Map takeMap();

  int size() const { return static_cast<int>(map_.pieces.size()); }
  /// The newest piece.
  int tip() const { return size() - 1; }
  /// Reserved connectors are left out of these, and out of `listPairings`.
  int freeConnectors(int piece) const { return states_[static_cast<std::size_t>(piece)].free; }
  bool isFull(int piece) const { return freeConnectors(piece) == 0; }
  bool isUsed(const Socket& socket) const {
    return used_[states_[socket.piece].firstConnector + socket.connector] != 0;
  }
  const Connector& connectorAt(const Socket& socket) const {
    return map_.pieceAt(socket.piece).connectors[socket.connector];
  }
  /// The free connectors of structure pieces, reserved ones too, in the map's order.
  std::vector<Socket> freeSockets() const;
  const std::vector<OrientedBox>& collidersOf(std::uint32_t kind) const { return blueprints_[kind].colliders; }

  /// Replaces `pairings` with the matching pairs of the guide's free connectors and those of a new piece.
  void listPairings(int guide, std::uint32_t kind, const MatchingRules& rules, std::vector<Pairing>& pairings) const;
  /// The guide is exempt: a piece may reach into the one it joins. Other colliders must be `clearance` apart.
  /// So is `partner`, a second piece that it is to join.
  std::optional<Collision> findCollision(const Placement& tentative, int guide, double clearance,
                                         int partner = -1) const;

  /// Call before the first piece is placed.
  void reserve(std::int64_t pieces);
  void place(const Placement& placement);
  void snap(int guide, const Placement& tentative, Pairing pairing);
  void closeLoop(const Join& join);
  /// Also opens the loops that were closed since it was placed.
  void removeTip();

private:
  /// A kind of piece, made ready for the search.
  struct Blueprint {
    /// Those that are not reserved: most pins first, and otherwise in the kit's order.
    std::vector<std::uint16_t> connectorOrder;
    std::vector<OrientedBox> colliders;
    /// Round all the colliders.
    OrientedBox hull{};
  };
  struct State {
    Turn turn;
    /// Where its connectors begin in `used_`.
    std::uint32_t firstConnector;
    int free;
  };

  static std::vector<Blueprint> blueprintsOf(const Kit& kit);
  static Vec3 cellSizeFor(const std::vector<Blueprint>& blueprints);
  void setUsed(const Socket& socket, bool used);

  Map map_;
  std::vector<Join> loops_;
  /// The size of the map when each was closed.
  std::vector<int> loopSizes_;
  std::vector<Blueprint> blueprints_;
  BroadPhase space_;
  std::vector<State> states_;
  std::vector<std::uint8_t> used_;
};

} // namespace snapyard::snap
