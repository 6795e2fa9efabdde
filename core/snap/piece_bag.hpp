#pragma once

#include "core/base/random.hpp"
#include "core/snap/piece_lists.hpp"

namespace snapyard::snap {

/// Draws pieces by their weights, within their least and most counts. It draws each at most once between refills.
class PieceBag {
public:
  explicit PieceBag(const GeneratorInput& input);

  void notePlaced(std::uint32_t kind);
  void noteRemoved(std::uint32_t kind);

  /// Takes those of `kinds` that may come next, with `placesLeft` to fill, this one included. A place that others
  /// grow from needs a piece with a second connector. With `urgent`, pieces that are still owed come first.
  void refill(const Kinds& kinds, int placesLeft, bool growsOn, bool urgent, Random& random);
  /// Nothing once the bag is empty.
  std::optional<std::uint32_t> draw(Random& random);

  /// One of `kinds` that is allowed at all. One that can only start the map, and is owed, comes first.
  std::optional<std::uint32_t> drawStarter(const Kinds& kinds, Random& random);

  /// How many pieces the least counts still call for, and the first kind that is short.
  std::int64_t owed() const { return owed_; }
  const Piece* firstOwed() const;

  /// Why the counts cannot be met in a map of this size, if that can be told without a search.
  std::optional<std::string> whyImpossible(const Kinds& drawn, const Kinds& starters, int size) const;

private:
  bool isOwed(std::uint32_t kind) const { return counts_[kind] < pieces_[kind].minCount; }

  const std::vector<Piece>& pieces_;
  std::vector<int> counts_;
  std::int64_t owed_ = 0;
  /// Those that are drawn first, and the rest.
  Kinds first_;
  Kinds rest_;
};

} // namespace snapyard::snap
