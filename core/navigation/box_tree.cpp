#include "core/navigation/box_tree.hpp"

#include <algorithm>
#include <numeric>

namespace snapyard::navigation {
namespace {

constexpr std::uint32_t mostInLeaf = 4;
/// Far more than rounding, so that no box hides what touches its items.
constexpr double padding = 1e-4;

} // namespace

BoxTree::BoxTree(const std::vector<Bounds>& boxes) : items_(boxes.size()) {
  std::iota(items_.begin(), items_.end(), 0U);
  if (!boxes.empty()) build(boxes, 0, static_cast<std::uint32_t>(boxes.size()));
}

std::vector<std::uint32_t> BoxTree::touching(const Bounds& range) const {
  std::vector<std::uint32_t> found;
  any([&](const Bounds& box) { return box.touches(range); },
      [&](std::uint32_t item) {
        found.push_back(item);
        return false;
      });
  std::sort(found.begin(), found.end());
  return found;
}

void BoxTree::build(const std::vector<Bounds>& boxes, std::uint32_t first, std::uint32_t end) {
  Bounds all;
  Bounds centers;
  for (std::uint32_t item = first; item < end; ++item) {
    all.include(boxes[items_[item]]);
    centers.include(boxes[items_[item]].center());
  }
  const std::size_t index = nodes_.size();
  const bool leaf = end - first <= mostInLeaf;
  nodes_.push_back({all.grown(padding), 0, first, leaf ? end : first});
  if (!leaf) {
    const Vec3 size = centers.size();
    const int axis = size.x >= std::max(size.y, size.z) ? 0 : size.y > size.z ? 1 : 2;
    const std::uint32_t middle = first + (end - first) / 2;
    const auto place = [&](std::uint32_t item) { return boxes[item].low[axis] + boxes[item].high[axis]; };
    std::nth_element(items_.data() + first, items_.data() + middle, items_.data() + end,
                     [&](std::uint32_t a, std::uint32_t b) { return place(a) < place(b); });
    build(boxes, first, middle);
    build(boxes, middle, end);
  }
  nodes_[index].after = static_cast<std::uint32_t>(nodes_.size());
}

} // namespace snapyard::navigation
