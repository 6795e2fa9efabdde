#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace snapyard {

/// Marsaglia's xorshift128, seeded and bounded as the paper's prototype does it. Links depend on every bit.
class Random {
public:
  explicit Random(std::int32_t seed)
      : x_(static_cast<std::uint32_t>(seed)), y_(spread(x_)), z_(spread(y_)), w_(spread(z_)) {}

  std::uint32_t next() {
    const std::uint32_t t = x_ ^ (x_ << 11U);
    x_ = y_;
    y_ = z_;
    z_ = w_;
    w_ = w_ ^ (w_ >> 19U) ^ t ^ (t >> 8U);
    return w_;
  }

  /// From [0, count). Takes a step even when there is one choice.
  std::uint32_t below(std::size_t count) { return next() % static_cast<std::uint32_t>(count); }

  /// From [from, to).
  int between(int from, int to) { return from + static_cast<int>(below(static_cast<std::size_t>(to - from))); }

  /// From [0, 1).
  double fraction() { return next() / 4294967296.0; }

private:
  static std::uint32_t spread(std::uint32_t word) { return word * 1812433253U + 1U; }

  std::uint32_t x_, y_, z_, w_;
};

/// Fisher and Yates's, the same on every platform.
template <typename Item> void shuffle(std::vector<Item>& items, Random& random) {
  for (std::size_t left = items.size(); left > 1; --left) std::swap(items[left - 1], items[random.below(left)]);
}

} // namespace snapyard
