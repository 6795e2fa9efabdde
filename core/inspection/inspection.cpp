#include "core/inspection/inspection.hpp"

#include "core/inspection/checks.hpp"
#include "core/inspection/doorways.hpp"
#include "core/navigation/report.hpp"

namespace snapyard::inspection {

struct Inspection::State {
  State(const Map& map, KitShapes* shared, std::vector<Flaw> found)
      : subject(map, shared != nullptr ? *shared : ownShapes, std::move(found)) {}

  KitShapes ownShapes;
  Subject subject;
  std::unique_ptr<Walkways> walkways;
  std::unique_ptr<Doorways> doorways;
  /// Each check is set up only when its turn comes, in a slice of its own.
  std::vector<std::function<Check()>> checks;
  std::size_t nextCheck = 0;
  Check check;
  std::uint32_t nextItem = 0;
};

Inspection::Inspection(const Map& map, KitShapes* shapes)
    : state_(std::make_unique<State>(map, shapes, map.knownFlaws)) {
  for (const auto make : {floorCheck, overlapCheck, openDoorwayCheck, facingDoorwayCheck})
    state_->checks.emplace_back([make, &state = *state_] { return make(state.subject); });
}

Inspection::Inspection(const Map& map, std::vector<Flaw> found, const navigation::Agent& agent,
                       const navigation::Report& report, KitShapes* shapes)
    : state_(std::make_unique<State>(map, shapes, std::move(found))) {
  if (!report.skipped.empty() || !hasWaysToWalk(map)) return;
  State& state = *state_;
  state.checks.emplace_back([&state, &report, agent] {
    state.walkways = std::make_unique<Walkways>(report.baked, agent);
    state.doorways = std::make_unique<Doorways>(state.subject, *state.walkways);
    return requiredPathCheck(state.subject, *state.walkways);
  });
  for (const auto make : {joinCheck, interiorCheck, lockAndKeyCheck})
    state.checks.emplace_back([make, &state] { return make(state.subject, *state.walkways, *state.doorways); });
}

Inspection::~Inspection() = default;

bool Inspection::advance() {
  State& state = *state_;
  if (state.nextItem < state.check.count) {
    const std::size_t end = std::min(state.nextItem + state.check.itemsPerSlice, state.check.count);
    while (state.nextItem < end) state.check.inspect(state.nextItem++);
    return true;
  }
  if (state.nextCheck == state.checks.size()) return false;
  state.check = state.checks[state.nextCheck++]();
  state.nextItem = 0;
  return true;
}

std::vector<Flaw> Inspection::finish() {
  while (advance()) {}
  return state_->subject.takeFlaws();
}

bool hasWaysToWalk(const Map& map) { return !map.joins.empty() || !map.requiredPaths.empty(); }

} // namespace snapyard::inspection
