#include "core/generators/snap/backtracking_rules.hpp"

#include "core/generators/snap/count_check.hpp"
#include "core/generators/snap/level_data.hpp"
#include "core/generators/snap/stages/stages.hpp"

#include <functional>

namespace snapyard::snap {
namespace {

/// A stage that fails sends the run back to its start, so many times at most.
constexpr int mostRestarts = 200;

class BacktrackingRules final : public Site {
public:
  BacktrackingRules(const GeneratorInput& given, Trace* trace) : Site(given, trace), passes_(passesOf(given.settings)) {
    const Settings& settings = input.settings;
    stages_.emplace_back(firstPassStage);
    addPasses("structure", laterPassStage);
    if (settings.integer("locks") > 0) stages_.emplace_back(locksStage);
    if (settings.flag("closeLoops") || settings.integer("minLoops") > 0) stages_.emplace_back(loopsStage);
    if (settings.flag("caps") && !capList(*input.kit).empty()) stages_.emplace_back(capsStage);
    addPasses("props", propsStage);
  }

  double progress() const override {
    return planned == 0 ? 0 : std::min(1.0, map.size() / static_cast<double>(planned));
  }

private:
  void addPasses(std::string_view type, std::unique_ptr<Stage> (*make)(Site&, const Settings&, int)) {
    for (std::size_t index = 0; index < passes_.size(); ++index)
      if (passes_[index].text("type") == type)
        stages_.emplace_back(
            [this, make, index](Site& site) { return make(site, passes_[index], static_cast<int>(index) + 1); });
  }

  void takeTurn() override {
    ++work;
    if (!current_) current_ = stages_[stage](*this);
    const Stage::Status status = current_->step();
    if (end || status == Stage::Status::Working) return;
    current_.reset();
    if (status == Stage::Status::Failed) return startAgain();
    if (++stage < stages_.size()) return;
    if (const auto unmet = whyCountIsUnmet(*this)) {
      keepAsBest("");
      return giveUp(EndReason::Impossible, *unmet);
    }
    finish({EndReason::Complete, summary()});
  }

  void startAgain() {
    if (++restarts_ > mostRestarts || isSpent()) return runOut();
    takeBackTo(0);
    stage = 0;
    level.dropLocks();
    rules = MatchingRules(input.settings);
  }

  std::string summary() const {
    const Map& made = map.map();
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

  std::vector<Settings> passes_;
  std::vector<std::function<std::unique_ptr<Stage>(Site&)>> stages_;
  std::unique_ptr<Stage> current_;
  int restarts_ = 0;
};

} // namespace

std::unique_ptr<Generation> startBacktrackingRules(const GeneratorInput& input, Trace* trace) {
  return std::make_unique<BacktrackingRules>(input, trace);
}

} // namespace snapyard::snap
