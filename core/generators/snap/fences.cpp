#include "core/generators/snap/fences.hpp"

#include "core/generators/snap/level_data.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

constexpr double slack = 0.0009;

} // namespace

std::string Breach::inWords() const {
  return fence == bounds ? "leave the bounds" : "enter keep-out box " + std::to_string(fence + 1);
}

Fences::Fences(const Settings& settings) {
  for (const Box& box : boxesOf(settings, "bounds")) bounds_.push_back(OrientedBox::of(box));
  for (const Box& box : boxesOf(settings, "keepOut")) keepOut_.push_back(OrientedBox::of(box));
}

std::optional<Breach> Fences::breachBy(const std::vector<OrientedBox>& colliders, const Pose& pose) const {
  if (bounds_.empty() && keepOut_.empty()) return std::nullopt;
  const Transform transform(pose);
  for (std::size_t index = 0; index < colliders.size(); ++index) {
    const OrientedBox box = colliders[index].moved(transform);
    const auto own = static_cast<std::int32_t>(index);
    if (!bounds_.empty() && !holds(bounds_[0], box, slack)) return Breach{own, Breach::bounds};
    for (std::size_t fence = 0; fence < keepOut_.size(); ++fence)
      if (overlap(box, keepOut_[fence], -slack)) return Breach{own, static_cast<std::int32_t>(fence)};
  }
  return std::nullopt;
}

} // namespace snapyard::snap
