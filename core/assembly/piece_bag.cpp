#include "core/assembly/piece_bag.hpp"

namespace snapyard {

PieceBag::PieceBag(const Kit& kit) : pieces_(kit.pieces), stock_(pieces_.size()) {
  for (std::size_t kind = 0; kind < pieces_.size(); ++kind) stock_[kind].deadEnd = doorwaysOf(pieces_[kind]) < 2;
}

void PieceBag::owe(const Kinds& kinds) {
  for (Stock& stock : stock_) stock.due = false;
  owed_ = 0;
  for (const std::uint32_t kind : kinds) {
    stock_[kind].due = true;
    owed_ += shortfallOf(kind);
  }
}

void PieceBag::notePlaced(std::uint32_t kind) {
  owed_ -= isOwed(kind) ? 1 : 0;
  ++stock_[kind].count;
}

void PieceBag::noteRemoved(std::uint32_t kind) {
  --stock_[kind].count;
  owed_ += isOwed(kind) ? 1 : 0;
}

void PieceBag::refill(const Kinds& kinds, int placesLeft, bool growsOn, bool urgent, Random& random) {
  // Owed pieces are spread through the map, and come at twice the pace that would only just do.
  const bool owedFirst = owed_ > 0 && (urgent || random.below(static_cast<std::size_t>(placesLeft)) < 2 * owed_);
  first_.clear();
  rest_.clear();
  for (const std::uint32_t kind : kinds) {
    const Piece& piece = pieces_[kind];
    if (!hasRoomFor(kind) || (growsOn && stock_[kind].deadEnd)) continue;
    if (isOwed(kind)) {
      // A dead end has few places to go, so it takes any that is offered.
      (owedFirst || stock_[kind].deadEnd || piece.weight == 0 ? first_ : rest_).push_back(kind);
    } else if (owed_ < placesLeft && piece.weight > 0) {
      rest_.push_back(kind);
    }
  }
}

std::optional<std::uint32_t> PieceBag::draw(Random& random) {
  Kinds& from = first_.empty() ? rest_ : first_;
  if (from.empty()) return std::nullopt;
  const auto weightOf = [&](std::uint32_t kind) { return &from == &first_ ? 1 : pieces_[kind].weight; };
  double total = 0;
  for (const std::uint32_t kind : from) total += weightOf(kind);
  double mark = random.fraction() * total;
  auto drawn = from.begin();
  for (; drawn + 1 != from.end() && mark >= weightOf(*drawn); ++drawn) mark -= weightOf(*drawn);
  const std::uint32_t kind = *drawn;
  from.erase(drawn);
  return kind;
}

void PieceBag::refillOnce(const Kinds& kinds) {
  first_.clear();
  rest_.clear();
  for (const std::uint32_t kind : kinds) {
    const Piece& piece = pieces_[kind];
    const bool onlyChance =
        piece.starter == Starter::Only || piece.goal || piece.role != Role::Structure || piece.weight == 0;
    if (onlyChance && shortfallOf(kind) > 0) {
      first_.push_back(kind);
    } else if (hasRoomFor(kind) && piece.weight > 0) {
      rest_.push_back(kind);
    }
  }
}

const Piece* PieceBag::firstOwed() const {
  for (std::uint32_t kind = 0; kind < pieces_.size(); ++kind)
    if (isOwed(kind)) return &pieces_[kind];
  return nullptr;
}

} // namespace snapyard
