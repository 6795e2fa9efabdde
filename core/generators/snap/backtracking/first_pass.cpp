#include "core/generators/snap/backtracking/count_check.hpp"
#include "core/generators/snap/backtracking/plan_filler.hpp"

namespace snapyard::snap {
namespace {

/// After so many starts, a piece that was preferred for its few connectors may have too few.
constexpr int mostPreferredStarts = 32;

class FirstPass final : public PlanFiller {
public:
  explicit FirstPass(Solver& on)
      : PlanFiller(on, on.options.method, piecesList(on.input)), locked_(*on.options.locked) {
    goals = goalList(on.input);
    floor = static_cast<int>(locked_.size());
  }

private:
  Status begin() override {
    if (const auto problem = locked_.empty() ? start() : startLocked()) return refuse(*problem);
    // They stand whatever the guard says. A later stage names what is wrong with them.
    solver.guard.judge(0, growth(solver.map.size()));
    impossible_ = whyCountsFail(solver, kinds, goals);
    // A full plan may never get stuck, so it is not waited for.
    return impossible_ && solver.map.size() == solver.planned ? refuse(*impossible_) : Status::Working;
  }

  Status whenStuck(std::uint32_t /*failures*/) override { return impossible_ ? refuse(*impossible_) : Status::Working; }

  Status refuse(const std::string& message) {
    solver.giveUp(EndReason::Impossible, message);
    return Status::Failed;
  }

  /// One that is required and can only start comes first. Another stands in only if none of the method's choice may.
  std::optional<std::uint32_t> drawStarter(const Kinds& preferred) {
    const Kinds starters = starterList(solver.input);
    const Kinds required = requiredStarters(solver.input);
    const bool givesWay =
        ++starts_ > mostPreferredStarts &&
        wish_.among.value_or(methodOf(solver.options.method).startsWith) == StartsWith::FewestConnectors;
    for (const Kinds* from : std::array<const Kinds*, 3>{&required, givesWay ? &starters : &preferred, &starters}) {
      solver.bag.refillOnce(*from);
      while (const auto kind = solver.bag.draw(solver.random))
        if (!solver.placing.limits.crossingBy(solver.map.collidersOf(*kind), {})) return kind;
    }
    return std::nullopt;
  }

  /// These two say why the map cannot start, if it cannot.
  std::optional<std::string> start() {
    const Kinds starters = starterList(solver.input);
    Random own(~solver.input.seed);
    method->begin(own);
    wish_ = method->wishAmong(starters, *solver.input.kit);
    const Kinds preferred = candidatesAmong(starters, solver.input, wish_);
    const auto kind = drawStarter(preferred);
    const std::uint32_t starter = kind.value_or(preferred.front());
    if (solver.removed == 0) solver.map.reserve(method->largestSize(doorwaysOf(solver.input.kit->pieces[starter])));
    solver.placeStarter(starter);
    makePlan(~solver.input.seed);
    solver.log.record(Started{starter, static_cast<int>(preferred.size()), solver.planned});
    if (kind) return std::nullopt;
    return "No piece may start the map: each starter has a weight or a most count of 0, or crosses the bounds or a "
           "keep-out box at the origin.";
  }

  std::optional<std::string> startLocked() {
    for (const Locked& locked : locked_) {
      auto problem = solver.placeLocked(locked);
      if (&locked == locked_.data()) solver.log.record(Started{solver.tentative.kind});
      if (problem) return problem;
      if (solver.input.kit->pieces[solver.tentative.kind].goal) goals.clear();
    }
    makePlan(~solver.input.seed);
    return std::nullopt;
  }

  const std::vector<Locked>& locked_;
  StartWish wish_;
  int starts_ = 0;
  /// Why the counts cannot be met. The map is still built as far as it goes, to show.
  std::optional<std::string> impossible_;
};

} // namespace

std::unique_ptr<Stage> firstPassStage(Solver& solver) { return std::make_unique<FirstPass>(solver); }

} // namespace snapyard::snap
