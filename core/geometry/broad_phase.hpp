#pragma once

#include "core/geometry/vectors.hpp"

#include <cmath>
#include <cstdint>
#include <vector>

namespace snapyard {

/// Finds the items whose bounds touch a query, in time that does not grow with their number.
/// It is an endless grid folded into a hash table; cells that share a bucket only cost a bounds test.
class BroadPhase {
public:
  /// Works best when a cell is a little larger than a typical item.
  explicit BroadPhase(const Vec3& cellSize);

  /// Call before the first `add`.
  void reserve(std::size_t items);
  /// Items are numbered from 0 in the order added.
  void add(const Bounds& bounds);
  void removeLast();

  /// Calls `test(item)` for items that touch `query`, perhaps twice for one, until a call returns true.
  template <typename Test> bool any(const Bounds& query, Test&& test) const {
    return anyBucket(query, [&](std::size_t bucket) {
      for (std::uint32_t at = buckets_[bucket]; at != none; at = entries_[at].next)
        if (items_[entries_[at].item].touches(query) && test(entries_[at].item)) return true;
      return false;
    });
  }

private:
  static constexpr std::uint32_t none = UINT32_MAX;

  struct Entry {
    std::uint32_t item;
    std::uint32_t next;
  };

  template <typename Visit> bool anyBucket(const Bounds& bounds, Visit&& visit) const {
    if (bounds.empty()) return false;
    using Cell = glm::vec<3, std::int64_t>;
    const Cell low(glm::floor(bounds.low * cellsPerMetre_));
    const Cell high(glm::floor(bounds.high * cellsPerMetre_));
    for (std::int64_t y = low.y; y <= high.y; ++y) {
      for (std::int64_t z = low.z; z <= high.z; ++z) {
        // Neighbours along x land in neighbouring buckets, which spares cache misses.
        const std::uint64_t row = (static_cast<std::uint64_t>(y) * 0xd6e8feb86659fd93ULL +
                                   static_cast<std::uint64_t>(z) * 0x9e3779b97f4a7c15ULL) >>
                                  32U;
        for (std::int64_t x = low.x; x <= high.x; ++x)
          if (visit(static_cast<std::size_t>(row + static_cast<std::uint64_t>(x)) & (buckets_.size() - 1))) return true;
      }
    }
    return false;
  }

  void link(std::uint32_t item);

  Vec3 cellsPerMetre_;
  std::vector<Bounds> items_;
  std::vector<Entry> entries_;
  /// The newest entry of each bucket. The size is a power of two.
  std::vector<std::uint32_t> buckets_;
};

} // namespace snapyard
