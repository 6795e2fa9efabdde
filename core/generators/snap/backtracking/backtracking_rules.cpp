#include "core/generators/snap/backtracking/backtracking_rules.hpp"

#include "core/generators/snap/backtracking/count_check.hpp"
#include "core/generators/snap/backtracking/stages.hpp"

#include <functional>

namespace snapyard::snap {
namespace {

/// A stage that fails sends the run back to its start, so many times at most.
constexpr int mostRestarts = 200;
constexpr int workPerSlice = 4096;

class BacktrackingRules final : public Generation {
public:
  BacktrackingRules(const GeneratorInput& input, Trace* trace) : solver_(input, trace) {
    const Options& options = solver_.options;
    stages_.emplace_back(firstPassStage);
    addPasses(Pass::Type::Structure, laterPassStage);
    if (options.locks > 0) stages_.emplace_back(locksStage);
    if (options.joinsLoops()) stages_.emplace_back(loopsStage);
    if (options.caps && !capList(*input.kit).empty()) stages_.emplace_back(capsStage);
    addPasses(Pass::Type::Props, propsStage);
  }

  bool advance() override {
    for (const std::int64_t limit = solver_.allWork() + workPerSlice; !solver_.end && solver_.allWork() < limit;)
      takeTurn();
    return !solver_.end;
  }

  double progress() const override {
    return solver_.planned == 0 ? 0 : std::min(1.0, solver_.map.size() / static_cast<double>(solver_.planned));
  }

  Map takeMap() override { return solver_.takeMap(); }

private:
  void addPasses(Pass::Type type, std::unique_ptr<Stage> (*make)(Solver&, const Pass&, int)) {
    int number = 0;
    for (const Pass& pass : *solver_.options.passes) {
      ++number;
      if (pass.type == type)
        stages_.emplace_back([&pass, make, number](Solver& solver) { return make(solver, pass, number); });
    }
  }

  void takeTurn() {
    ++solver_.work;
    if (!current_) {
      solver_.rules = &solver_.options.matching;
      current_ = stages_[solver_.stage](solver_);
    }
    const Stage::Status status = current_->step();
    if (solver_.end || status == Stage::Status::Working) return;
    current_.reset();
    if (status == Stage::Status::Failed) return startAgain();
    if (++solver_.stage < stages_.size()) return;
    if (const auto unmet = whyCountIsUnmet(solver_)) {
      solver_.keepAsBest("");
      return solver_.giveUp(EndReason::Impossible, *unmet);
    }
    solver_.finish(summary());
  }

  void startAgain() {
    if (++restarts_ > mostRestarts || solver_.isSpent()) return solver_.runOut();
    solver_.takeBackTo(0);
    solver_.stage = 0;
    solver_.locks.clear();
  }

  std::string summary() const {
    const Map& made = solver_.map.map();
    const int planned = solver_.planned;
    const std::int64_t removed = solver_.removed;
    std::array<int, roleNames.size()> counts{};
    for (const Placement& placement : made.pieces)
      ++counts[static_cast<std::size_t>(made.kit->pieces[placement.kind].role)];
    std::string text = "The map has the " + counted(planned, "piece") + " of its plan";
    text += removed == 0 ? "." : ", after taking back " + std::to_string(removed) + ".";
    Names more;
    if (counts[0] > planned) more.push_back(counted(counts[0] - planned, "piece") + " for loops");
    for (const Role role : {Role::Cap, Role::Prop})
      if (const auto index = static_cast<std::size_t>(role); counts[index] > 0)
        more.push_back(counted(counts[index], roleNames[index]));
    return more.empty() ? text : text + " Added to it: " + join(more, ", ") + ".";
  }

  Solver solver_;
  std::vector<std::function<std::unique_ptr<Stage>(Solver&)>> stages_;
  std::unique_ptr<Stage> current_;
  int restarts_ = 0;
};

} // namespace

std::unique_ptr<Generation> startBacktrackingRules(const GeneratorInput& input, Trace* trace) {
  return std::make_unique<BacktrackingRules>(input, trace);
}

} // namespace snapyard::snap
