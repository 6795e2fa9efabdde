#include "core/learn/widths.hpp"

#include <algorithm>

namespace snapyard::learn {
namespace {

/// Trim and posts make doorways of one size differ: by this ratio from the next, and by this from first to last.
constexpr double widestStep = 1.22;
constexpr double widestRange = 1.45;

double misfitOf(const WidthClasses::Class& range, double width) {
  return std::max({range.narrowest / width, width / range.widest, 1.0});
}

} // namespace

WidthClasses::WidthClasses(std::vector<double> widths) {
  std::sort(widths.begin(), widths.end());
  if (!widths.empty()) add(widths, 0, widths.size() - 1);
}

void WidthClasses::add(const std::vector<double>& sorted, std::size_t first, std::size_t last) {
  std::size_t gap = first;
  const auto stepAfter = [&](std::size_t index) { return sorted[index + 1] / sorted[index]; };
  for (std::size_t index = first; index < last; ++index)
    if (stepAfter(index) > stepAfter(gap)) gap = index;
  if (first == last || (stepAfter(gap) <= widestStep && sorted[last] <= widestRange * sorted[first]))
    return classes_.push_back({sorted[first], sorted[last]});
  add(sorted, first, gap);
  add(sorted, gap + 1, last);
}

std::size_t WidthClasses::classOf(double width) const {
  const auto isNearer = [&](const Class& a, const Class& b) { return misfitOf(a, width) < misfitOf(b, width); };
  return static_cast<std::size_t>(std::min_element(classes_.begin(), classes_.end(), isNearer) - classes_.begin());
}

bool WidthClasses::has(double width) const {
  return !classes_.empty() && misfitOf(classes_[classOf(width)], width) <= widestStep;
}

} // namespace snapyard::learn
