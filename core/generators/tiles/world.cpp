#include "core/generators/tiles/world.hpp"

#include "core/base/hash.hpp"
#include "core/generators/tiles/patterns.hpp"

#include <cmath>
#include <utility>

namespace snapyard::tiles {
namespace {

constexpr int crossingRadius = 10;
constexpr int stripRadius = 7;
constexpr int amendedSide = 16;
/// A block that fails is gone over in small ones, each of which keeps what was there if it fails too.
constexpr int smallSide = 10;
constexpr int smallOverlap = 3;
/// Steps of propagation for each cell, where a failure costs little.
constexpr int smallEffort = 60;
constexpr int strictEffort = 60;
constexpr int passCount = 4;

/// The pass's block at the first crossing.
Rect firstBlockOf(int pass) {
  constexpr int line = World::firstLine;
  constexpr int between = World::period - 1;
  switch (pass) {
  case 0: return Rect::around({line, line}, crossingRadius);
  case 1: return {line + 1, line - stripRadius, between, 2 * stripRadius + 1};
  case 2: return {line - stripRadius, line + 1, 2 * stripRadius + 1, between};
  default: return {line + 1, line + 1, between, between};
  }
}

Rect areaOf(int pass, Cell square) {
  return firstBlockOf(pass).moved({square.x * World::period, square.z * World::period});
}

} // namespace

std::string World::Statistics::fallbackWarning() const {
  return "Most blocks could not be solved whole and fell back on small parts (" + std::to_string(fallbacks) + " of " +
         std::to_string(blocks) + "), so much of the world is its background and does not follow the weights.";
}

World::World(std::shared_ptr<const Rules> rules, std::int32_t seed, const Options& options,
             std::span<const Demand> pins)
    : rules_(std::move(rules)), seed_(seed), terrain_(*rules_->catalogue, seed, options.blending),
      solver_(BlockSolver::make(*rules_, options.compensation, Revision(options.revision).checksRepairs)),
      background_(*rules_, *solver_, seed, Revision(options.revision), pins) {
  if (options.compensation == Compensation::Frequency) calibrate();
  if (background_.found()) prepareStrictSolver(Revision(options.revision));
}

/// Propagation takes a soft zero for a way through, and would lay one where a transition belongs.
void World::prepareStrictSolver(const Revision& revision) {
  const TileSet& set = rules_->catalogue->set;
  if (std::none_of(set.tiles.begin(), set.tiles.end(), [](const Tile& tile) { return tile.weight == 0; }) &&
      std::none_of(set.fits.begin(), set.fits.end(), [](const auto& fit) { return fit.second == 0; }))
    return;
  strictRules_ = std::make_unique<const Rules>(rules_->catalogue, Rules::Zeros::Hard);
  const Mask strict = openWithin(background_.variants(), *strictRules_);
  const Mask soft = openWithin(background_.variants(), *rules_);
  // A biome or level that only a soft zero leads to is a place where nothing else fits.
  std::vector<Mask> targeted = rules_->ofGroup;
  if (!terrain_.targetsFor({0, 0, 1, 1}).empty())
    targeted.insert(targeted.end(), rules_->ofLevel.begin(), rules_->ofLevel.end());
  for (const Mask& target : targeted)
    for (const Mask& layer : rules_->ofLayer)
      if ((strict & target & layer).count() == 0 && (soft & target & layer).count() > 0) return;
  strictSolver_ = BlockSolver::make(*strictRules_, Compensation::None, revision.checksRepairs);
  strictSolver_->weights = solver_->weights;
}

/// The thesis's running counts would depend on the route, so the counts come from trial blocks, the same for any seed.
void World::calibrate() {
  constexpr int rounds = 24;
  constexpr double mostChange = 1000;
  const Catalogue& all = *rules_->catalogue;
  const std::vector<double> ideal = rules_->idealShares();
  const std::vector<double> stated = solver_->weights;
  std::vector<double> factors(ideal.size(), 1);
  for (int round = 0; round < rounds; ++round) {
    Patch trial({0, 0, 34, 34}, rules_->layers);
    if (!solver_->solve(trial, {.seed = mixBits(round + 1), .effort = 40})) continue;
    std::vector<double> counts(ideal.size());
    for (const Variant variant : trial.values)
      if (variant != noVariant) ++counts[all.variants[variant].tile];
    for (std::size_t tile = 0; tile < ideal.size(); ++tile) {
      const double wanted = std::clamp((ideal[tile] * trial.rect.grown(-1).area() + 1) / (counts[tile] + 1), 0.25, 4.0);
      // Later rounds move less, so that the weights settle.
      const double change = round < rounds / 2 ? std::sqrt(wanted) : std::sqrt(std::sqrt(wanted));
      if (ideal[tile] > 0) factors[tile] = std::clamp(factors[tile] * change, 1 / mostChange, mostChange);
    }
    for (int variant = 0; variant < all.count(); ++variant)
      solver_->weights[variant] = stated[variant] * factors[all.variants[variant].tile];
  }
}

Patch World::read(const Rect& rect) {
  Patch patch(rect, rules_->layers);
  // Square by square, so that each block is needed for a short while only.
  const Rect ruled = Rect{rect.x - firstLine, rect.z - firstLine, rect.width, rect.depth}.inSquaresOf(period);
  for (int index = 0; index < ruled.area(); ++index) {
    const Cell square = ruled.cellAt(index);
    patch.copyFrom(
        after(passCount, rect.within({firstLine + square.x * period, firstLine + square.z * period, period, period})));
  }
  const Rect squares = amended_.empty() ? Rect{} : rect.inSquaresOf(amendedSide);
  for (int index = 0; index < squares.area(); ++index)
    if (const auto found = amended_.find(squares.cellAt(index)); found != amended_.end()) patch.copyFrom(found->second);
  return patch;
}

Patch World::after(int passes, const Rect& rect) {
  Patch patch = background_.over(rect);
  const Rect squares =
      Rect{rect.x - firstLine, rect.z - firstLine, rect.width, rect.depth}.grown(crossingRadius).inSquaresOf(period);
  for (int pass = 0; pass < passes; ++pass) {
    for (int index = 0; index < squares.area(); ++index) {
      const Cell square = squares.cellAt(index);
      if (areaOf(pass, square).within(rect).area() > 0) patch.copyFrom(block({pass, square}));
    }
  }
  return patch;
}

const Patch& World::block(const Key& key) {
  if (const auto found = places_.find(key); found != places_.end()) {
    blocks_.splice(blocks_.begin(), blocks_, found->second);
    return found->second->second;
  }
  const auto& [pass, square] = key;
  const Rect area = areaOf(pass, square);
  Patch patch = after(pass, area.grown(1));
  const std::int64_t repairsBefore = solver_->repairs;
  if (!solve(patch, pass, {})) {
    ++statistics_.fallbacks;
    for (int z = 0; z + smallOverlap < area.depth; z += smallSide - smallOverlap) {
      for (int x = 0; x + smallOverlap < area.width; x += smallSide - smallOverlap) {
        Patch small(Rect{area.x + x, area.z + z, smallSide, smallSide}.within(area).grown(1), patch.layers);
        small.copyFrom(patch);
        if (solve(small, passCount + pass, {.effort = smallEffort})) patch.copyFrom(small);
      }
    }
  }
  ++statistics_.blocks;
  statistics_.repairs += solver_->repairs - repairsBefore;

  if (blocks_.size() == mostBlocksKept) {
    places_.erase(blocks_.back().first);
    blocks_.pop_back();
  }
  blocks_.emplace_front(key, Patch(area, patch.layers)).second.copyFrom(patch);
  places_[key] = blocks_.begin();
  return blocks_.front().second;
}

bool World::solve(Patch& patch, int salt, BlockSolver::Task task) {
  Hasher hasher;
  for (const int part : {seed_, salt, patch.rect.x, patch.rect.z}) hasher.add(part);
  const std::vector<TerrainTarget> targets = terrain_.targetsFor(patch.rect);
  task.seed = hasher.value();
  task.targets = targets;
  if (strictSolver_) {
    BlockSolver::Task brief = task;
    brief.effort = strictEffort;
    const bool solved = strictSolver_->solve(patch, brief);
    solver_->repairs += std::exchange(strictSolver_->repairs, 0);
    if (solved) return true;
  }
  return solver_->solve(patch, task);
}

bool World::amend(const Rect& rect, std::span<const Demand> demands) {
  Patch patch = read(rect.grown(1));
  if (!solve(patch, 2 * passCount, {.demands = demands, .keep = true})) return false;
  const Rect squares = rect.inSquaresOf(amendedSide);
  for (int index = 0; index < squares.area(); ++index) {
    const Cell square = squares.cellAt(index);
    if (!amended_.contains(square))
      amended_.emplace(square,
                       after(passCount, {square.x * amendedSide, square.z * amendedSide, amendedSide, amendedSide}));
    amended_.at(square).copyFrom(patch);
  }
  return true;
}

} // namespace snapyard::tiles
