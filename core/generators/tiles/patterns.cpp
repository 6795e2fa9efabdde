#include "core/generators/tiles/patterns.hpp"

#include "core/base/random.hpp"

#include <cmath>
#include <numeric>

namespace snapyard::tiles {
namespace {

constexpr int stepsForPeriod = 10'000;
/// Patterns are rated until there are this many, and at most `patternsForPeriod` of any one size.
constexpr int mostPatterns = 96;
constexpr int patternsForPeriod = 48;
constexpr int trialRadius = 8;
constexpr int thinningRounds = 12;

/// Searches a torus depth first.
class PatternSearch {
public:
  /// With `random`, each cell starts from another of its options, and the pattern is a varied one.
  /// With `weights` too, that option is drawn by weight.
  PatternSearch(const Rules& rules, const Rect& period, const Mask& usable, Random* random = nullptr,
                std::span<const double> weights = {})
      : rules_(rules), pattern_(period, rules.layers), usable_(usable), random_(random), weights_(weights) {}

  /// At most one for each variant of the first cell, so that they differ widely.
  std::vector<Patch> run(const std::vector<Variant>& firsts) {
    std::vector<Patch> found;
    int spent = 0;
    for (const Variant first : firsts) {
      std::fill(pattern_.values.begin(), pattern_.values.end(), noVariant);
      steps_ = std::max(stepsForPeriod / static_cast<int>(firsts.size()), 2 * static_cast<int>(pattern_.values.size()));
      spent += steps_;
      if (place(0, first)) found.push_back(pattern_);
      spent -= std::max(steps_, 0);
      if (found.size() == patternsForPeriod || spent > stepsForPeriod) break;
    }
    return found;
  }

private:
  int neighborOf(int node, int side) const {
    const Rect& rect = pattern_.rect;
    const Cell next = rect.cellAt(node / rules_.layers) + rules_.grid.step(side);
    return rect.indexOf({(next.x + rect.width) % rect.width, (next.z + rect.depth) % rect.depth}) * rules_.layers +
           node % rules_.layers;
  }

  std::ptrdiff_t drawFrom(const std::vector<Variant>& options) {
    if (weights_.empty()) return random_->below(options.size());
    double left = 0;
    for (const Variant option : options) left += weights_[option];
    left *= random_->fraction();
    std::ptrdiff_t index = 0;
    while (index + 1 < std::ssize(options) && (left -= weights_[options[index]]) >= 0) ++index;
    return index;
  }

  bool place(int node, Variant variant) {
    for (int side = 0; side < rules_.sides; ++side)
      if (neighborOf(node, side) == node && !rules_.beside(variant, side).has(variant)) return false;
    pattern_.values[node] = variant;
    const int next = node + 1;
    if (next == static_cast<int>(pattern_.values.size())) return true;
    Mask options = rules_.ofLayer[next % rules_.layers] & usable_;
    if (next % rules_.layers != 0) options &= rules_.beside(variant, rules_.sides);
    for (int side = 0; side < rules_.sides; ++side)
      if (const Variant other = pattern_.values[neighborOf(next, side)]; other != noVariant)
        options &= rules_.beside(other, rules_.opposite(side));
    bool done = false;
    std::vector<Variant> order = options.members();
    if (random_ != nullptr && !order.empty()) std::rotate(order.begin(), order.begin() + drawFrom(order), order.end());
    for (const Variant option : order) done = done || (--steps_ > 0 && place(next, option));
    if (!done) pattern_.values[node] = noVariant;
    return done;
  }

  const Rules& rules_;
  Patch pattern_;
  const Mask& usable_;
  Random* random_;
  std::span<const double> weights_;
  int steps_ = 0;
};

/// How many levels the variant lies outside those that the groups ask for, and from the middle of them.
std::pair<double, double> offTerrain(const Catalogue& all, Variant variant) {
  double low = all.set.groups.empty() ? all.lowest : all.highest;
  double high = all.set.groups.empty() ? all.highest : all.lowest;
  for (const Group& group : all.set.groups) {
    low = std::min(low, std::max<double>(std::floor(group.middle - group.spread), all.lowest));
    high = std::max(high, std::min<double>(std::ceil(group.middle + group.spread), all.highest));
  }
  const double level = all.variants[variant].elevation;
  return {std::max({0.0, low - level, level - high}), std::abs(level - (low + high) / 2)};
}

/// How far the shares of its tiles lie from those that the weights ask for.
double skewOf(const Patch& pattern, const Rules& rules) {
  std::vector<double> shares = rules.idealShares();
  for (const Variant variant : pattern.values)
    shares[rules.catalogue->variants[variant].tile] -= 1.0 / pattern.rect.area();
  return std::accumulate(shares.begin(), shares.end(), 0.0, [](double sum, double off) { return sum + std::abs(off); });
}

/// The greater the better, in this order.
struct Rating {
  /// No tile or pair in it is a soft zero.
  bool firm = false;
  /// Less for each level that it lies outside the terrain, where it would leave trenches or ridges.
  int nearness = 0;
  /// The variants that it leaves open in the middle of a block, and over all of one.
  int openInMiddle = 0;
  int open = 0;

  auto operator<=>(const Rating&) const = default;
};

Rating ratingOf(const Patch& pattern, const Rules& rules, BlockSolver& solver) {
  const Patch block = pattern.repeatedOver(Rect::around({}, trialRadius));
  const std::vector<int> counts = solver.candidates(block, {});
  const auto middle = counts.begin() + block.rect.indexOf({}) * rules.layers;
  bool firm = true;
  for (int layer = 0; layer < rules.layers; ++layer) {
    const Variant own = block.at({})[layer];
    firm = firm && solver.weights[own] > softZero;
    for (int side = 0; side < rules.sides; ++side)
      firm = firm && rules.weightOfPair(own, side, block.at(rules.grid.step(side))[layer]) > softZero;
  }
  return {firm, -static_cast<int>(offTerrain(*rules.catalogue, block.at({})[0]).first),
          std::accumulate(middle, middle + rules.layers, 0), std::accumulate(counts.begin(), counts.end(), 0)};
}

Mask tilesOf(const Patch& pattern, const Catalogue& catalogue) {
  Mask tiles(static_cast<int>(catalogue.set.tiles.size()));
  for (const Variant variant : pattern.values) tiles.add(catalogue.variants[variant].tile);
  return tiles;
}

} // namespace

std::vector<Patch> bestPatterns(const Rules& rules, BlockSolver& solver) {
  std::vector<Variant> firsts = (rules.ofLayer[0] & rules.live).members();
  if (firsts.empty()) return {};
  // Middle levels first: the terrain can get furthest from them.
  const auto off = [&](Variant variant) { return offTerrain(*rules.catalogue, variant); };
  std::stable_sort(firsts.begin(), firsts.end(), [&](Variant a, Variant b) { return off(a).second < off(b).second; });

  std::vector<Patch> best;
  Rating bestRating;
  int rated = 0;
  for (int area = 1; area <= longestPeriod * longestPeriod; ++area) {
    for (int width = 1; width <= longestPeriod; ++width) {
      if (area % width != 0 || area / width > longestPeriod) continue;
      for (Patch& pattern : PatternSearch(rules, {0, 0, width, area / width}, rules.live).run(firsts)) {
        const Rating rating = ratingOf(pattern, rules, solver);
        if (rated++ == 0 || rating > bestRating) {
          best = {std::move(pattern)};
          bestRating = rating;
        } else if (rating == bestRating && pattern.rect.area() == best[0].rect.area() &&
                   tilesOf(pattern, *rules.catalogue) == tilesOf(best[0], *rules.catalogue)) {
          best.push_back(std::move(pattern));
        }
      }
    }
    const bool leavesAllOpen = bestRating.firm && bestRating.openInMiddle == rules.live.count();
    if (leavesAllOpen || rated >= mostPatterns || (rated > 0 && area >= 16)) break;
  }
  return best;
}

Patch enlargedPattern(Patch best, const Rules& rules, const BlockSolver& solver, std::int32_t seed) {
  const Mask usable =
      rules.live & Mask::where(rules.count, [&](Variant variant) { return solver.weights[variant] > softZero; });
  const std::vector<Variant> firsts = (rules.ofLayer[0] & usable).members();
  Random random(seed);
  int open = (openWithin(best, rules) & usable).count();
  const auto searchAt = [&](const Rect& period, std::span<const double> weights) {
    for (Patch& next : PatternSearch(rules, period, usable, &random, weights).run(firsts)) {
      const int count = (openWithin(next, rules) & usable).count();
      if (count > open || (count == open && !weights.empty() && skewOf(next, rules) < skewOf(best, rules)))
        best = std::move(next);
      open = std::max(open, count);
    }
  };
  const int openAtFirst = open;
  for (const int side : {16, 15, 12, 6, 4})
    if (open < usable.count() && !firsts.empty()) searchAt({0, 0, side, side}, {});
  // Uniform draws find the most kinds of line, but lay far more of them than their weights ask for. Draws by weight
  // do too where each line starts others across it, so every second round squares the weights.
  std::vector<double> squares = solver.weights;
  for (double& weight : squares) weight *= weight;
  for (int round = 0; round < thinningRounds && open > openAtFirst; ++round)
    searchAt(Rect(best.rect), round % 2 == 0 ? solver.weights : squares);
  return best;
}

Mask openWithin(const Mask& rim, const Rules& rules) {
  // Each cell of a block has the rim somewhere along each of its sides' lines.
  Mask open = rules.live;
  for (int side = 0; side < rules.sides; ++side) {
    Mask reached = rim;
    for (Mask before; before != reached;) {
      before = reached;
      reached |= rules.supportOf(reached, side) & rules.live;
    }
    open &= reached;
  }
  return open;
}

} // namespace snapyard::tiles
