#include "core/geometry/broad_phase.hpp"

namespace snapyard {

BroadPhase::BroadPhase(const Vec3& cellSize) : cellsPerMetre_(1.0 / cellSize), buckets_(512, none) {}

void BroadPhase::add(const Bounds& bounds) {
  items_.push_back(bounds);
  if (entries_.size() <= buckets_.size()) {
    link(static_cast<std::uint32_t>(items_.size() - 1));
    return;
  }
  buckets_.assign(buckets_.size() * 4, none);
  entries_.clear();
  for (std::uint32_t item = 0; item < items_.size(); ++item) link(item);
}

void BroadPhase::link(std::uint32_t item) {
  anyBucket(items_[item], [&](std::size_t bucket) {
    entries_.push_back({item, buckets_[bucket]});
    buckets_[bucket] = static_cast<std::uint32_t>(entries_.size() - 1);
    return false;
  });
}

} // namespace snapyard
