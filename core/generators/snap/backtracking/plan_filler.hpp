#pragma once

#include "core/generators/snap/backtracking/stages.hpp"

namespace snapyard::snap {

/// Fills a method's plan place by place, and takes pieces back when a place cannot be filled.
class PlanFiller : public Stage {
public:
  Status step() final;

protected:
  /// The pass's pieces begin at the end of the map as it is now.
  PlanFiller(Solver& on, const MethodOptions& options, Kinds drawn);

  /// Places the fixed pieces and calls `makePlan`. `Working` if it did.
  virtual Status begin() = 0;
  /// Called when the pass is stuck, before it takes pieces back. `Working` if it should go on.
  virtual Status whenStuck(std::uint32_t failures) = 0;

  /// The fixed pieces are the pass's pieces so far. Lengths come from `stream` alone, so starting again never shortens
  /// them.
  void makePlan(std::int32_t stream);
  /// What is still to come once the map has `size` pieces.
  Growth growth(int size) const;

  Solver& solver;
  const std::unique_ptr<SelectionMethod> method;
  const Kinds kinds;
  const int first;
  /// No retreat goes below this size.
  int floor;
  /// If there are any, one of them takes the plan's last place.
  Kinds goals;

private:
  const Place& placeOf(int piece) const { return plan_[static_cast<std::size_t>(piece - first)]; }
  bool isGoalsTurn() const { return !goals.empty() && solver.map.size() == solver.planned - 1; }
  int placesLeft() const { return solver.planned - solver.map.size() - (goals.empty() ? 0 : 1); }
  int placesLeftOn(std::uint32_t piece) const;
  int earliestGuide() const;
  bool fillNextPlace();
  bool tryRootsNear(const Place& place);
  bool tryGuide(int piece, const Place& place);
  Status retreat();
  std::string obstacle() const;

  std::vector<Place> plan_;
  /// For each place, how many are planned to join it.
  std::vector<int> followers_;
  /// The pass's pieces and its goals.
  Kinds joinable_;
  int fixedEnd_ = 0;
  /// Retreats since the map was last longer than ever before.
  std::uint32_t failures_ = 0;
  /// The last of them came about because the least counts needed every place that was left.
  bool shortOfCounts_ = false;
  int longest_ = 0;
  int refusals_ = 0;
};

} // namespace snapyard::snap
