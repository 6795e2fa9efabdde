#include "core/generators/tiles/background.hpp"

#include "core/base/hash.hpp"
#include "core/generators/tiles/patterns.hpp"

namespace snapyard::tiles {
namespace {

constexpr std::size_t mostChoices = 6;
/// For pins: how many choices and offsets are tried, and after how many misses each is given up.
constexpr int mostArrangements = 16;
constexpr int mostMissedPins = 8;

std::string whyNoPattern(const Rules& rules) {
  if (rules.live.count() > 0)
    return "No background was found: the search met no pattern of up to " + std::to_string(longestPeriod) + " by " +
           std::to_string(longestPeriod) +
           " cells that repeats without conflicts. Add a tile that fits itself on all sides.";
  // The cause lies with a variant that nothing at all fits, if there is one.
  Variant blamed = 0;
  for (int variant = rules.count - 1; variant >= 0; --variant)
    if (rules.beside(variant, rules.deadEnd[variant]).count() == 0) blamed = static_cast<Variant>(variant);
  return "There is no background, because these tiles cannot fill the plane. For " +
         inQuotes(rules.catalogue->nameOf(blamed)) + ", " + rules.whyNotLive(blamed) +
         "; and so on for all the others.";
}

Background::Sample sampleOf(const Patch& pattern) {
  Background::Sample sample{[pattern](const Rect& rect) { return pattern.repeatedOver(rect); }};
  for (int index = 0; index < pattern.rect.area(); ++index) sample.cells.push_back(pattern.rect.cellAt(index));
  return sample;
}

} // namespace

Background::Background(const Rules& rules, BlockSolver& solver, std::int32_t seed, const Revision& revision,
                       std::span<const Demand> pins)
    : rules_(rules) {
  std::vector<Patch> patterns = bestPatterns(rules, solver);
  if (patterns.empty()) {
    problem_ = whyNoPattern(rules);
  } else if (revision.drawsEndlessLines) {
    findChoices(std::move(patterns), solver);
    choose(solver, seed, pins);
  } else {
    pattern_ = enlargedPattern(std::move(patterns[0]), rules, solver, seed);
  }
}

void Background::findChoices(std::vector<Patch> patterns, BlockSolver& solver) {
  Mask placed(rules_.count);
  const auto isNew = [&](const Patch& pattern) {
    return (Mask::of(rules_.count, pattern.values) & placed).count() == 0;
  };
  for (Patch& pattern : patterns) {
    if (!isNew(pattern) || choices_.size() == mostChoices) continue;
    placed |= choices_.emplace_back(std::make_shared<const LineSet>(rules_, solver, std::move(pattern)))->placed();
  }
  if (placed == rules_.live) return;
  // Most of the set may have nothing to do with the small patterns, and repeat only in a larger one.
  Patch larger = enlargedPattern(choices_[0]->pattern(), rules_, solver, 0);
  if (isNew(larger) && openWithin(larger, rules_).count() > placed.count())
    choices_ = {std::make_shared<const LineSet>(rules_, solver, std::move(larger))};
}

/// The seed picks a choice and an offset. If a pin cannot be met there, the next ones are tried.
void Background::choose(BlockSolver& solver, std::int32_t seed, std::span<const Demand> pins) {
  std::vector<std::pair<std::shared_ptr<const LineSet>, Cell>> arrangements;
  for (const auto& choice : choices_)
    for (int phase = 0; phase < (choice->isPhaseLocked() ? choice->pattern().rect.area() : 1); ++phase)
      arrangements.emplace_back(choice, choice->pattern().rect.cellAt(phase));
  const std::uint64_t first = mixBits(static_cast<std::uint32_t>(seed) + std::uint64_t{1});
  int fewestMissed = mostMissedPins + 1;
  for (int tried = 0; tried < std::min<int>(mostArrangements, std::ssize(arrangements)) && fewestMissed > 0; ++tried) {
    const auto& [choice, offset] = arrangements[static_cast<std::size_t>((first + tried) % arrangements.size())];
    LineLayout lines(choice, rules_, solver.weights, seed);
    int missed = 0;
    if (arrangements.size() > 1 || !choice->lines().empty())
      for (const Demand& pin : pins)
        if (missed < mostMissedPins && !lines.makeRoomFor({pin.cell + offset, pin.allowed}, solver)) ++missed;
    if (missed >= fewestMissed) continue;
    fewestMissed = missed;
    chosen_ = choice;
    lines_ = std::move(lines);
    offset_ = offset;
  }
  pattern_ = chosen_->pattern();
}

Patch Background::over(const Rect& rect) const {
  Patch patch = lines_ ? lines_->over(rect.moved(offset_)) : pattern_.repeatedOver(rect);
  patch.rect = rect;
  return patch;
}

Mask Background::variants() const {
  Mask all = Mask::of(rules_.count, pattern_.values);
  if (chosen_)
    for (const EndlessLine& line : chosen_->lines()) all |= Mask::of(rules_.count, line.band.values);
  return all;
}

std::vector<Background::Sample> Background::samples() const {
  if (choices_.empty()) return {sampleOf(pattern_)};
  std::vector<Sample> samples;
  for (const auto& set : choices_) {
    const auto add = [&](const std::vector<LaidLine>& laid, const auto& cells) {
      samples.push_back({{}, cells});
      samples.back().ground = [set, laid](const Rect& rect) { return set->paint(rect, laid); };
    };
    samples.push_back(sampleOf(set->pattern()));
    const std::vector<EndlessLine>& lines = set->lines();
    for (int first = 0; first < std::ssize(lines); ++first) {
      const LaidLine a{first, lines[first].firstLane};
      add({a}, set->cellsOf(a));
      for (int second = 0; second < std::ssize(lines); ++second)
        if (const LaidLine b{second, lines[second].firstLane};
            lines[first].course < lines[second].course && set->goTogether(first, second))
          add({a, b}, set->cellsOf(a, b));
    }
  }
  return samples;
}

} // namespace snapyard::tiles
