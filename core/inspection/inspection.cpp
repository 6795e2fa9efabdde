#include "core/inspection/inspection.hpp"

#include "core/inspection/checks.hpp"
#include "core/inspection/doorways.hpp"
#include "core/navigation/report.hpp"

namespace snapyard::inspection {

struct Inspection::State {
  State(const Map& map, std::vector<Flaw> found) : subject(map, std::move(found)) {}

  Subject subject;
  std::unique_ptr<Walkways> walkways;
  std::unique_ptr<Doorways> doorways;
  /// Each check is set up only when its turn comes.
  std::vector<std::function<Check()>> checks;
  std::size_t nextCheck = 0;
  Check check;
  std::uint32_t nextItem = 0;
};

Inspection::Inspection(const Map& map) : state_(std::make_unique<State>(map, map.knownFlaws)) {
  for (const auto make : {floorCheck, overlapCheck, openDoorwayCheck, facingDoorwayCheck})
    state_->checks.emplace_back([make, &state = *state_] { return make(state.subject); });
}

Inspection::Inspection(const Map& map, std::vector<Flaw> found, const navigation::Agent& agent,
                       const navigation::Report& report)
    : state_(std::make_unique<State>(map, std::move(found))) {
  if (!report.skipped.empty() || !hasWaysToWalk(map)) return;
  State& state = *state_;
  state.checks.emplace_back([&state, &report, agent] {
    state.walkways = std::make_unique<Walkways>(report.baked, agent);
    state.doorways = std::make_unique<Doorways>(state.subject, *state.walkways);
    return requiredPathCheck(state.subject, *state.walkways);
  });
  for (const auto make : {joinCheck, interiorCheck, lockAndKeyCheck, missionCheck})
    state.checks.emplace_back([make, &state] { return make(state.subject, *state.walkways, *state.doorways); });
}

Inspection::~Inspection() = default;

bool Inspection::advance() {
  constexpr double piecesSetUpPerSlice = 4096;
  State& state = *state_;
  for (double slices = 0; slices < 1;) {
    if (state.nextItem < state.check.count) {
      state.check.inspect(state.nextItem++);
      slices += 1 / static_cast<double>(state.check.itemsPerSlice);
    } else if (state.nextCheck < state.checks.size()) {
      state.check = state.checks[state.nextCheck++]();
      state.nextItem = 0;
      slices += static_cast<double>(state.subject.map.pieces.size()) / piecesSetUpPerSlice;
    } else {
      return false;
    }
  }
  return true;
}

std::vector<Flaw> Inspection::finish() {
  while (advance()) {
  }
  return state_->subject.takeFlaws();
}

bool hasWaysToWalk(const Map& map) { return !map.joins.empty() || !map.requiredPaths.empty(); }

} // namespace snapyard::inspection
