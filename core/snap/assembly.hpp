#pragma once

#include "core/geometry/broad_phase.hpp"
#include "core/map/map.hpp"
#include "core/snap/matching.hpp"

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

/// A map while it grows: its pieces, which connectors are free, and what space is taken.
class Assembly {
public:
  explicit Assembly(std::shared_ptr<const Kit> kit);

  const Map& map() const { return map_; }
  Map takeMap() { return std::move(map_); }

  int size() const { return static_cast<int>(map_.pieces.size()); }
  /// The newest piece.
  int tip() const { return size() - 1; }
  int freeConnectors(int piece) const { return states_[static_cast<std::size_t>(piece)].free; }
  bool isFull(int piece) const { return freeConnectors(piece) == 0; }

  /// Replaces `pairings` with the matching pairs of the guide's free connectors and those of a new piece.
  void listPairings(int guide, std::uint32_t kind, const MatchingRules& rules, std::vector<Pairing>& pairings) const;
  /// The guide is exempt: a piece may reach into the one it joins. Other colliders must be `clearance` apart.
  std::optional<Collision> findCollision(const Placement& tentative, int guide, double clearance) const;

  /// Call before the first piece is placed.
  void reserve(std::int64_t pieces);
  void place(const Placement& placement);
  void snap(int guide, const Placement& tentative, Pairing pairing);
  void removeTip();

private:
  /// A kind of piece, made ready for the search.
  struct Blueprint {
    /// Most pins first, and otherwise in the kit's order.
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
  void use(const Socket& socket);

  Map map_;
  std::vector<Blueprint> blueprints_;
  BroadPhase space_;
  std::vector<State> states_;
  std::vector<std::uint8_t> used_;
};

} // namespace snapyard::snap
