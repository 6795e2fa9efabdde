#pragma once

#include "core/generators/tiles/grid.hpp"

#include <algorithm>
#include <bit>

namespace snapyard::tiles {

using Word = std::uint64_t;

/// Calls `visit` with each variant of a bit set, in order.
template <typename Visit> void forEachBit(const Word* bits, int words, Visit visit) {
  for (int word = 0; word < words; ++word)
    for (Word rest = bits[word]; rest != 0; rest &= rest - 1)
      visit(static_cast<Variant>(word * 64 + std::countr_zero(rest)));
}

/// A set of variants, a bit for each.
struct Mask {
  explicit Mask(int variants = 0) : words(static_cast<std::size_t>((variants + 63) / 64)) {}

  template <typename Test> static Mask where(int variants, Test test) {
    Mask mask(variants);
    for (int variant = 0; variant < variants; ++variant)
      if (test(static_cast<Variant>(variant))) mask.add(variant);
    return mask;
  }

  static Mask of(int variants, const std::vector<Variant>& members) {
    Mask mask(variants);
    for (const Variant member : members) mask.add(member);
    return mask;
  }

  bool has(int variant) const { return (words[variant / 64] >> (variant % 64) & 1U) != 0; }
  void add(int variant) { words[variant / 64] |= Word{1} << (variant % 64); }
  void remove(int variant) { words[variant / 64] &= ~(Word{1} << (variant % 64)); }
  int count() const {
    int total = 0;
    for (const Word word : words) total += std::popcount(word);
    return total;
  }
  Mask& operator&=(const Mask& other) {
    for (std::size_t word = 0; word < words.size(); ++word) words[word] &= other.words[word];
    return *this;
  }
  Mask& operator|=(const Mask& other) {
    for (std::size_t word = 0; word < words.size(); ++word) words[word] |= other.words[word];
    return *this;
  }
  Mask operator&(const Mask& other) const { return Mask(*this) &= other; }
  template <typename Visit> void forEach(Visit visit) const {
    forEachBit(words.data(), static_cast<int>(words.size()), visit);
  }

  std::vector<Variant> members() const {
    std::vector<Variant> all;
    forEach([&](Variant variant) { all.push_back(variant); });
    return all;
  }

  auto operator<=>(const Mask&) const = default;

  std::vector<Word> words;
};

} // namespace snapyard::tiles
