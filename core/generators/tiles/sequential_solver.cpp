#include "core/generators/tiles/sequential_solver.hpp"

#include "core/generators/tiles/events.hpp"

#include <numeric>

namespace snapyard::tiles {
namespace {

/// A point that loads a disc round it goes along every other lane, and comes back along those between.
std::vector<int> travelOrder(const Rect& region) {
  constexpr int radius = 4;
  constexpr int lane = 2 * radius - 1;
  const Rect disc = Rect::around({}, radius);
  std::vector<int> offsets(disc.area());
  std::iota(offsets.begin(), offsets.end(), 0);
  const auto squared = [&](int index) {
    const Cell offset = disc.cellAt(index);
    return offset.x * offset.x + offset.z * offset.z;
  };
  std::stable_sort(offsets.begin(), offsets.end(), [&](int a, int b) { return squared(a) < squared(b); });
  std::erase_if(offsets, [&](int index) { return squared(index) > radius * radius; });
  std::vector<int> order;
  std::vector<bool> loaded(region.area());
  for (const int first : {0, lane}) {
    for (int z = first + radius - 1; z < region.depth + radius; z += 2 * lane) {
      for (int step = 0; step < region.width; ++step) {
        const Cell point{region.x + (first == 0 ? step : region.width - 1 - step), region.z + z};
        for (const int offset : offsets) {
          const Cell cell = point + disc.cellAt(offset);
          if (!region.contains(cell) || loaded[region.indexOf(cell)]) continue;
          loaded[order.emplace_back(region.indexOf(cell))] = true;
        }
      }
    }
  }
  return order;
}

/// The ring round the middle, and the place on it.
std::pair<int, int> placeOnSpiral(const Rect& region, int index) {
  const int x = index % region.width - (region.width - 1) / 2;
  const int z = index / region.width - (region.depth - 1) / 2;
  const int ring = std::max(std::abs(x), std::abs(z));
  if (x == ring && z > -ring) return {ring, ring + z};
  return {ring, z == ring ? 3 * ring - x : x == -ring ? 5 * ring - z : 7 * ring + x};
}

} // namespace

std::vector<int> loadOrder(const Rect& region, const Options& options, std::int32_t seed) {
  const bool ownOrder = options.solver == Solver::Blocks || options.solver == Solver::Spiral;
  const LoadOrder order = ownOrder ? LoadOrder::Rows : options.order;
  if (order == LoadOrder::Travel) return travelOrder(region);
  std::vector<int> cells(region.area());
  std::iota(cells.begin(), cells.end(), 0);
  if (options.solver == Solver::Spiral)
    std::sort(cells.begin(), cells.end(),
              [&](int a, int b) { return placeOnSpiral(region, a) < placeOnSpiral(region, b); });
  Random random(~seed);
  for (std::size_t count = cells.size(); order == LoadOrder::Random && count > 1; --count)
    std::swap(cells[count - 1], cells[random.below(count)]);
  return cells;
}

SequentialSolver::SequentialSolver(const Rules& rules, Patch& patch, std::vector<TerrainTarget> targets,
                                   const Setup& setup, Trace* trace)
    : rules_(rules), patch_(patch), targets_(std::move(targets)), setup_(setup), trace_(trace), random_(setup.seed),
      weights_(rules.weights(setup.compensation)), ideal_(rules.idealShares()), counts_(ideal_.size()),
      placed_(patch.rect.area()) {}

void SequentialSolver::demand(const Demand& demand) {
  demands_.try_emplace(patch_.rect.indexOf(demand.cell), demand.allowed).first->second &= demand.allowed;
}

const Mask& SequentialSolver::candidatesOf(int index) const {
  const auto found = candidates_.find(index);
  return found != candidates_.end() ? found->second : rules_.ofLayer[0];
}

double SequentialSolver::weightOf(Variant variant, int index, int layer, int& misfits) const {
  const Cell cell = patch_.rect.cellAt(index);
  double weight = weights_[variant] * (targets_.empty() ? 1 : targets_[index].factorFor(rules_, variant));
  const auto meet = [&](int direction, Variant other) {
    if (rules_.beside(variant, direction).has(other)) {
      weight *= rules_.weightOfPair(variant, direction, other);
    } else {
      ++misfits;
    }
  };
  for (int side = 0; side < rules_.sides; ++side)
    if (const Cell next = cell + rules_.grid.step(side);
        patch_.rect.contains(next) && placed_[patch_.rect.indexOf(next)])
      meet(side, patch_.at(next)[layer]);
  if (layer > 0) meet(rules_.sides + 1, patch_.at(cell)[layer - 1]);
  // The thesis's p_ideal / p_real, with one more of each so that it is defined from the start.
  const int tile = rules_.catalogue->variants[variant].tile;
  if (setup_.compensation == Compensation::Frequency) weight *= (ideal_[tile] * placedCount_ + 1) / (counts_[tile] + 1);
  return weight;
}

bool SequentialSolver::choose(int index) {
  bool conflict = false;
  const auto demanded = demands_.find(index);
  for (int layer = 0; layer < rules_.layers; ++layer) {
    // A pin comes first, then the fewest misfits, and then what AC-3 has left.
    std::tuple<bool, int, bool> best{true, rules_.directions + 1, true};
    std::vector<std::pair<double, Variant>> sums;
    rules_.ofLayer[layer].forEach([&](Variant variant) {
      int misfits = 0;
      const double weight = weightOf(variant, index, layer, misfits);
      const std::tuple rank{demanded != demands_.end() && !demanded->second.has(variant), misfits,
                            layer == 0 && !candidatesOf(index).has(variant)};
      if (rank < best) sums.clear();
      best = std::min(best, rank);
      if (rank == best) sums.emplace_back((sums.empty() ? 0 : sums.back().first) + weight, variant);
    });
    const double target = (random_.next() + 0.5) / 4294967296.0 * sums.back().first;
    const Variant chosen =
        std::find_if(sums.begin(), sums.end() - 1, [&](const auto& sum) { return sum.first > target; })->second;
    patch_.values[index * rules_.layers + layer] = chosen;
    ++counts_[rules_.catalogue->variants[chosen].tile];
    conflict = conflict || std::get<1>(best) > 0;
  }
  return conflict;
}

void SequentialSolver::settle(int index, std::uint32_t pieceCount, bool conflict) {
  placed_[index] = true;
  ++placedCount_;
  const bool recording = trace_ != nullptr && trace_->events().size() < Trace::decisionLimit;
  // A replay needs its propagation only for the record.
  const bool propagating = recording || setup_.radius > 1;
  if (trace_ != nullptr) {
    const Placed placed{.cell = patch_.rect.cellAt(index),
                        .variant = patch_.values[index * rules_.layers],
                        .conflict = conflict,
                        .candidates = propagating ? candidatesOf(index).count() : 0};
    trace_->add(TraceEvent::of(Event(placed), pieceCount, true));
  }
  if (propagating) propagate(index, pieceCount);
  candidates_.erase(index);
}

void SequentialSolver::propagate(int origin, std::uint32_t pieceCount) {
  const Rect& region = patch_.rect;
  const int reach = setup_.radius > 0 ? setup_.radius : region.width + region.depth;
  candidates_[origin] = Mask(rules_.count);
  candidates_[origin].add(patch_.values[origin * rules_.layers]);
  for (std::deque<int> queue{origin}; !queue.empty(); queue.pop_front()) {
    const int from = queue.front();
    for (int side = 0; side < rules_.sides; ++side) {
      const Cell cell = region.cellAt(from) + rules_.grid.step(side);
      if (!region.contains(cell) || placed_[region.indexOf(cell)]) continue;
      const int index = region.indexOf(cell);
      const Mask& before = candidatesOf(index);
      const Mask after = before & rules_.supportOf(candidatesOf(from), side);
      if (after == before) continue;
      if (trace_ != nullptr) {
        StruckOut struck{
            .cell = cell, .neighbor = region.cellAt(from), .before = before.count(), .after = after.count()};
        std::size_t named = 0;
        before.forEach([&](Variant variant) {
          if (!after.has(variant) && named < struck.lost.size()) struck.lost[named++] = variant;
        });
        trace_->add(TraceEvent::of(Event(struck), pieceCount));
      }
      candidates_[index] = after;
      // A cell with nothing left will be a conflict whatever is done, and must not empty all the others.
      if (after.count() > 0 && rules_.grid.distance(region.cellAt(origin), cell) < reach) queue.push_back(index);
    }
  }
}

} // namespace snapyard::tiles
