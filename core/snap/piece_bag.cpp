#include "core/snap/piece_bag.hpp"

#include <algorithm>

namespace snapyard::snap {
namespace {

bool holds(const Kinds& kinds, std::uint32_t kind) {
  return std::find(kinds.begin(), kinds.end(), kind) != kinds.end();
}

} // namespace

PieceBag::PieceBag(const GeneratorInput& input) : pieces_(input.kit->pieces), counts_(pieces_.size()) {
  const Kinds drawn = piecesList(input);
  const Kinds starters = starterList(input);
  for (std::uint32_t kind = 0; kind < pieces_.size(); ++kind) {
    // A piece that is out of use is not owed.
    if (pieces_[kind].minCount > 0 && !holds(drawn, kind) && !holds(starters, kind))
      counts_[kind] = pieces_[kind].minCount;
    owed_ += pieces_[kind].minCount - counts_[kind];
  }
}

void PieceBag::notePlaced(std::uint32_t kind) {
  owed_ -= isOwed(kind) ? 1 : 0;
  ++counts_[kind];
}

void PieceBag::noteRemoved(std::uint32_t kind) {
  --counts_[kind];
  owed_ += isOwed(kind) ? 1 : 0;
}

void PieceBag::refill(const Kinds& kinds, int placesLeft, bool growsOn, bool urgent, Random& random) {
  // Owed pieces are spread through the map, and come at twice the pace that would only just do.
  const bool owedFirst = owed_ > 0 && (urgent || random.below(static_cast<std::size_t>(placesLeft)) < 2 * owed_);
  first_.clear();
  rest_.clear();
  for (const std::uint32_t kind : kinds) {
    const Piece& piece = pieces_[kind];
    if (counts_[kind] >= piece.maxCount || (growsOn && piece.connectors.size() < 2)) continue;
    if (isOwed(kind)) {
      // A dead end has few places to go, so it takes any that is offered.
      (owedFirst || piece.connectors.size() < 2 || piece.weight == 0 ? first_ : rest_).push_back(kind);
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

std::optional<std::uint32_t> PieceBag::drawStarter(const Kinds& kinds, Random& random) {
  first_.clear();
  rest_.clear();
  for (const std::uint32_t kind : kinds) {
    const Piece& piece = pieces_[kind];
    if (isOwed(kind) && (piece.starter == Starter::Only || piece.weight == 0)) {
      first_.push_back(kind);
    } else if (piece.maxCount > 0 && piece.weight > 0) {
      rest_.push_back(kind);
    }
  }
  return draw(random);
}

const Piece* PieceBag::firstOwed() const {
  for (std::uint32_t kind = 0; kind < pieces_.size(); ++kind)
    if (isOwed(kind)) return &pieces_[kind];
  return nullptr;
}

std::optional<std::string> PieceBag::whyImpossible(const Kinds& drawn, const Kinds& starters, int size) const {
  if (owed_ > size)
    return "The least counts add up to " + std::to_string(owed_) + ", but the map is to have " +
           counted(size, "piece") + ". Lower them, or ask for a larger map.";
  std::int64_t supply =
      std::any_of(starters.begin(), starters.end(), [&](auto kind) { return !holds(drawn, kind); }) ? 1 : 0;
  for (const std::uint32_t kind : drawn)
    supply += pieces_[kind].weight > 0 ? pieces_[kind].maxCount : pieces_[kind].minCount;
  if (supply < size)
    return "The weights and most counts allow " + counted(supply, "piece") + ", but the map is to have " +
           std::to_string(size) + ". Raise them, or ask for a smaller map.";
  return std::nullopt;
}

} // namespace snapyard::snap
