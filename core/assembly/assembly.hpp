#pragma once

#include "core/assembly/join_overlap.hpp"
#include "core/assembly/matching.hpp"
#include "core/geometry/broad_phase.hpp"
#include "core/map/map.hpp"

#include <map>
#include <optional>

namespace snapyard {

/// How a new piece is joined: by its connector `by`, to `on`.
struct Attachment {
  Socket on;
  std::uint32_t by = 0;
};

/// A connector of the guide piece and one of the tentative piece, as indexes in the kit's order.
struct Pairing {
  std::uint16_t guide = 0;
  std::uint16_t tentative = 0;

  Attachment on(int guidePiece) const { return {{static_cast<std::uint32_t>(guidePiece), guide}, tentative}; }
};

/// Which collider of a tentative piece meets which collider of which placed piece.
struct Collision {
  std::uint32_t ownBox;
  std::uint32_t piece;
  std::uint32_t otherBox;
};

/// Indexes into the kit's pieces.
using Kinds = std::vector<std::uint32_t>;

/// The enabled pieces of that role, in the kit's order.
Kinds enabledKinds(const Kit& kit, Role role);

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
  /// Numbers all the map's connectors from 0.
  std::size_t numberOf(const Socket& socket) const { return states_[socket.piece].firstConnector + socket.connector; }
  bool isUsed(const Socket& socket) const { return partners_[numberOf(socket)] != noPiece; }
  /// The piece that is joined to a used connector.
  std::uint32_t partnerOf(const Socket& socket) const { return partners_[numberOf(socket)]; }
  const Connector& connectorAt(const Socket& socket) const {
    return map_.pieceAt(socket.piece).connectors[socket.connector];
  }
  /// The free connectors of structure pieces, reserved ones too, in the map's order.
  std::vector<Socket> freeSockets() const;
  const std::vector<OrientedBox>& collidersOf(std::uint32_t kind) const { return blueprints_[kind].colliders; }
  Bounds boundsOf(const Placement& placement) const {
    return blueprints_[placement.kind].hull.moved(Transform(placement.pose)).bounds();
  }
  /// The pieces whose bounds touch these, in the map's order.
  std::vector<std::uint32_t> piecesIn(const Bounds& bounds) const;
  /// For a broad phase over things of the size of its pieces.
  Vec3 cellSize() const { return cellSizeFor(blueprints_); }
  /// How far outside its piece's bounds any connector of the kit lies.
  double connectorReach() const { return connectorReach_; }
  /// Where a piece stands once it is attached, with `gap` between the connectors.
  Placement attached(std::uint32_t kind, const Attachment& attachment, double gap) const {
    return {kind, snappedPose(map_.pieces[attachment.on.piece].pose, connectorAt(attachment.on),
                              map_.kit->pieces[kind].connectors[attachment.by], gap)};
  }

  /// Replaces `pairings` with the matching pairs of the guide's free connectors and those of a new piece.
  void listPairings(int guide, std::uint32_t kind, const MatchingRules& rules, std::vector<Pairing>& pairings) const;
  /// The guide is exempt: a piece may reach into the one it joins. Other colliders must be `clearance` apart.
  /// So is `partner`, a second piece that it is to join.
  std::optional<Collision> findCollision(const Placement& tentative, int guide, double clearance,
                                         int partner = -1) const;
  /// Where the piece reaches into the one that it joins, other than round the join.
  std::optional<Collision> findCollisionBeyondJoin(const Placement& tentative, const Attachment& attachment,
                                                   double clearance) const;
  /// For pieces that need not be in the map.
  bool collide(const Placement& a, const Placement& b, double clearance) const;

  /// Call before the first piece is placed.
  void reserve(std::int64_t pieces);
  void place(const Placement& placement);
  void snap(int guide, const Placement& tentative, Pairing pairing);
  void closeLoop(const Join& join);
  /// Also opens the loops that were closed since it was placed.
  void removeTip();

private:
  static constexpr std::uint32_t noPiece = UINT32_MAX;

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
    /// Where its connectors begin in `partners_`.
    std::uint32_t firstConnector;
    int free;
  };

  static std::vector<Blueprint> blueprintsOf(const Kit& kit);
  static Vec3 cellSizeFor(const std::vector<Blueprint>& blueprints);
  void setPartner(const Socket& socket, std::uint32_t partner);
  static std::optional<Collision> collisionBetween(const Blueprint& own, const Transform& ownTransform,
                                                   const Blueprint& other, const Transform& otherTransform,
                                                   double clearance);

  Map map_;
  std::vector<Join> loops_;
  /// The size of the map when each was closed.
  std::vector<int> loopSizes_;
  std::vector<Blueprint> blueprints_;
  double connectorReach_ = 0;
  BroadPhase space_;
  std::vector<State> states_;
  std::vector<std::uint32_t> partners_;
  /// Both kinds with their connectors, and where one stands as seen from the other.
  using JoinKey = std::pair<std::array<std::uint32_t, 4>, std::array<double, 5>>;
  /// A search tries the same join many times, and comparing floors is slow.
  mutable std::map<JoinKey, std::optional<BoxPair>> joinOverlaps_;
};

} // namespace snapyard
