#include "core/generators/tiles/line_layout.hpp"

#include "core/base/hash.hpp"

#include <numeric>
#include <set>

namespace snapyard::tiles {
namespace {

/// Lanes are drawn in runs of this many, each from its own seed, so that a far lane costs no more than a near one.
constexpr int lanesInRun = 128;
/// Lines that keep a gap would form a regular grid if every free lane started one.
constexpr double greatestChance = 0.75;

std::uint64_t hashOfAll(std::initializer_list<int> parts) {
  Hasher hasher;
  for (const int part : parts) hasher.add(part);
  return hasher.value();
}

/// Whether they all go together, on no more than two courses.
bool shareAWorld(const LineSet& set, std::span<const int> lines) {
  std::set<int> courses;
  for (const int line : lines) {
    courses.insert(set.lines()[line].course);
    if (!std::all_of(lines.begin(), lines.end(), [&](int other) { return set.goTogether(line, other); })) return false;
  }
  return courses.size() <= 2;
}

} // namespace

LineLayout::LineLayout(std::shared_ptr<const LineSet> set, const Rules& rules, std::vector<double> weights,
                       std::int32_t seed)
    : set_(std::move(set)), rules_(&rules), weights_(std::move(weights)), seed_(seed), order_(set_->lines().size()),
      fixed_(coursesOf(rules.grid).size()) {
  std::iota(order_.begin(), order_.end(), 0);
  std::stable_sort(order_.begin(), order_.end(), [&](int a, int b) {
    return std::pair(set_->lines()[a].firm, hashOfAll({seed, a})) >
           std::pair(set_->lines()[b].firm, hashOfAll({seed, b}));
  });
  chooseLines();
}

/// Those that pins need, and then each that goes with all before it.
void LineLayout::chooseLines() {
  std::vector<int> chosen;
  const auto add = [&](int line) {
    if (line == noLine || std::find(chosen.begin(), chosen.end(), line) != chosen.end()) return;
    chosen.push_back(line);
    if (!shareAWorld(*set_, chosen)) chosen.pop_back();
  };
  for (const FixedLanes& lanes : fixed_)
    for (const auto& entry : lanes) add(entry.second);
  for (const int line : order_) add(line);

  // A tile keeps its whole weight though this world lacks some of its turns.
  const Catalogue& catalogue = *rules_->catalogue;
  std::vector<unsigned> turns(catalogue.set.tiles.size());
  const auto note = [&](Variant variant) {
    turns[catalogue.variants[variant].tile] |= 1U << catalogue.variants[variant].turn;
  };
  for (const Mask& placed : set_->placedOnPattern()) placed.forEach(note);
  for (const int line : chosen)
    for (const PlacementRecord::Entry& entry : set_->broughtBy(line)) note(entry.variant);
  std::vector<double> weights = weights_;
  for (int variant = 0; variant < catalogue.count(); ++variant)
    weights[variant] *= 1.0 * turnCount(catalogue.set, catalogue.tileOf(variant)) /
                        std::max(std::popcount(turns[catalogue.variants[variant].tile]), 1);

  odds_.assign(order_.size(), 0);
  for (const int line : chosen) odds_[line] = set_->lines()[line].firm ? oddsOf(line, weights) : 0;
}

/// Such that what the line brings covers the share of the plane that its weights ask for.
double LineLayout::oddsOf(int line, const std::vector<double>& weights) const {
  const Catalogue& catalogue = *rules_->catalogue;
  const EndlessLine& shape = set_->lines()[line];
  // Its scarcest layer decides: a common prop does not make the rare ground that carries it common.
  double least = std::numeric_limits<double>::infinity();
  for (int layer = 0; layer < rules_->layers; ++layer) {
    double odds = 0;
    Mask brought(rules_->count);
    for (const auto& [phase, variant] : set_->broughtBy(line)) {
      if (catalogue.tileOf(variant).layer != layer) continue;
      double rivals = 0;
      (set_->placedOnPattern()[phase] & rules_->ofLayer[layer]).forEach([&](Variant rival) {
        rivals += weights[rival];
      });
      odds += weights[variant] / rivals / set_->pattern().rect.area();
      brought.add(variant);
    }
    const auto cells = std::count_if(shape.band.values.begin(), shape.band.values.end(),
                                     [&](Variant variant) { return brought.has(variant); });
    if (cells > 0) least = std::min(least, odds * set_->period() * shape.length() / static_cast<double>(cells));
  }
  return least;
}

/// With what pins have fixed on that course. The same line in the same place is no clash.
bool LineLayout::clashes(int course, const LaidLine& laid) const {
  const FixedLanes& lanes = fixed_[course];
  const int end = laid.firstLane + widthOf(laid.line);
  for (auto entry = lanes.lower_bound(laid.firstLane - widestLine - set_->gap(course));
       entry != lanes.end() && entry->first < end + set_->gap(course); ++entry) {
    const auto [lane, line] = *entry;
    const int gap = line == noLine || laid.line == noLine ? 0 : set_->gap(course);
    if (lane < end + gap && laid.firstLane < lane + widthOf(line) + gap &&
        (lane != laid.firstLane || line != laid.line))
      return true;
  }
  return false;
}

void LineLayout::drawRun(int course, int run, std::vector<LaidLine>& laid) const {
  const int gap = set_->gap(course);
  const int end = (run + 1) * lanesInRun;
  const std::uint64_t salt = hashOfAll({seed_, course, run});
  for (int lane = run * lanesInRun; lane < end; ++lane) {
    const auto oddsHere = [&](int line) {
      const EndlessLine& shape = set_->lines()[line];
      const bool fits = shape.course == course && floorModulo(lane - shape.firstLane, set_->period()) == 0;
      return fits && lane + shape.width() + gap <= end ? odds_[line] : 0;
    };
    double total = 0;
    for (const int line : order_) total += oddsHere(line);
    const double fraction =
        static_cast<double>(mixBits(salt + static_cast<std::uint64_t>(end - lane)) >> 11U) * 0x1p-53;
    // A gap is a lane of the pattern too, which makes up for the odds being taken as a chance.
    double left = fraction * (gap == 0 ? 1 + total : std::max(1.0, total / greatestChance));
    const auto drawn =
        std::find_if(order_.begin(), order_.end(), [&](int line) { return (left -= oddsHere(line)) < 0; });
    if (drawn == order_.end()) continue;
    if (!clashes(course, {*drawn, lane})) laid.push_back({*drawn, lane});
    lane += widthOf(*drawn) + gap - 1;
  }
}

std::vector<LaidLine> LineLayout::linesOver(const Rect& rect) const {
  std::vector<LaidLine> laid;
  for (int course = 0; course < std::ssize(fixed_); ++course) {
    const auto [first, last] = coursesOf(rules_->grid)[course].lanesOver(rect);
    const auto isDrawn = [&](int line) { return odds_[line] > 0 && set_->lines()[line].course == course; };
    if (std::any_of(order_.begin(), order_.end(), isDrawn))
      for (int run = floorDivide(first, lanesInRun); run <= floorDivide(last, lanesInRun); ++run)
        drawRun(course, run, laid);
    for (auto entry = fixed_[course].lower_bound(first - widestLine);
         entry != fixed_[course].end() && entry->first <= last; ++entry)
      if (entry->second != noLine) laid.push_back({entry->second, entry->first});
  }
  std::erase_if(laid, [&](const LaidLine& each) {
    const auto [first, last] = set_->courseOf(each.line).lanesOver(rect);
    return each.firstLane > last || each.firstLane + widthOf(each.line) <= first;
  });
  return laid;
}

Patch LineLayout::over(const Rect& rect) const { return set_->paint(rect, linesOver(rect)); }

/// Each way of laying a line over the cell that the earlier pins allow.
std::vector<LaidLine> LineLayout::linesThrough(Cell cell) const {
  std::vector<LaidLine> options;
  for (const int line : order_) {
    const EndlessLine& shape = set_->lines()[line];
    const int lane = set_->courseOf(line).laneOf(cell);
    for (int first = lane - shape.width() + 1; first <= lane; ++first)
      if (floorModulo(first - shape.firstLane, set_->period()) == 0 && !clashes(shape.course, {line, first}))
        options.push_back({line, first});
  }
  return options;
}

bool LineLayout::canMeet(const Demand& pin, BlockSolver& solver) const {
  const std::vector<LaidLine> near = linesOver(Rect::around(pin.cell, usualTrialRadius + 1));
  return tryToMeet(
             pin, [&](const Rect& rect) { return set_->paint(rect, near); }, solver, usualTrialRadius)
      .has_value();
}

/// Fixes those lines, and leaves bare the cell's other lanes where they are still free.
void LineLayout::fixLanes(Cell cell, std::span<const LaidLine> laid) {
  for (const LaidLine& each : laid) fixed_[set_->lines()[each.line].course][each.firstLane] = each.line;
  for (int course = 0; course < std::ssize(fixed_); ++course)
    if (const int lane = coursesOf(rules_->grid)[course].laneOf(cell); !clashes(course, {noLine, lane}))
      fixed_[course][lane] = noLine;
}

bool LineLayout::tryWith(std::span<const LaidLine> laid, const Demand& pin, BlockSolver& solver) {
  std::set<int> needed;
  for (const FixedLanes& lanes : fixed_)
    for (const auto& entry : lanes) needed.insert(entry.second);
  for (const LaidLine& each : laid) needed.insert(each.line);
  needed.erase(noLine);
  if (!shareAWorld(*set_, std::vector(needed.begin(), needed.end()))) return false;
  LineLayout changed = *this;
  changed.fixLanes(pin.cell, laid);
  changed.chooseLines();
  if (!changed.canMeet(pin, solver)) return false;
  *this = std::move(changed);
  return true;
}

bool LineLayout::makeRoomFor(const Demand& pin, BlockSolver& solver) {
  if (canMeet(pin, solver)) {
    fixLanes(pin.cell, linesOver(Rect::around(pin.cell, 0)));
    return true;
  }
  if (tryWith({}, pin, solver)) return true;
  const std::vector<LaidLine> options = linesThrough(pin.cell);
  for (const LaidLine& option : options)
    if (tryWith({&option, 1}, pin, solver)) return true;
  for (const LaidLine& a : options)
    for (const LaidLine& b : options)
      if (set_->lines()[a.line].course < set_->lines()[b.line].course && tryWith(std::array{a, b}, pin, solver))
        return true;
  return false;
}

} // namespace snapyard::tiles
