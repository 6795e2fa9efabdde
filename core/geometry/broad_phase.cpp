#include "core/geometry/broad_phase.hpp"

#include <bit>

namespace snapyard {

BroadPhase::BroadPhase(const Vec3& cellSize) : cellsPerMetre_(1.0 / cellSize), buckets_(1, none) {}

void BroadPhase::reserve(std::size_t items) {
  constexpr std::size_t usualCellsPerItem = 4;
  items_.reserve(items);
  entries_.reserve(usualCellsPerItem * items);
  buckets_.assign(std::bit_ceil(usualCellsPerItem * items), none);
}

void BroadPhase::add(const Bounds& bounds) {
  items_.push_back(bounds);
  if (entries_.size() <= 2 * buckets_.size()) {
    link(static_cast<std::uint32_t>(items_.size() - 1));
    return;
  }
  buckets_.assign(buckets_.size() * 4, none);
  entries_.clear();
  for (std::uint32_t item = 0; item < items_.size(); ++item) link(item);
}

void BroadPhase::removeLast() {
  // Its entries are the newest of their buckets, and the last of all.
  std::size_t removed = 0;
  anyBucket(items_.back(), [&](std::size_t bucket) {
    buckets_[bucket] = entries_[buckets_[bucket]].next;
    ++removed;
    return false;
  });
  entries_.resize(entries_.size() - removed);
  items_.pop_back();
}

void BroadPhase::link(std::uint32_t item) {
  anyBucket(items_[item], [&](std::size_t bucket) {
    entries_.push_back({item, buckets_[bucket]});
    buckets_[bucket] = static_cast<std::uint32_t>(entries_.size() - 1);
    return false;
  });
}

} // namespace snapyard
