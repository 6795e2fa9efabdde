#include "core/assembly/sealing.hpp"

#include "core/assembly/meeting.hpp"
#include "core/kit/piece_geometry.hpp"

#include <algorithm>
#include <utility>

namespace snapyard {
namespace {

bool isUnlimited(const Piece& cap) { return cap.maxCount == Piece::anyCount && cap.weight > 0; }

} // namespace

Sealing::Sealing(const Assembly& map, const PlacementRules& placing, MatchingRules capRules, Kinds caps)
    : map_(map), placing_(placing), pieces_(map.map().kit->pieces), capRules_(std::move(capRules)),
      caps_(std::move(caps)), space_(map.cellSize()) {
  const auto rankOf = [&](std::uint32_t cap) {
    const Vec3 size = map.boundsOf({cap}).size();
    return std::pair(!isUnlimited(pieces_[cap]), size.x * size.z);
  };
  std::stable_sort(caps_.begin(), caps_.end(), [&](auto a, auto b) { return rankOf(a) < rankOf(b); });
}

Kinds Sealing::usable(const Kit& kit, Kinds caps) {
  std::erase_if(caps, [&](std::uint32_t kind) {
    const Piece& cap = kit.pieces[kind];
    return cap.maxCount == 0 || (cap.weight == 0 && cap.minCount == 0);
  });
  return caps;
}

bool Sealing::matches(std::uint32_t cap, const Connector& connector) const {
  return std::any_of(pieces_[cap].connectors.begin(), pieces_[cap].connectors.end(),
                     [&](const Connector& own) { return mayFit(capRules_, pieces_[cap], own, connector); });
}

bool Sealing::hasCapFor(const Connector& connector) const {
  return std::any_of(caps_.begin(), caps_.end(), [&](std::uint32_t cap) { return matches(cap, connector); });
}

bool Sealing::isDoorway(const Connector& connector) const {
  return connector.reserved.empty() || std::any_of(caps_.begin(), caps_.end(), [&](std::uint32_t cap) {
           return isUnlimited(pieces_[cap]) && matches(cap, connector);
         });
}

const Sealing::Plan* Sealing::planOf(const Socket& doorway) const {
  const std::size_t number = map_.numberOf(doorway);
  return number < newest_.size() && newest_[number] != noPlan ? &plans_[newest_[number]] : nullptr;
}

bool Sealing::isInForce(std::uint32_t plan) const {
  return newest_[plans_[plan].number] == plan && !map_.isUsed(plans_[plan].doorway);
}

Sealing::Changes Sealing::update(int first, const Ways& ways) {
  std::vector<Socket> unplanned;
  for (auto piece = static_cast<std::uint32_t>(first); piece < map_.map().pieces.size(); ++piece) {
    const Placement& added = map_.map().pieces[piece];
    if (piece > 0 && planOf(map_.map().joins[piece - 1].a) != nullptr) push({map_.map().joins[piece - 1].a});
    const std::vector<Connector>& connectors = pieces_[added.kind].connectors;
    for (std::uint32_t own = 0; own < connectors.size() && pieces_[added.kind].role == Role::Structure; ++own)
      if (!map_.isUsed({piece, own}) && isDoorway(connectors[own]) && !closesItself(pieces_[added.kind], own))
        unplanned.push_back({piece, own});
    space_.any(map_.boundsOf(added), [&](std::uint32_t plan) {
      if (isInForce(plan) && map_.collide(added, plans_[plan].filler, PlacementRules::clearance))
        unplanned.push_back(plans_[plan].doorway);
      return false;
    });
  }
  std::sort(unplanned.begin(), unplanned.end());
  unplanned.erase(std::unique(unplanned.begin(), unplanned.end()), unplanned.end());

  Changes changes;
  for (const Socket& doorway : unplanned) {
    push(findWay(doorway, ways));
    if (plans_.back().way == Way::None && !changes.hole) changes.hole = doorway;
    if (plans_.back().way == Way::Piece) changes.toJoin.push_back(doorway);
  }
  return changes;
}

Sealing::Plan Sealing::findWay(const Socket& doorway, const Ways& ways) {
  // A cap with a most count may run out, so it is counted on only where no other matches.
  bool hasUnlimited = false;
  for (const std::uint32_t cap : caps_) {
    if (hasUnlimited && !isUnlimited(pieces_[cap])) break;
    if (const auto filler = findFiller(doorway, cap, capRules_)) return {doorway, Way::Cap, *filler};
    hasUnlimited = hasUnlimited || (isUnlimited(pieces_[cap]) && matches(cap, map_.connectorAt(doorway)));
  }
  if (!map_.connectorAt(doorway).reserved.empty()) return {doorway, Way::None};
  if (const auto partner = findPartner(doorway, ways)) return {doorway, Way::Meeting, {}, *partner};
  for (std::size_t index = 0; ways.pieces != nullptr && index < ways.pieces->size(); ++index)
    if (const auto filler = findFiller(doorway, (*ways.pieces)[index], *ways.rules))
      return {doorway, Way::Piece, *filler};
  return {doorway, Way::None};
}

std::optional<Placement> Sealing::findFiller(const Socket& doorway, std::uint32_t kind, const MatchingRules& rules) {
  const Piece& piece = pieces_[kind];
  for (std::uint32_t own = 0; own < piece.connectors.size(); ++own) {
    if (!mayFit(rules, piece, piece.connectors[own], map_.connectorAt(doorway))) continue;
    ++work_;
    const Attachment attachment{doorway, own};
    const Placement filler = map_.attached(kind, attachment, placing_.gap);
    const auto isInTheWay = [&](std::uint32_t plan) {
      return isInForce(plan) && plans_[plan].doorway != doorway &&
             map_.collide(filler, plans_[plan].filler, PlacementRules::clearance);
    };
    if (placing_.hasRoom(map_, filler, attachment) && !space_.any(map_.boundsOf(filler), isInTheWay)) return filler;
  }
  return std::nullopt;
}

std::optional<Socket> Sealing::findPartner(const Socket& doorway, const Ways& ways) const {
  if (!ways.mayMeet) return std::nullopt;
  const auto endOf = [&](const Socket& socket) {
    return Meetings::endOf(map_.map().pieces[socket.piece].pose, map_.connectorAt(socket), placing_.gap);
  };
  const Meetings::End own = endOf(doorway);
  const double reach = map_.connectorReach() + std::abs(placing_.gap) + Meetings::reach;
  for (const std::uint32_t piece : map_.piecesIn(Bounds{own.place, own.place}.grown(reach))) {
    if (piece == doorway.piece || map_.map().pieceAt(piece).role != Role::Structure) continue;
    for (Socket other{piece, 0}; other.connector < map_.map().pieceAt(piece).connectors.size(); ++other.connector) {
      // The earlier of the two is the guide.
      const auto [guide, joined] = std::minmax(doorway, other);
      if (!map_.isUsed(other) && map_.connectorAt(other).reserved.empty() && Meetings::meet(endOf(other), own) &&
          capRules_.match(map_.connectorAt(guide), map_.connectorAt(joined)) && ways.mayMeet(doorway.piece, piece))
        return other;
    }
  }
  return std::nullopt;
}

void Sealing::push(Plan plan) {
  plan.mapSize = map_.size();
  plan.number = map_.numberOf(plan.doorway);
  if (newest_.size() <= plan.number) newest_.resize(plan.number + 1, noPlan);
  plan.replaces = std::exchange(newest_[plan.number], static_cast<std::uint32_t>(plans_.size()));
  toJoin_ += addedToJoinBy(plan);
  space_.add(plan.takesSpace() && placing_.rejectsOverlaps ? map_.boundsOf(plan.filler) : Bounds());
  plans_.push_back(plan);
}

void Sealing::follow() {
  for (; !plans_.empty() && plans_.back().mapSize > map_.size(); plans_.pop_back()) {
    newest_[plans_.back().number] = plans_.back().replaces;
    toJoin_ -= addedToJoinBy(plans_.back());
    space_.removeLast();
  }
}

int Sealing::addedToJoinBy(const Plan& plan) const {
  return (plan.way == Way::Piece ? 1 : 0) -
         (plan.replaces != noPlan && plans_[plan.replaces].way == Way::Piece ? 1 : 0);
}

std::vector<Socket> Sealing::toJoinOn(std::uint32_t piece) const {
  std::vector<Socket> doorways;
  for (Socket own{piece, 0}; toJoin_ > 0 && own.connector < map_.map().pieceAt(piece).connectors.size();
       ++own.connector)
    if (const Plan* plan = planOf(own); plan != nullptr && plan->way == Way::Piece) doorways.push_back(own);
  return doorways;
}

std::vector<Join> Sealing::meetings() const {
  std::vector<Join> pairs;
  for (std::uint32_t plan = 0; plan < plans_.size(); ++plan)
    if (plans_[plan].way == Way::Meeting && isInForce(plan))
      pairs.push_back({plans_[plan].doorway, plans_[plan].partner});
  return pairs;
}

} // namespace snapyard
