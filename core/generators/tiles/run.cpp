#include "core/generators/tiles/run.hpp"

#include "core/generators/tiles/details.hpp"
#include "core/generators/tiles/groundwork.hpp"
#include "core/generators/tiles/loader.hpp"
#include "core/generators/tiles/looks.hpp"
#include "core/generators/tiles/parameters.hpp"

#include <algorithm>

namespace snapyard::tiles {
namespace {

class Run final : public Generation {
public:
  Run(const GeneratorInput& input, Trace* trace)
      : input_(input), trace_(trace), groundwork_(input), rules_(groundwork_.world().rules()),
        looks_(*rules_.catalogue, input.kit), details_(std::make_shared<Details>()) {
    const Settings& settings = input.settings;
    const Rect region = regionOf(settings);
    const World& world = groundwork_.world();
    const std::string& solver = settings.text("solver");
    details_->catalogue = rules_.catalogue;
    details_->cells = Patch(region, rules_.layers);
    details_->endless = solver == "blocks" && world.background().found();
    if (world.background().found())
      details_->background = rules_.catalogue->nameOf(world.background().pattern.values[0]);
    map_.pieces.reserve(region.area());
    if (trace != nullptr) trace->add({static_cast<std::uint16_t>(Event::Start), true, 0, {rules_.ofLayer[0].count()}});
    if (details_->endless) {
      squares_ = region.inSquaresOf(squareSide);
      if (trace != nullptr)
        loader_.emplace(rules_, details_->cells, std::vector<Wish>(), Loader::Options{.radius = 0}, trace);
      return;
    }
    // With no background, the thesis's way still gives a partial map.
    const int radius = solver == "ac3" ? settings.integer("radius") : 1;
    loader_.emplace(rules_, details_->cells, world.terrain().wishesFor(region),
                    Loader::Options{input.seed, compensationOf(settings), radius}, trace);
    order_ = loadOrder(region,
                       solver == "blocks"   ? "rows"
                       : solver == "spiral" ? solver
                                            : settings.text("order"),
                       input.seed);
    std::vector<bool> pinned(region.area());
    for (const Pin& pin : groundwork_.pins()) {
      if (!region.contains(pin.at)) continue;
      loader_->demand(pin.demand(*rules_.catalogue));
      pinned[region.indexOf(pin.at)] = true;
    }
    std::stable_partition(order_.begin(), order_.end(), [&](int index) { return pinned[index]; });
  }

  bool advance() override {
    if (groundwork_.advance()) return true;
    Patch& cells = details_->cells;
    if (squaresDone_ < squares_.area()) {
      const Cell square = squares_.cellAt(squaresDone_++);
      cells.copyFrom(groundwork_.world().read(
          cells.rect.within({square.x * squareSide, square.z * squareSide, squareSide, squareSide})));
      return true;
    }
    for (const int end = std::min(placed_ + (loader_ ? 64 : 16'384), cells.rect.area()); placed_ < end; ++placed_) {
      const int index = order_.empty() ? placed_ : order_[placed_];
      const Cell cell = cells.rect.cellAt(index);
      const bool conflict = !details_->endless && loader_->choose(index);
      if (conflict) details_->conflicts.push_back(cell);
      looks_.place(cell, cells.at(cell), [&](const Placement& placement) { map_.pieces.push_back(placement); });
      if (loader_) loader_->settle(index, pieceCount(), conflict);
    }
    return placed_ < cells.rect.area();
  }

  double progress() const override {
    const double placed = static_cast<double>(placed_) / details_->cells.rect.area();
    return squares_.area() > 0 ? 0.8 * squaresDone_ / squares_.area() + 0.2 * placed : placed;
  }

  Map takeMap() override {
    details_->statistics = details_->endless ? groundwork_.world().statistics() : World::Statistics();
    details_->failedPins = groundwork_.failedPins;
    if (const auto query = PathQuery::of(input_.settings)) findPath(*query);
    map_.kit = looks_.kit;
    map_.end = ending();
    map_.details = details_;
    if (trace_ != nullptr) trace_->add({static_cast<std::uint16_t>(Event::End), true, pieceCount()});
    return std::move(map_);
  }

private:
  /// The region is read in squares of this side.
  static constexpr int squareSide = World::period;

  std::uint32_t pieceCount() const { return static_cast<std::uint32_t>(map_.pieces.size()); }

  void findPath(const PathQuery& query) {
    const Ground ground = details_->endless ? groundwork_.ground() : [&](const Rect& rect) {
      Patch patch(rect, rules_.layers);
      patch.copyFrom(details_->cells);
      return patch;
    };
    Path& path = details_->path = tiles::findPath(*rules_.catalogue, ground, query);
    if (path.cells.empty() && !groundwork_.cut.empty())
      path = {groundwork_.cut, costOf(*rules_.catalogue, ground, groundwork_.cut), path.steps};
    details_->hasPath = true;
    for (const Cell cell : path.cells)
      details_->pathLevels.push_back(rules_.catalogue->variants[ground(Rect::around(cell, 0)).values[0]].elevation);
  }

  End ending() const {
    const std::string cells = counted(details_->cells.rect.area(), "cell");
    const auto conflicts = static_cast<std::int64_t>(details_->conflicts.size());
    // The thesis's solvers need no background.
    const bool needed = input_.settings.text("solver") == "blocks" || groundwork_.end.reason == EndReason::Impossible;
    if (groundwork_.end.unsatisfied && needed) return groundwork_.end;
    if (conflicts > 0)
      return {EndReason::Stalled, "No tile fitted in " + std::to_string(conflicts) + " of " + cells +
                                      ", which got the best fit instead. The Blocks solver leaves no conflicts."};
    return {EndReason::Complete,
            (details_->endless ? "A window of " + cells + " on an endless world" : "Filled " + cells) +
                ", with no conflicts."};
  }

  GeneratorInput input_;
  Trace* trace_;
  Groundwork groundwork_;
  const Rules& rules_;
  Looks looks_;
  std::shared_ptr<Details> details_;
  Map map_;
  std::optional<Loader> loader_;
  /// Empty for row by row.
  std::vector<int> order_;
  Rect squares_;
  int squaresDone_ = 0;
  int placed_ = 0;
};

} // namespace

std::unique_ptr<Generation> startRun(const GeneratorInput& input, Trace* trace) {
  return std::make_unique<Run>(input, trace);
}

} // namespace snapyard::tiles
