#include "core/generators/snap/backtracking/guard.hpp"

#include "core/assembly/walking.hpp"
#include "core/generators/snap/model/piece_lists.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::snap {
namespace {

/// Keeping all pieces apart rules out the loops that form by chance. Where loops are wanted, so many layouts are tried
/// without it.
constexpr int layoutsWithChanceLoops = 8;
/// Comparing a piece's floor with its neighbours' costs about as much as so many placements.
constexpr int workPerShortcutSearch = 8;

} // namespace

std::vector<int> lockZonesOf(const Map& map, const std::vector<Lock>& locks) {
  std::vector<int> zones(map.pieces.size());
  for (const Lock& lock : locks) zones[lock.join + 1] = 1;
  for (const Join& join : map.joins) zones[join.b.piece] += zones[join.a.piece];
  return zones;
}

Guard::Guard(const GeneratorInput& input, const Assembly& map, const PlacementRules& placing,
             const std::vector<Lock>& locks)
    : options_(optionsOf(input)), map_(map), locks_(locks),
      guardsLocks_(guaranteesOf(options_.revision).guardsLocks && options_.locks > 0) {
  Kinds caps = Sealing::usable(*input.kit, capList(*input.kit));
  if (guaranteesOf(options_.revision).seals && options_.caps && !caps.empty())
    sealing_.emplace(map, placing, options_.matching, std::move(caps));
}

bool Guard::keepsPiecesApart() const { return bypassed_ >= (options_.joinsLoops() ? layoutsWithChanceLoops : 1); }

bool Guard::mustBeApart(std::uint32_t a, std::uint32_t b, const std::vector<int>& zones) const {
  return zones.empty() ? keepsPiecesApart() : zones[a] != zones[b];
}

std::optional<Guard::Objection> Guard::judge(int first, const Growth& growth) {
  if (!sealing_ && !guardsLocks_) return std::nullopt;
  const bool isStructure = map_.map().pieceAt(static_cast<std::size_t>(first)).role == Role::Structure;
  const std::vector<int> zones = isStructure && !locks_.empty() ? lockZonesOf(map_.map(), locks_) : std::vector<int>();
  // In a sealed level, doorways that are not joined have caps between them.
  if (sealing_) return findHole(first, growth, zones);
  if (isStructure && (!zones.empty() || keepsPiecesApart())) return findShortcutFrom(first, zones);
  return std::nullopt;
}

std::optional<Hole> Guard::findHole(int first, const Growth& growth, const std::vector<int>& zones) {
  const Map& map = map_.map();
  const bool isCap = map.pieceAt(static_cast<std::size_t>(first)).role == Role::Cap;
  Sealing::Ways ways{.pieces = growth.placesLeft > 0 ? growth.kinds : nullptr, .rules = growth.rules};
  if (options_.joinsLoops() && !isCap)
    ways.mayMeet = [&](std::uint32_t a, std::uint32_t b) { return !mustBeApart(a, b, zones); };
  Sealing::Changes changes = sealing_->update(first, ways);
  if (changes.hole) return Hole{*changes.hole};
  if (sealing_->countToJoin() == 0 || growth.kinds == nullptr) return std::nullopt;

  // The guide has one place fewer to come, so its doorways count again.
  if (first > 0)
    for (const Socket& doorway : sealing_->toJoinOn(map.joins[static_cast<std::size_t>(first) - 1].a.piece))
      changes.toJoin.push_back(doorway);
  for (const Socket& doorway : changes.toJoin)
    if (std::cmp_greater(sealing_->toJoinOn(doorway.piece).size(), growth.placesLeftOn(doorway.piece)))
      return Hole{doorway};
  for (std::uint32_t piece = map_.tip() + 1; sealing_->countToJoin() > growth.placesLeft && piece-- > 0;)
    if (const std::vector<Socket> doorways = sealing_->toJoinOn(piece); !doorways.empty()) return Hole{doorways[0]};
  return std::nullopt;
}

std::optional<Shortcut> Guard::findShortcutFrom(int first, const std::vector<int>& zones) {
  for (auto piece = static_cast<std::uint32_t>(first); piece < map_.map().pieces.size(); ++piece) {
    work_ += workPerShortcutSearch;
    const auto counts = [&](std::uint32_t other) { return other < piece && mustBeApart(piece, other, zones); };
    if (const auto other = findShortcut(map_, piece, options_.pieceDistance, counts)) return Shortcut{piece, *other};
  }
  return std::nullopt;
}

std::optional<Shortcut> Guard::findWayRoundLocks() {
  if (!guardsLocks_) return std::nullopt;
  const std::vector<int> zones = lockZonesOf(map_.map(), locks_);
  std::optional<Shortcut> found = sealing_ ? std::nullopt : findShortcutFrom(0, zones);
  for (const auto& [a, b] : sealing_ ? sealing_->meetings() : std::vector<Join>())
    if (mustBeApart(a.piece, b.piece, zones)) found = Shortcut{a.piece, b.piece};
  bypassed_ += found ? 1 : 0;
  return found;
}

void Guard::follow() {
  if (sealing_) sealing_->follow();
}

bool Guard::mustGrowFrom(int piece) const {
  return sealing_ && !sealing_->toJoinOn(static_cast<std::uint32_t>(piece)).empty();
}

std::string Guard::explainHole(const std::string& ownerLabel, const Piece& owner, std::uint32_t connector) const {
  const std::string doorway = "connector " + std::to_string(connector + 1) + " of " + ownerLabel;
  if (sealing_ && !sealing_->hasCapFor(owner.connectors[connector]))
    return "The level cannot be sealed: no cap matches " + doorway + ". Add a cap that does, or turn caps off.";
  return "The level cannot be sealed: no cap can be placed at " + doorway + ". Thinner caps, higher most counts" +
         (options_.joinsLoops() ? "" : ", closing loops") + " or more room may help.";
}

} // namespace snapyard::snap
