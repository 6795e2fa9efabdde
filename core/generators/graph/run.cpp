#include "core/generators/graph/run.hpp"

#include "core/base/error.hpp"
#include "core/generators/graph/block_run.hpp"
#include "core/generators/graph/components.hpp"
#include "core/generators/graph/diagnosis.hpp"
#include "core/generators/graph/kit_run.hpp"
#include "core/generators/graph/level.hpp"
#include "core/generators/graph/mission_proof.hpp"

#include <set>
#include <utility>

namespace snapyard::graph {
namespace {

/// A remedy is worth offering only if it works within this share of the budget.
constexpr int budgetShareOfRemedy = 8;
/// A mission that cannot be finished is laid out only to be looked at.
constexpr int budgetWhenImpossible = 100'000;

/// Names of settings, and their values as text.
using Remedy = std::vector<std::pair<std::string, std::string>>;

/// The least change first.
std::vector<Remedy> remediesFor(const GeneratorInput& input) {
  const Options& options = optionsOf(input.settings);
  if (!input.kit->pieces.empty()) {
    const int most = static_cast<int>(input.settings.parameterOf(&Options::corridorLength).most);
    if (options.corridorLength == most) return {};
    return {{{"corridorLength", std::to_string(std::min(std::max(2 * options.corridorLength, 10), most))}}};
  }
  std::vector<Remedy> remedies;
  for (const Numbers& more : {Numbers{0.75, 1.5}, Numbers{0.5, 2}}) {
    std::set<double> scales(options.scales->begin(), options.scales->end());
    scales.insert(more.begin(), more.end());
    Names texts;
    for (const double scale : scales) texts.push_back(numberText(scale));
    if (scales.size() > options.scales->size()) remedies.push_back({{"scales", join(texts, ",")}});
  }
  if (options.corridors) return remedies;
  remedies.push_back({{"corridors", "true"}});
  if (remedies.size() > 1) remedies.push_back({remedies[remedies.size() - 2][0], remedies.back()[0]});
  return remedies;
}

class Run final : public Generation {
public:
  Run(GeneratorInput input, Trace* trace)
      : input_(std::move(input)), design_(readDesign(input_.settings)), unjoined_(keepLargestComponent(design_)) {
    Options options = optionsOf(input_.settings);
    if (unjoined_.empty()) proof_ = proveMission(design_);
    if (!unjoined_.empty()) options.layouts = 1;
    if (!proof_.obstacle.empty()) options.maxSteps = std::min(options.maxSteps, budgetWhenImpossible);
    input_.settings.assign(options);
    layout_ = startLayout(input_, trace);
  }

  bool advance() override {
    if (!layout_ || layout_->advance()) return layout_ != nullptr;
    Map made = std::exchange(layout_, nullptr)->takeMap();
    if (!map_) {
      const bool isWorthMending = made.end.reason == EndReason::Budget && unjoined_.empty() && proof_.obstacle.empty();
      if (isWorthMending && optionsOf(input_.settings).triesHarder()) remedies_ = remediesFor(input_);
      map_ = std::move(made);
    } else if (made.end.unsatisfied) {
      remedies_.erase(remedies_.begin());
    } else {
      return false;
    }
    startRemedy();
    return layout_ != nullptr;
  }

  double progress() const override { return layout_ && !map_ ? layout_->progress() : 1; }

  Map takeMap() override {
    Map map = std::move(map_.value());
    auto level = std::make_shared<Level>(Level::of(map));
    const auto idsOf = [&](const std::vector<int>& rooms) {
      Names ids;
      for (const int room : rooms) ids.push_back(design_.nodes[room].id);
      return ids;
    };
    level->solution = idsOf(proof_.solution);
    level->stuck = idsOf(proof_.stuck);
    map.warnings.insert(map.warnings.begin(), proof_.warnings.begin(), proof_.warnings.end());
    if (!remedies_.empty()) reportRemedy(map.end, *level);
    if (!proof_.obstacle.empty()) reportObstacle(map.end, *level);
    if (!unjoined_.empty()) reportUnjoined(map.end, *level);
    map.details = std::move(level);
    return map;
  }

private:
  std::unique_ptr<Generation> startLayout(const GeneratorInput& input, Trace* trace) const {
    Design design = design_;
    design.scales = *optionsOf(input.settings).scales;
    return (input.kit->pieces.empty() ? startBlockRun : startKitRun)(std::move(design), input, trace);
  }

  void startRemedy() {
    while (!remedies_.empty() && !layout_) {
      GeneratorInput input = input_;
      Settings& settings = input.settings;
      settings.set(&Options::maxSteps, std::max(optionsOf(settings).maxSteps / budgetShareOfRemedy, 1));
      settings.set(&Options::layouts, 1);
      settings.set(&Options::layout, 1);
      try {
        for (const auto& [name, text] : remedies_.front())
          settings.set(name, valueFromText(*settings.find(name), text, name));
        layout_ = startLayout(input, nullptr);
      } catch (const InputError&) {
        // It passes a limit.
        remedies_.erase(remedies_.begin());
      }
    }
  }

  void reportRemedy(End& end, Level& level) const {
    level.remedy = remedies_.front();
    Names settings;
    for (const auto& [name, text] : level.remedy) settings.push_back(join({name, text}, "="));
    end.message += " With " + join(settings, " and ") + ", this seed has a layout.";
  }

  void reportObstacle(End& end, Level& level) const {
    end = {EndReason::Impossible, proof_.obstacle, true};
    level.culpritEdges.clear();
    for (const int edge : proof_.culpritEdges)
      level.culpritEdges.insert(level.culpritEdges.end(), {design_.edges[edge].a, design_.edges[edge].b});
    level.culprits = {design_.nodes[roomWith(design_, RoomRole::Goal).value_or(0)].id};
  }

  void reportUnjoined(End& end, Level& level) const {
    const std::string rest = end.unsatisfied ? end.message : "The map shows the rest of the level.";
    end = {EndReason::Impossible,
           (unjoined_.size() == 1 ? "Room " : "Rooms ") + namesOf(unjoined_) + " cannot be reached from " +
               design_.nodes[0].quoted() + ": the graph is not connected. Add an edge between them. " + rest,
           true};
    for (const Node& node : unjoined_) level.culprits.push_back(node.id);
  }

  GeneratorInput input_;
  Design design_;
  /// The rooms that no path leads to. The rest is laid out without them.
  std::vector<Node> unjoined_;
  MissionProof proof_;
  /// The recipe's own, and then that of the first remedy that is left.
  std::unique_ptr<Generation> layout_;
  std::optional<Map> map_;
  std::vector<Remedy> remedies_;
};

} // namespace

std::unique_ptr<Generation> startRun(const GeneratorInput& input, Trace* trace) {
  return std::make_unique<Run>(input, trace);
}

} // namespace snapyard::graph
