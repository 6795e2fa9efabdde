#pragma once

#include "core/generators/graph/room_offers.hpp"
#include "core/generators/graph/sketch.hpp"

namespace snapyard::graph {

/// Builds a graph's rooms from a kit one at a time, loops first. Where one finds no place, it lifts a room that is in
/// the way or that it hangs on, and leaves the rest of the level standing.
class KitSearch {
public:
  /// All must outlive it. The problem has no fault.
  KitSearch(const Design& design, const KitProblem& problem, const Options& options, KitSite& site);

  /// Tries one room, or to finish the level. True once it is finished.
  bool advance();
  /// Leaves in the site the most rooms that ever stood together, with their doorways capped as far as they can be.
  void settleForBest();

  /// The room that the best level could not take, or that kept it from being finished, and why.
  int stuckRoom() const { return stuckRoom_; }
  const std::string& obstacle() const { return obstacle_; }
  const std::vector<Socket>& exits() const { return exits_; }

private:
  void restart();
  bool addRoom(const Chain::Step& step);
  bool take(const Offer& offer, int room);
  /// Joins a room that was just added to its other neighbours that stand.
  bool closeLoops(const Chain::Step& step);
  void retreat(int room, const Vec3& near, const char* obstacle);
  /// Each gives the piece at which it failed, if it did.
  std::optional<std::uint32_t> chooseExits();
  std::optional<std::uint32_t> addCaps();
  void addProps();
  std::optional<std::uint32_t> findOwedKind() const;
  bool finish();

  const Design& design_;
  const KitProblem& problem_;
  const Options& options_;
  KitSite& site_;
  Sketcher sketcher_;
  RoomOffers offers_;
  /// For each room, the one that it hangs on, and its failures with this sketch.
  std::vector<int> parents_;
  std::vector<int> failures_;
  int sketches_ = 0;
  /// The most rooms with this sketch, the failures since, and the work done by then.
  std::size_t furthest_ = 0;
  int failuresSince_ = 0;
  std::int64_t workAtFurthest_ = 0;
  std::vector<KitSite::Wing> best_;
  int stuckRoom_ = 0;
  std::string obstacle_;
  std::vector<Socket> exits_;
};

} // namespace snapyard::graph
