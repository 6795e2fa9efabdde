#include "core/generators/tiles/run.hpp"

#include "core/generators/tiles/constrained_world.hpp"
#include "core/generators/tiles/details.hpp"
#include "core/generators/tiles/events.hpp"
#include "core/generators/tiles/parameters.hpp"
#include "core/generators/tiles/sequential_solver.hpp"
#include "core/generators/tiles/tile_pieces.hpp"

#include <algorithm>

namespace snapyard::tiles {
namespace {

class Run final : public Generation {
public:
  Run(const GeneratorInput& input, Trace* trace)
      : options_(Options::of(input.settings)), trace_(trace), constrained_(input), rules_(constrained_.world().rules()),
        pieces_(*rules_.catalogue, input.kit), details_(std::make_shared<Details>()) {
    const Rect region = regionOf(options_);
    const Background& background = constrained_.world().background();
    details_->catalogue = rules_.catalogue;
    details_->cells = Patch(region, rules_.layers);
    details_->endless = options_.solver == Solver::Blocks && background.found();
    if (background.found()) details_->background = rules_.catalogue->nameOf(background.pattern().values[0]);
    map_.pieces.reserve(region.area());
    record(Started{rules_.ofLayer[0].count()});
    if (!details_->endless) {
      // With no background, the thesis's way still gives a partial map.
      startCellByCell(input.seed);
      return;
    }
    squares_ = region.inSquaresOf(squareSide);
    if (trace != nullptr)
      sequential_.emplace(rules_, details_->cells, std::vector<TerrainTarget>(), SequentialSolver::Setup{.radius = 0},
                          trace);
  }

  bool advance() override {
    if (constrained_.advance()) return true;
    Patch& cells = details_->cells;
    if (squaresDone_ < squares_.area()) {
      const Cell square = squares_.cellAt(squaresDone_++);
      cells.copyFrom(constrained_.world().read(
          cells.rect.within({square.x * squareSide, square.z * squareSide, squareSide, squareSide})));
      return true;
    }
    for (const int end = std::min(placed_ + (sequential_ ? 64 : 16'384), cells.rect.area()); placed_ < end; ++placed_) {
      const int index = order_.empty() ? placed_ : order_[placed_];
      const Cell cell = cells.rect.cellAt(index);
      const bool conflict = details_->endless ? isLeftInConflict(cell) : sequential_->choose(index);
      if (conflict) details_->conflicts.push_back(cell);
      pieces_.place(cell, cells.at(cell), [&](const Placement& placement) { map_.pieces.push_back(placement); });
      if (sequential_) sequential_->settle(index, pieceCount(), conflict);
    }
    return placed_ < cells.rect.area();
  }

  double progress() const override {
    const double placed = static_cast<double>(placed_) / details_->cells.rect.area();
    return squares_.area() > 0 ? 0.8 * squaresDone_ / squares_.area() + 0.2 * placed : placed;
  }

  Map takeMap() override {
    details_->statistics = details_->endless ? constrained_.world().statistics() : World::Statistics();
    details_->failedPins = constrained_.failedPins;
    if (const auto query = PathQuery::of(options_)) findPath(*query);
    if (options_.requiresPath()) map_.requiredPaths = stretchesInRegion();
    map_.kit = pieces_.kit;
    // Cells never share room, whatever their pieces reach over.
    map_.overlapsAllowed = true;
    map_.end = ending();
    map_.details = details_;
    record(Finished());
    return std::move(map_);
  }

private:
  /// The region is read in squares of this side.
  static constexpr int squareSide = World::period;

  std::uint32_t pieceCount() const { return static_cast<std::uint32_t>(map_.pieces.size()); }
  void record(const Event& milestone) {
    if (trace_ != nullptr) trace_->add(TraceEvent::of(milestone, pieceCount(), true));
  }

  /// Notes the flaw too.
  bool isLeftInConflict(Cell cell) {
    const Patch& cells = details_->cells;
    if (Revision(options_.revision).checksRepairs || !rules_.hasConflictAt(cells, cell)) return false;
    map_.knownFlaws.push_back({Flaw::Kind::Blocked,
                               "The tile at [" + std::to_string(cell.x) + ", " + std::to_string(cell.z) +
                                   "] does not fit its neighbour. The newest revision leaves no such conflict.",
                               {},
                               rules_.catalogue->placeOf(cell, *cells.at(cell))});
    return true;
  }

  void startCellByCell(std::int32_t seed) {
    const Rect& region = details_->cells.rect;
    const int radius = options_.solver == Solver::Ac3 ? options_.radius : 1;
    sequential_.emplace(rules_, details_->cells, constrained_.world().terrain().targetsFor(region),
                        SequentialSolver::Setup{seed, options_.compensation, radius}, trace_);
    order_ = loadOrder(region, options_, seed);
    std::vector<bool> pinned(region.area());
    for (const Demand& demand : constrained_.demands()) {
      if (!region.contains(demand.cell)) continue;
      sequential_->demand(demand);
      pinned[region.indexOf(demand.cell)] = true;
    }
    std::stable_partition(order_.begin(), order_.end(), [&](int index) { return pinned[index]; });
  }

  void findPath(const PathQuery& query) {
    const Ground ground = [&](const Rect& rect) {
      if (details_->endless) return constrained_.world().read(rect);
      Patch patch(rect, rules_.layers);
      patch.copyFrom(details_->cells);
      return patch;
    };
    const PathCutter* cutter = constrained_.cutter();
    details_->path = cutter != nullptr ? cutter->path() : tiles::findPath(*rules_.catalogue, ground, query);
    details_->hasPath = true;
    for (const Cell cell : details_->path.cells)
      details_->pathLevels.push_back(rules_.catalogue->variants[ground(Rect::around(cell, 0)).values[0]].elevation);
  }

  /// Only the region has a navmesh.
  std::vector<RequiredPath> stretchesInRegion() const {
    const Patch& cells = details_->cells;
    std::vector<RequiredPath> stretches;
    bool inside = false;
    for (const Cell cell : details_->path.cells) {
      if (!inside) stretches.push_back({.leeway = rules_.grid.size});
      inside = cells.rect.contains(cell);
      if (inside) stretches.back().points.push_back(rules_.catalogue->placeOf(cell, *cells.at(cell)));
    }
    std::erase_if(stretches, [](const RequiredPath& stretch) { return stretch.points.size() < 2; });
    return stretches;
  }

  End ending() const {
    const std::string cells = counted(details_->cells.rect.area(), "cell");
    const auto conflicts = static_cast<std::int64_t>(details_->conflicts.size());
    // The thesis's solvers need no background.
    const bool needed = options_.solver == Solver::Blocks || constrained_.end.reason == EndReason::Impossible;
    if (constrained_.end.unsatisfied && needed) return constrained_.end;
    if (conflicts > 0 && details_->endless)
      return {EndReason::Stalled, "Borders do not fit in " + std::to_string(conflicts) + " of " + cells + "."};
    if (conflicts > 0)
      return {EndReason::Stalled, "No tile fitted in " + std::to_string(conflicts) + " of " + cells +
                                      ", which got the best fit instead. The Blocks solver leaves no conflicts."};
    if (details_->statistics.mostFellBack())
      return {EndReason::Stalled,
              details_->statistics.fallbackWarning() + " Check the set for tiles that cannot be placed."};
    const PathCutter* cutter = constrained_.cutter();
    const bool doubtful = cutter != nullptr && cutter->ignoredShapes();
    return {EndReason::Complete,
            (details_->endless ? "A window of " + cells + " on an endless world" : "Filled " + cells) +
                ", with no conflicts." +
                (doubtful ? " The path goes by the borders alone: the tiles' shapes leave no way that the default "
                            "walker is sure to pass."
                          : "")};
  }

  Options options_;
  Trace* trace_;
  ConstrainedWorld constrained_;
  const Rules& rules_;
  TilePieces pieces_;
  std::shared_ptr<Details> details_;
  Map map_;
  std::optional<SequentialSolver> sequential_;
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
