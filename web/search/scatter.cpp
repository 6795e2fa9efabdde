#include "web/search/scatter.hpp"

#include "core/base/hash.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

constexpr double mostBins = 40;
constexpr double mostTicks = 8;
/// More would not fit in one list of ImGui's vertices.
constexpr std::size_t mostMarks = 2200;

/// 1, 2 or 5 times a power of ten.
double roundStep(double least) {
  for (double power = 1e-6;; power *= 10)
    for (const double factor : {1, 2, 5})
      if (factor * power >= least * (1 - 1e-9)) return factor * power;
}

Scatter::Axis axisOf(const std::vector<Scatter::Mark>& marks, int axis, Metric::Unit unit) {
  double least = marks.front().values[axis];
  double most = least;
  bool whole = unit != Metric::Unit::Share;
  for (const Scatter::Mark& mark : marks) {
    least = std::min(least, mark.values[axis]);
    most = std::max(most, mark.values[axis]);
    whole = whole && mark.values[axis] == std::floor(mark.values[axis]);
  }
  // Whole numbers stand in the middle of their bins, and each bin holds as many of them as the next.
  const double span = std::max(most - least, whole ? 1 : 0.01);
  const double width = whole ? std::ceil((span + 1) / mostBins) : span / (mostBins - 1);
  const double low = least - (whole ? 0.5 : width / 2);
  const double count = std::floor((most - low) / width) + 1;
  Scatter::Axis made{low, low + count * width, std::max(roundStep(span / mostTicks), whole ? 1.0 : 0.0)};
  made.spread = whole ? 0.6 : 0;
  made.bins.resize(static_cast<std::size_t>(count));
  for (const Scatter::Mark& mark : marks)
    ++made.bins[static_cast<std::size_t>((mark.values[axis] - low) / width)][static_cast<std::size_t>(mark.end)];
  return made;
}

} // namespace

Scatter::Scatter(const std::vector<search::Row>& rows, const search::Metrics& metrics,
                 std::array<std::size_t, 2> chosen) {
  for (const search::Row& row : rows) {
    ++ends[static_cast<std::size_t>(row.end)];
    const std::optional<double>& x = row.values[chosen[0]];
    const std::optional<double>& y = row.values[chosen[1]];
    if (x && y) marks.push_back({{*x, *y}, row.seed, row.end, row.qualifies, 1});
    missing += x && y ? 0 : 1;
  }
  if (marks.empty()) return;
  axes = {axisOf(marks, 0, metrics[chosen[0]].unit), axisOf(marks, 1, metrics[chosen[1]].unit)};
  for (Mark& mark : marks) {
    const std::uint64_t bits = mixBits(static_cast<std::uint32_t>(mark.seed));
    mark.place =
        mark.values + (Vec2(bits & 255U, bits >> 8U & 255U) / 255.0 - 0.5) * Vec2(axes[0].spread, axes[1].spread);
  }
  for (int cells = 192; cells == 192 || marks.size() > mostMarks; cells /= 2) {
    const auto cellOf = [&](const Mark& mark) {
      const auto along = [&](std::size_t axis, double value) {
        return static_cast<int>(axes[axis].shareOf(value) * cells);
      };
      return (((mark.qualifies ? 4 : 0) + 3 - static_cast<int>(mark.end)) * 256 + along(0, mark.place.x)) * 256 +
             along(1, mark.place.y);
    };
    std::map<int, Mark> merged;
    for (const Mark& mark : marks) {
      const auto [entry, isNew] = merged.emplace(cellOf(mark), mark);
      if (isNew) continue;
      const int count = entry->second.count + mark.count;
      if (mark.seed < entry->second.seed) entry->second = mark;
      entry->second.count = count;
    }
    marks.clear();
    for (const auto& [cell, mark] : merged) marks.push_back(mark);
  }
}

} // namespace snapyard::web
