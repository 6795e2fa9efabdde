#include "core/generators/tiles/endless_line.hpp"

#include <numeric>

namespace snapyard::tiles {
namespace {

/// Lanes on either side of the cell that a line must pass through.
constexpr std::array bandRadii{0, 1, 2, 4, widestLine / 2};
constexpr int stepsForBand = 3000;

} // namespace

int Course::reach(const Grid& grid) const {
  int most = 0;
  for (int side = 0; side < grid.sides(); ++side) most = std::max(most, laneOf(grid.step(side)));
  return most;
}

std::pair<int, int> Course::lanesOver(const Rect& rect) const {
  const Cell last{rect.x + rect.width - 1, rect.z + rect.depth - 1};
  return std::minmax({laneOf({rect.x, rect.z}), laneOf({last.x, rect.z}), laneOf({rect.x, last.z}), laneOf(last)});
}

std::span<const Course> coursesOf(const Grid& grid) {
  static constexpr std::array<Course, 6> all{{{.along = {1, 0}, .across = {0, 1}},
                                              {.along = {0, 1}, .across = {-1, 0}},
                                              {.along = {1, -1}, .across = {0, 1}},
                                              {.along = {1, 1}, .across = {0, 1}},
                                              {.along = {2, -1}, .across = {1, 0}},
                                              {.along = {1, -2}, .across = {0, 1}}}};
  return std::span(all).first(grid.sides());
}

LineSearch::LineSearch(const Rules& rules, const Patch& pattern, const Shape& shape, int& steps)
    : rules_(rules), pattern_(pattern), shape_(shape), course_(coursesOf(rules.grid)[shape.course]), steps_(steps),
      weights_(rules.weights(Compensation::Rotation)), possible_(rules.count) {
  if (const std::optional<Domains> widest = open(bandRadii.back()))
    for (int layer = 0; layer < rules.layers; ++layer) possible_ |= (*widest)[nodeOf(shape.through) + layer];
}

Cell LineSearch::cellOf(int node) const {
  const Cell inBand = band_.cellAt(node / rules_.layers);
  return course_.cellAt(inBand.z, inBand.x);
}

/// That of its ground layer, or -1 outside the band.
int LineSearch::nodeOf(Cell cell) const {
  const Cell inBand{floorModulo(course_.placeOf(cell), shape_.length), course_.laneOf(cell)};
  return band_.contains(inBand) ? band_.indexOf(inBand) * rules_.layers : -1;
}

Variant LineSearch::patternAt(Cell cell, int layer) const {
  return pattern_.at({floorModulo(cell.x, pattern_.rect.width), floorModulo(cell.z, pattern_.rect.depth)})[layer];
}

/// Opens a band of that radius, and narrows it by the pattern beside it.
std::optional<LineSearch::Domains> LineSearch::open(int radius) {
  band_ = {0, course_.laneOf(shape_.through) - radius, shape_.length, 2 * radius + 1};
  Domains domains;
  for (int node = 0; node < band_.area() * rules_.layers; ++node) {
    const int layer = node % rules_.layers;
    Mask& domain = domains.emplace_back(rules_.ofLayer[layer] & rules_.live);
    for (int side = 0; side < rules_.sides; ++side)
      if (const Cell next = cellOf(node) + rules_.grid.step(side); nodeOf(next) < 0)
        domain &= rules_.beside(patternAt(next, layer), rules_.opposite(side));
  }
  std::vector<int> all(domains.size());
  std::iota(all.begin(), all.end(), 0);
  return propagate(domains, std::move(all)) ? std::optional(std::move(domains)) : std::nullopt;
}

bool LineSearch::propagate(Domains& domains, std::vector<int> changed) {
  Mask support(rules_.count);
  for (std::size_t index = 0; index < changed.size(); ++index) {
    if (--steps_ < 0) return false;
    const int node = changed[index];
    const int layer = node % rules_.layers;
    const auto narrow = [&](int direction, int next) {
      rules_.supportOf(domains[node].words.data(), direction, support.words.data());
      if ((support &= domains[next]) != domains[next]) changed.push_back(next);
      domains[next] = support;
      return support.count() > 0;
    };
    for (int side = 0; side < rules_.sides; ++side)
      if (const int next = nodeOf(cellOf(node) + rules_.grid.step(side)); next >= 0 && !narrow(side, next + layer))
        return false;
    if (layer + 1 < rules_.layers && !narrow(rules_.sides, node + 1)) return false;
    if (layer > 0 && !narrow(rules_.sides + 1, node - 1)) return false;
  }
  return true;
}

bool LineSearch::assign(Domains& domains, int node, Variant variant) {
  if (!domains[node].has(variant)) return false;
  domains[node] = Mask::of(rules_.count, {variant});
  return propagate(domains, {node});
}

/// Each node tries the pattern's own variant first, and then the heaviest.
bool LineSearch::solve(Domains& domains, int first, int lastStep) {
  int node = first;
  while (node < std::ssize(domains) && domains[node].count() == 1) ++node;
  if (node == std::ssize(domains)) return true;
  std::vector<Variant> options = domains[node].members();
  const Variant own = patternAt(cellOf(node), node % rules_.layers);
  std::stable_sort(options.begin(), options.end(), [&](Variant a, Variant b) {
    return std::pair(a == own, weights_[a]) > std::pair(b == own, weights_[b]);
  });
  for (const Variant option : options) {
    if (steps_ < lastStep) break;
    Domains next = domains;
    if (!assign(next, node, option) || !solve(next, node + 1, lastStep)) continue;
    domains = std::move(next);
    return true;
  }
  return false;
}

/// Without the outer lanes that are just the pattern.
EndlessLine LineSearch::trimmed(const Domains& domains) const {
  Patch solved(band_, rules_.layers);
  int firstLane = band_.z + band_.depth;
  int lastLane = band_.z;
  for (int node = 0; node < std::ssize(domains); ++node) {
    solved.values[node] = domains[node].members()[0];
    if (solved.values[node] == patternAt(cellOf(node), node % rules_.layers)) continue;
    firstLane = std::min(firstLane, course_.laneOf(cellOf(node)));
    lastLane = course_.laneOf(cellOf(node));
  }
  EndlessLine line{shape_.course, firstLane,
                   Patch({0, firstLane, band_.width, lastLane - firstLane + 1}, solved.layers)};
  line.band.copyFrom(solved);
  line.band.rect.z = 0;
  for (int node = 0; node < std::ssize(domains); ++node) {
    const int layer = node % rules_.layers;
    const Variant own = solved.values[node];
    for (int side = 0; side < rules_.sides && own != patternAt(cellOf(node), layer); ++side) {
      const Cell next = cellOf(node) + rules_.grid.step(side);
      const Variant other = nodeOf(next) < 0 ? patternAt(next, layer) : solved.values[nodeOf(next) + layer];
      line.firm = line.firm && weights_[own] > softZero && rules_.weightOfPair(own, side, other) > softZero;
    }
  }
  return line;
}

std::optional<EndlessLine> LineSearch::lineWith(Variant variant) {
  if (!possible_.has(variant)) return std::nullopt;
  for (const int radius : bandRadii) {
    std::optional<Domains> domains = open(radius);
    if (domains && assign(*domains, nodeOf(shape_.through) + rules_.catalogue->tileOf(variant).layer, variant) &&
        solve(*domains, 0, steps_ - stepsForBand))
      return trimmed(*domains);
  }
  return std::nullopt;
}

} // namespace snapyard::tiles
