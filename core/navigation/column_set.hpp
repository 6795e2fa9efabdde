#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

namespace snapyard::navigation {

/// Some of the columns of one row of a tile, counted from its window's western edge.
class ColumnSet {
public:
  static constexpr int capacity = 256;

  /// From `from` to just before `to`.
  static ColumnSet between(int from, int to) {
    ColumnSet set;
    for (int word = from / bits; word * bits < to; ++word)
      set.words_[word] = (all << std::max(from - word * bits, 0)) & (all >> std::max((word + 1) * bits - to, 0));
    return set;
  }

  void add(int column) { words_[column / bits] |= Word{1} << (column % bits); }
  bool has(int column) const { return (words_[column / bits] >> (column % bits) & 1U) != 0; }
  bool empty() const { return (words_[0] | words_[1] | words_[2] | words_[3]) == 0; }

  ColumnSet operator&(const ColumnSet& other) const {
    return combined(other, [](Word a, Word b) { return a & b; });
  }
  ColumnSet operator|(const ColumnSet& other) const {
    return combined(other, [](Word a, Word b) { return a | b; });
  }
  ColumnSet operator-(const ColumnSet& other) const {
    return combined(other, [](Word a, Word b) { return a & ~b; });
  }
  ColumnSet& operator|=(const ColumnSet& other) { return *this = *this | other; }

  ColumnSet movedEast() const {
    ColumnSet set;
    for (int word = 0; word < count; ++word)
      set.words_[word] = words_[word] << 1U | (word > 0 ? words_[word - 1] >> (bits - 1) : 0);
    return set;
  }
  ColumnSet movedWest() const {
    ColumnSet set;
    for (int word = 0; word < count; ++word)
      set.words_[word] = words_[word] >> 1U | (word + 1 < count ? words_[word + 1] << (bits - 1) : 0);
    return set;
  }

  /// From west to east.
  template <typename Visit> void forEach(const Visit& visit) const {
    for (int word = 0; word < count; ++word)
      for (Word left = words_[word]; left != 0; left &= left - 1) visit(word * bits + std::countr_zero(left));
  }
  /// Calls `visit(from, to)` for each stretch of neighbours. The last column of the capacity is in none.
  template <typename Visit> void forEachStretch(const Visit& visit) const {
    int from = -1;
    combined(movedEast(), [](Word a, Word b) { return a ^ b; }).forEach([&](int column) {
      if (from >= 0) visit(from, column);
      from = from < 0 ? column : -1;
    });
  }

private:
  using Word = std::uint64_t;
  static constexpr int bits = 64;
  static constexpr int count = capacity / bits;
  static constexpr Word all = ~Word{0};

  template <typename Combine> ColumnSet combined(const ColumnSet& other, const Combine& combine) const {
    ColumnSet set;
    for (int word = 0; word < count; ++word) set.words_[word] = combine(words_[word], other.words_[word]);
    return set;
  }

  std::array<Word, count> words_{};
};

} // namespace snapyard::navigation
