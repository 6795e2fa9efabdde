#pragma once

#include "core/assembly/assembly.hpp"
#include "core/base/random.hpp"

#include <algorithm>

namespace snapyard {

/// Draws pieces by their weights, within their least and most counts. It draws each at most once between refills.
class PieceBag {
public:
  explicit PieceBag(const Kit& kit);

  void notePlaced(std::uint32_t kind);
  void noteRemoved(std::uint32_t kind);
  /// How many more its most count allows.
  int roomFor(std::uint32_t kind) const { return pieces_[kind].maxCount - stock_[kind].count; }
  bool hasRoomFor(std::uint32_t kind) const { return roomFor(kind) > 0; }
  /// How many more the kind's least count calls for.
  int shortfallOf(std::uint32_t kind) const { return std::max(0, pieces_[kind].minCount - stock_[kind].count); }

  /// From now on, only these kinds' least counts are owed.
  void owe(const Kinds& kinds);
  /// How many pieces those still call for, and the first kind that is short.
  std::int64_t owed() const { return owed_; }
  const Piece* firstOwed() const;

  /// Takes those of `kinds` that may come next, with `placesLeft` to fill, this one included. A place that others
  /// grow from needs a piece with a second connector. With `urgent`, pieces that are still owed come first.
  void refill(const Kinds& kinds, int placesLeft, bool growsOn, bool urgent, Random& random);
  /// Takes all of `kinds` that are allowed. Those short of their least count come first, if this is their only chance.
  void refillOnce(const Kinds& kinds);
  /// Nothing once the bag is empty.
  std::optional<std::uint32_t> draw(Random& random);

private:
  struct Stock {
    int count = 0;
    bool due = false;
    bool deadEnd = false;
  };

  bool isOwed(std::uint32_t kind) const { return stock_[kind].due && shortfallOf(kind) > 0; }

  const std::vector<Piece>& pieces_;
  std::vector<Stock> stock_;
  std::int64_t owed_ = 0;
  /// Those that are drawn first, and the rest.
  Kinds first_;
  Kinds rest_;
};

} // namespace snapyard
