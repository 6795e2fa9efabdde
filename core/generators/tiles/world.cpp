#include "core/generators/tiles/world.hpp"

#include "core/base/hash.hpp"

#include <cmath>
#include <utility>

namespace snapyard::tiles {
namespace {

constexpr int crossingRadius = 10;
constexpr int stripRadius = 7;
constexpr int amendedSide = 16;
/// A block that fails is gone over in small ones, each of which keeps what was there if it fails too.
constexpr int smallSide = 10;
constexpr int strictEffort = 60;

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

} // namespace

World::World(std::shared_ptr<const Rules> rules, const Options& options)
    : rules_(std::move(rules)), seed_(options.seed), terrain_(*rules_->catalogue, options.seed, options.blending),
      solver_(BlockSolver::make(*rules_)) {
  solver_->weights = rules_->weights(options.compensation);
  background_ = findBackground(*rules_, *solver_, seed_);
  if (options.compensation == Compensation::Frequency) calibrate();
  if (background_.found()) prepareStrictSolver();
}

/// Propagation takes a soft zero for a way through, and would lay one where a transition belongs.
void World::prepareStrictSolver() {
  const TileSet& set = rules_->catalogue->set;
  if (std::none_of(set.tiles.begin(), set.tiles.end(), [](const Tile& tile) { return tile.weight == 0; }) &&
      std::none_of(set.fits.begin(), set.fits.end(), [](const auto& fit) { return fit.second == 0; }))
    return;
  strictRules_ = std::make_unique<const Rules>(rules_->catalogue, Rules::Zeros::Hard);
  const Mask strict = openWithin(background_, *strictRules_);
  const Mask soft = openWithin(background_, *rules_);
  // A biome or level that only a soft zero leads to is a place where nothing else fits.
  std::vector<Mask> wished = rules_->ofGroup;
  if (!terrain_.wishesFor({0, 0, 1, 1}).empty())
    wished.insert(wished.end(), rules_->ofLevel.begin(), rules_->ofLevel.end());
  for (const Mask& wish : wished)
    for (const Mask& layer : rules_->ofLayer)
      if ((strict & wish & layer).count() == 0 && (soft & wish & layer).count() > 0) return;
  strictSolver_ = BlockSolver::make(*strictRules_);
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
        after(4, rect.within({firstLine + square.x * period, firstLine + square.z * period, period, period})));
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
      Rect area = firstBlockOf(pass);
      area.x += square.x * period;
      area.z += square.z * period;
      if (area.within(rect).area() > 0) patch.copyFrom(block({pass, square}));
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
  Rect area = firstBlockOf(pass);
  area.x += square.x * period;
  area.z += square.z * period;
  Patch patch = after(pass, area.grown(1));
  const std::int64_t repairsBefore = solver_->repairs;
  if (!solve(patch, pass, {})) {
    ++statistics_.fallbacks;
    for (int z = 0; z + 3 < area.depth; z += smallSide - 3) {
      for (int x = 0; x + 3 < area.width; x += smallSide - 3) {
        Patch small(Rect{area.x + x, area.z + z, smallSide, smallSide}.within(area).grown(1), patch.layers);
        small.copyFrom(patch);
        if (solve(small, 4 + pass, {.effort = 60})) patch.copyFrom(small);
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
  const std::vector<Wish> wishes = terrain_.wishesFor(patch.rect);
  task.seed = hasher.value();
  task.wishes = wishes;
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
  if (!solve(patch, 8, {.demands = demands, .keep = true, .effort = 300})) return false;
  const Rect squares = rect.inSquaresOf(amendedSide);
  for (int index = 0; index < squares.area(); ++index) {
    const Cell square = squares.cellAt(index);
    if (!amended_.contains(square))
      amended_.emplace(square, after(4, {square.x * amendedSide, square.z * amendedSide, amendedSide, amendedSide}));
    amended_.at(square).copyFrom(patch);
  }
  return true;
}

} // namespace snapyard::tiles
