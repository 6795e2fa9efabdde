#include "core/assembly/limits.hpp"

namespace snapyard {

std::string Crossing::inWords() const {
  return limit == bounds ? "leave the bounds" : "enter keep-out box " + std::to_string(limit + 1);
}

Limits::Limits(const std::vector<Box>& bounds, const std::vector<Box>& keepOut) {
  for (const Box& box : bounds) bounds_.push_back(OrientedBox::of(box));
  for (const Box& box : keepOut) keepOut_.push_back(OrientedBox::of(box));
}

std::optional<Crossing> Limits::crossingBy(const std::vector<OrientedBox>& colliders, const Pose& pose) const {
  constexpr double slack = 0.0009;
  if (bounds_.empty() && keepOut_.empty()) return std::nullopt;
  const Transform transform(pose);
  for (std::uint32_t own = 0; own < colliders.size(); ++own) {
    const OrientedBox box = colliders[own].moved(transform);
    if (!bounds_.empty() && !holds(bounds_[0], box, slack)) return Crossing{own, Crossing::bounds};
    for (std::size_t limit = 0; limit < keepOut_.size(); ++limit)
      if (overlap(box, keepOut_[limit], -slack)) return Crossing{own, static_cast<std::int32_t>(limit)};
  }
  return std::nullopt;
}

} // namespace snapyard
