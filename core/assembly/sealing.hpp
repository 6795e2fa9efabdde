#pragma once

#include "core/assembly/placement_rules.hpp"

#include <functional>

namespace snapyard {

/// Forward checking for a level that must end sealed. While the map grows, it keeps a way to close each free doorway,
/// and holds the space for it. A piece that leaves some doorway with no way is thus found out as it is placed.
class Sealing {
public:
  /// How a doorway may be closed, other than by a cap.
  struct Ways {
    /// Whether two pieces will be joined where their doorways meet. Empty if none will.
    std::function<bool(std::uint32_t, std::uint32_t)> mayMeet;
    /// Pieces that may still be added, and their matching rules. Null if there are none.
    const Kinds* pieces = nullptr;
    const MatchingRules* rules = nullptr;
  };

  /// What one update found.
  struct Changes {
    /// A doorway that has lost its last way.
    std::optional<Socket> hole;
    /// Those that now have to be joined to a further piece.
    std::vector<Socket> toJoin;
  };

  /// The map and the placement rules must outlive it.
  Sealing(const Assembly& map, const PlacementRules& placing, MatchingRules capRules, Kinds caps);

  /// Without those that a count or a weight of 0 rules out.
  static Kinds usable(const Kit& kit, Kinds caps);

  /// Any connector that is not reserved, and a reserved one for which the kit has a cap without a most count.
  bool isDoorway(const Connector& connector) const;
  bool hasCapFor(const Connector& connector) const;

  /// Call when the pieces from `first` on have been added.
  Changes update(int first, const Ways& ways);
  /// Call when pieces have been removed.
  void follow();

  /// The doorways that no cap can close, but a further piece may.
  int countToJoin() const { return toJoin_; }
  std::vector<Socket> toJoinOn(std::uint32_t piece) const;
  /// Pairs of free doorways that meet, and leave no room for a cap.
  std::vector<Join> meetings() const;
  /// How many placements it has tried.
  std::int64_t work() const { return work_; }

private:
  static constexpr std::uint32_t noPlan = UINT32_MAX;
  enum class Way : std::uint8_t { Cap, Meeting, Piece, None, Closed };

  /// Plans are only added to a stack, so that taking pieces back restores the earlier ones.
  struct Plan {
    Socket doorway;
    Way way = Way::Closed;
    /// The cap or piece, or the doorway that it meets.
    Placement filler;
    Socket partner;
    int mapSize = 0;
    std::uint32_t replaces = noPlan;
    std::size_t number = 0;

    bool takesSpace() const { return way == Way::Cap || way == Way::Piece; }
  };

  const Plan* planOf(const Socket& doorway) const;
  bool isInForce(std::uint32_t plan) const;
  Plan findWay(const Socket& doorway, const Ways& ways);
  std::optional<Placement> findFiller(const Socket& doorway, std::uint32_t kind, const MatchingRules& rules);
  std::optional<Socket> findPartner(const Socket& doorway, const Ways& ways) const;
  bool matches(std::uint32_t cap, const Connector& connector) const;
  void push(Plan plan);
  int addedToJoinBy(const Plan& plan) const;

  const Assembly& map_;
  const PlacementRules& placing_;
  const std::vector<Piece>& pieces_;
  MatchingRules capRules_;
  /// Those without a most count first, and then the smallest.
  Kinds caps_;
  std::vector<Plan> plans_;
  BroadPhase space_;
  /// For each of the map's connectors, its newest plan.
  std::vector<std::uint32_t> newest_;
  int toJoin_ = 0;
  std::int64_t work_ = 0;
};

} // namespace snapyard
