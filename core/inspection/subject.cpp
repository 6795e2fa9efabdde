#include "core/inspection/subject.hpp"

#include "core/kit/piece_geometry.hpp"

#include <algorithm>

namespace snapyard::inspection {
namespace {

constexpr std::uint32_t noJoin = UINT32_MAX;

} // namespace

Subject::Subject(const Map& inspected, std::vector<Flaw> found) : map(inspected), flaws_(std::move(found)) {
  for (std::uint32_t kind = 0; kind < map.kit->pieces.size(); ++kind) shapes_.emplace_back(*map.kit, kind);
  for (const Flaw& flaw : flaws_) note(flaw);
  firstConnector_.reserve(map.pieces.size() + 1);
  for (std::size_t piece = 0; piece < map.pieces.size(); ++piece)
    firstConnector_.push_back(firstConnector_.back() +
                              static_cast<std::uint32_t>(map.pieceAt(piece).connectors.size()));
  joinOfConnector_.assign(firstConnector_.back(), noJoin);
  for (std::uint32_t join = 0; join < map.joins.size(); ++join)
    for (const Socket& end : {map.joins[join].a, map.joins[join].b})
      joinOfConnector_[firstConnector_[end.piece] + end.connector] = join;
}

std::optional<Socket> Subject::partnerOf(const Socket& socket) const {
  const std::uint32_t join = joinOfConnector_[firstConnector_[socket.piece] + socket.connector];
  if (join == noJoin) return std::nullopt;
  return map.joins[join].a == socket ? map.joins[join].b : map.joins[join].a;
}

bool Subject::isOpen(const Socket& socket) const {
  if (map.mission && std::count(map.mission->exits.begin(), map.mission->exits.end(), socket) > 0) return false;
  return !partnerOf(socket) && !closesItself(map.kit->pieces[map.originalKindAt(socket.piece)], socket.connector);
}

std::string Subject::labelOf(std::uint32_t piece) const {
  return map.pieceAt(piece).name + " #" + std::to_string(piece + 1);
}

void Subject::report(Flaw flaw) {
  if (isFullOf(flaw.kind)) return;
  note(flaw);
  if (isFullOf(flaw.kind)) flaw.message += " Any further flaws of this kind are not listed.";
  flaws_.push_back(std::move(flaw));
}

bool Subject::isFullOf(Flaw::Kind kind) const {
  const auto found = counts_.find(kind);
  return found != counts_.end() && found->second >= mostOfOneKind;
}

bool Subject::hasFlawBetween(Flaw::Kind kind, std::uint32_t one, std::uint32_t other) const {
  return pairs_.contains({kind, std::min(one, other), std::max(one, other)});
}

void Subject::note(const Flaw& flaw) {
  ++counts_[flaw.kind];
  if (const auto& pieces = flaw.pieces; pieces.size() == 2)
    pairs_.emplace(flaw.kind, std::min(pieces[0], pieces[1]), std::max(pieces[0], pieces[1]));
}

} // namespace snapyard::inspection
