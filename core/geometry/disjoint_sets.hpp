#pragma once

#include <cstdint>
#include <numeric>
#include <vector>

namespace snapyard {

class DisjointSets {
public:
  explicit DisjointSets(std::size_t count) : parents_(count) { std::iota(parents_.begin(), parents_.end(), 0U); }

  std::uint32_t find(std::uint32_t item) {
    while (parents_[item] != item) item = parents_[item] = parents_[parents_[item]];
    return item;
  }
  /// False if they were in one set already.
  bool unite(std::uint32_t a, std::uint32_t b) {
    const std::uint32_t root = find(a);
    const std::uint32_t other = find(b);
    parents_[other] = root;
    return other != root;
  }

private:
  std::vector<std::uint32_t> parents_;
};

} // namespace snapyard
