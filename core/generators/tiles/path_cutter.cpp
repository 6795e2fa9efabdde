#include "core/generators/tiles/path_cutter.hpp"

namespace snapyard::tiles {
namespace {

constexpr int mostPlans = 40;
/// How often a cell is solved again because the layers that it got block the way.
constexpr int mostStacksTried = 24;
/// In cells: how far the path may stray from between its ends before it may go anywhere.
constexpr std::array strayMargins{0, 2};

int sideTowards(const Grid& grid, Cell from, Cell to) {
  int side = 0;
  while (from + grid.step(side) != to) ++side;
  return side;
}

} // namespace

PathCutter::PathCutter(World& world, HeldCells& held, const GeneratorInput& input)
    : world_(world), held_(held), catalogue_(*world.rules().catalogue),
      ground_([&world](const Rect& rect) { return world.read(rect); }), gates_(gatesOf(catalogue_)),
      uncut_(world.amendments()) {
  const Options& options = Options::of(input.settings);
  const PathQuery byBorders = PathQuery::of(options).value_or(PathQuery());
  if (Revision(options.revision).walksRequiredPath) {
    walkability_ = std::make_unique<Walkability>(catalogue_, input.kit);
    PathQuery byShapes = byBorders;
    byShapes.walkability = walkability_.get();
    // The world must not depend on the region. A path between its ends lies in every region that holds both.
    for (const int margin : strayMargins) {
      queries_.push_back(byShapes);
      queries_.back().bounds = Rect::spanning(byBorders.from, byBorders.to).grown(margin);
    }
    queries_.push_back(byShapes);
  }
  queries_.push_back(byBorders);
}

bool PathCutter::advance() {
  if (!done_) cellsCut_ < line_.size() ? cutNextCell() : plan();
  return !done_;
}

void PathCutter::plan() {
  if (plans_ == 0) path_ = findPath(catalogue_, ground_, queries_[query_]);
  done_ = !path_.cells.empty();
  if (done_) return;
  held_.releasePath();
  line_ = ++plans_ > mostPlans ? std::vector<Cell>() : planPath(catalogue_, ground_, queries_[query_], barred_).cells;
  cellsCut_ = 0;
  if (line_.empty()) return giveUpQuery();
  ++attempts_;
}

void PathCutter::giveUpQuery() {
  if (query_ + 1 == queries_.size()) {
    // What was opened on the way may have joined the ends after all.
    path_ = findPath(catalogue_, ground_, queries_[query_]);
    done_ = true;
    return;
  }
  ++query_;
  plans_ = 0;
  barred_.clear();
  held_.forgetFailures();
  world_.restore(uncut_);
}

/// The variants whose borders are open along the line, within a step of the level before.
Mask PathCutter::openAlong(const Step& step) {
  const PathQuery& query = queries_[query_];
  const Cell previous = step.in < 0 ? step.cell : step.cell + catalogue_.set.grid.step(step.in);
  const int before = catalogue_.variants[read(previous).values[0]].elevation;
  return Mask::where(catalogue_.count(), [&](Variant variant) {
    const int rise = catalogue_.tileOf(variant).layer > 0 ? 0 : catalogue_.variants[variant].elevation - before;
    return (step.out < 0 || gates_[variant].leave[step.out]) &&
           (step.in < 0 || (gates_[variant].enter[step.in] && rise <= query.climb && -rise <= query.drop));
  });
}

bool PathCutter::canWalk(const Step& step, const Variant* cell, const Patch& before) {
  return (step.out < 0 || walkability_->hasPortal(cell, step.out)) &&
         (step.in < 0 || walkability_->canStep(before.values.data(), catalogue_.set.grid.opposite(step.in), cell));
}

/// A demand limits each layer by itself, but a cell's layers block the way together. So the ground is chosen by how it
/// is alone, and whatever then spoils it is struck out.
bool PathCutter::makeWalkable(const Step& step, Mask allowed) {
  const Patch before = read(step.in < 0 ? step.cell : step.cell + catalogue_.set.grid.step(step.in));
  const auto walksUpTo = [&](std::vector<Variant> cell, int layers) {
    std::fill(cell.begin() + layers, cell.end(), noVariant);
    return canWalk(step, cell.data(), before);
  };
  const int layers = catalogue_.layers;
  const std::vector<Variant> first = read(step.cell).values;
  if (walksUpTo(first, layers) &&
      std::all_of(first.begin(), first.end(), [&](Variant own) { return allowed.has(own); }))
    return true;
  const Mask& ground = world_.rules().ofLayer[0];
  Mask narrowed = allowed;
  (allowed & ground).forEach([&](Variant variant) {
    if (!walksUpTo(std::vector(layers, variant), 1)) narrowed.remove(variant);
  });
  // Otherwise the floor may be an upper layer's.
  if (layers == 1 || (narrowed & ground).count() > 0) allowed = narrowed;
  for (int tried = 0; tried < mostStacksTried && held_.meet({step.cell, allowed}).met(); ++tried) {
    const std::vector<Variant> cell = read(step.cell).values;
    if (walksUpTo(cell, layers)) return true;
    int blamed = layers - 1;
    while (blamed > 0 && !walksUpTo(cell, blamed)) --blamed;
    allowed.remove(cell[blamed > 0 ? blamed : layers - 1]);
  }
  return false;
}

/// The cell's upper layers as they are, on any ground that keeps its portals along the line.
Mask PathCutter::walkedAlike(const Step& step, const Mask& allowed) {
  const std::vector<Variant> now = read(step.cell).values;
  Mask alike = Mask::of(catalogue_.count(), now);
  std::vector<Variant> other = now;
  (allowed & world_.rules().ofLayer[0]).forEach([&](Variant ground) {
    other[0] = ground;
    const auto keeps = [&](int side) { return side < 0 || walkability_->covers(other.data(), now.data(), side); };
    if (keeps(step.in) && keeps(step.out)) alike.add(ground);
  });
  return alike;
}

void PathCutter::cutNextCell() {
  const Grid& grid = catalogue_.set.grid;
  const PathQuery& query = queries_[query_];
  const std::size_t index = cellsCut_++;
  const bool last = cellsCut_ == line_.size();
  const Step step{line_[index], index == 0 ? -1 : sideTowards(grid, line_[index], line_[index - 1]),
                  last ? -1 : sideTowards(grid, line_[index], line_[index + 1])};
  Mask allowed = openAlong(step);
  if (query.walkability != nullptr ? !makeWalkable(step, allowed) : !held_.meet({step.cell, allowed}).met()) {
    // The ends cannot be avoided, so the next plan comes to them another way.
    barred_.insert(line_[index == 0 ? 1 : last ? index - 1 : index]);
    line_.clear();
    return;
  }
  allowed &= world_.rules().ofLevel[catalogue_.variants[read(step.cell).values[0]].elevation - catalogue_.lowest];
  held_.hold({step.cell, query.walkability != nullptr ? walkedAlike(step, allowed) : allowed}, HeldCells::ofPath);
  if (!last) return;
  done_ = true;
  path_ = findPath(catalogue_, ground_, query);
  if (path_.cells.empty()) path_ = {line_, costOf(catalogue_, ground_, line_), path_.steps};
}

} // namespace snapyard::tiles
