#include "core/assembly/assembly.hpp"

#include "core/assembly/floor_plan.hpp"
#include "core/assembly/join_overlap.hpp"
#include "core/kit/piece_geometry.hpp"

#include <algorithm>

namespace snapyard {

Kinds enabledKinds(const Kit& kit, Role role) {
  Kinds kinds;
  for (std::uint32_t kind = 0; kind < kit.pieces.size(); ++kind)
    if (kit.pieces[kind].role == role && kit.pieces[kind].enabled) kinds.push_back(kind);
  return kinds;
}

int doorwaysOf(const Piece& piece) {
  return static_cast<int>(std::count_if(piece.connectors.begin(), piece.connectors.end(),
                                        [](const Connector& connector) { return connector.reserved.empty(); }));
}

Assembly::Assembly(std::shared_ptr<const Kit> kit)
    : map_{.kit = std::move(kit)}, blueprints_(blueprintsOf(*map_.kit)), space_(cellSizeFor(blueprints_)) {
  for (std::size_t kind = 0; kind < blueprints_.size(); ++kind) {
    const OrientedBox& hull = blueprints_[kind].hull;
    for (const Connector& connector : map_.kit->pieces[kind].connectors) {
      const Vec3 outside = glm::max(glm::abs(connector.position - hull.center) - hull.half, 0.0);
      connectorReach_ = std::max(connectorReach_, outside.x + outside.y + outside.z);
    }
  }
}

std::vector<Assembly::Blueprint> Assembly::blueprintsOf(const Kit& kit) {
  std::vector<Blueprint> blueprints;
  blueprints.reserve(kit.pieces.size());
  for (const Piece& piece : kit.pieces) {
    Blueprint& blueprint = blueprints.emplace_back();
    blueprint.connectorOrder.reserve(piece.connectors.size());
    for (std::size_t index = 0; index < piece.connectors.size(); ++index)
      if (piece.connectors[index].reserved.empty())
        blueprint.connectorOrder.push_back(static_cast<std::uint16_t>(index));
    std::stable_sort(blueprint.connectorOrder.begin(), blueprint.connectorOrder.end(),
                     [&](auto a, auto b) { return piece.connectors[a].pins > piece.connectors[b].pins; });
    Bounds bounds;
    for (const Box& box : snapyard::collidersOf(kit, static_cast<std::uint32_t>(blueprints.size() - 1)))
      bounds.include(blueprint.colliders.emplace_back(OrientedBox::of(box)).bounds());
    if (bounds.empty()) bounds.include(Vec3(0));
    blueprint.hull = {bounds.center(), bounds.size() * 0.5, {}};
  }
  return blueprints;
}

/// Twice the median piece, but never so small that the largest covers very many cells.
Vec3 Assembly::cellSizeFor(const std::vector<Blueprint>& blueprints) {
  std::vector<double> widths;
  std::vector<double> heights;
  for (const Blueprint& blueprint : blueprints) {
    widths.push_back(2 * std::max(blueprint.hull.half.x, blueprint.hull.half.z));
    heights.push_back(2 * blueprint.hull.half.y);
  }
  const auto cellFor = [](std::vector<double>& sizes) {
    std::sort(sizes.begin(), sizes.end());
    return sizes.empty() ? 1.0 : std::max({2 * sizes[sizes.size() / 2], sizes.back() / 8, 0.01});
  };
  const double width = cellFor(widths);
  return {width, 2 * cellFor(heights), width};
}

Map Assembly::takeMap() {
  map_.joins.insert(map_.joins.end(), loops_.begin(), loops_.end());
  return std::move(map_);
}

std::vector<Socket> Assembly::freeSockets() const {
  std::vector<Socket> sockets;
  for (std::uint32_t piece = 0; piece < map_.pieces.size(); ++piece) {
    if (map_.pieceAt(piece).role != Role::Structure) continue;
    for (std::uint32_t connector = 0; connector < map_.pieceAt(piece).connectors.size(); ++connector)
      if (!isUsed({piece, connector})) sockets.push_back({piece, connector});
  }
  return sockets;
}

void Assembly::listPairings(int guide, std::uint32_t kind, const MatchingRules& rules,
                            std::vector<Pairing>& pairings) const {
  const auto guideIndex = static_cast<std::size_t>(guide);
  const std::uint32_t guideKind = map_.pieces[guideIndex].kind;
  const std::vector<Connector>& guideConnectors = map_.kit->pieces[guideKind].connectors;
  const std::vector<Connector>& ownConnectors = map_.kit->pieces[kind].connectors;
  const std::uint32_t first = states_[guideIndex].firstConnector;
  pairings.clear();
  for (const std::uint16_t own : blueprints_[kind].connectorOrder)
    for (const std::uint16_t other : blueprints_[guideKind].connectorOrder)
      if (partners_[first + other] == noPiece && rules.match(guideConnectors[other], ownConnectors[own]))
        pairings.push_back({other, own});
}

std::optional<Collision> Assembly::findCollision(const Placement& tentative, int guide, double clearance,
                                                 int partner) const {
  const Blueprint& own = blueprints_[tentative.kind];
  const Transform transform(tentative.pose);
  std::optional<Collision> collision;
  // Boxes that the test finds too close can be up to the diagonal of the clearance apart.
  space_.any(own.hull.moved(transform).bounds().grown(2 * std::max(clearance, 0.0)), [&](std::uint32_t piece) {
    if (piece == static_cast<std::uint32_t>(guide) || piece == static_cast<std::uint32_t>(partner)) return false;
    const Placement& placed = map_.pieces[piece];
    collision = collisionBetween(own, transform, blueprints_[placed.kind], {placed.pose.position, states_[piece].turn},
                                 clearance);
    if (collision) collision->piece = piece;
    return collision.has_value();
  });
  return collision;
}

std::optional<Collision> Assembly::collisionBetween(const Blueprint& own, const Transform& ownTransform,
                                                    const Blueprint& other, const Transform& otherTransform,
                                                    double clearance) {
  const OrientedBox hull = own.hull.moved(ownTransform);
  for (std::uint32_t otherIndex = 0; otherIndex < other.colliders.size(); ++otherIndex) {
    const OrientedBox otherBox = other.colliders[otherIndex].moved(otherTransform);
    if (own.colliders.size() > 1 && !overlap(hull, otherBox, clearance > 0 ? 2 * clearance : clearance / 2)) continue;
    for (std::uint32_t box = 0; box < own.colliders.size(); ++box)
      if (overlap(own.colliders[box].moved(ownTransform), otherBox, clearance)) return Collision{box, 0, otherIndex};
  }
  return std::nullopt;
}

bool Assembly::collide(const Placement& a, const Placement& b, double clearance) const {
  return collisionBetween(blueprints_[a.kind], Transform(a.pose), blueprints_[b.kind], Transform(b.pose), clearance)
      .has_value();
}

std::optional<Collision> Assembly::findCollisionBeyondJoin(const Placement& tentative, const Attachment& attachment,
                                                           double clearance) const {
  const Piece& piece = map_.kit->pieces[tentative.kind];
  const Placement& guide = map_.pieces[attachment.on.piece];
  const Transform ofGuide(guide.pose.position, states_[attachment.on.piece].turn);
  const Transform own(tentative.pose);
  if (piece.role == Role::Prop ||
      !overlap(blueprints_[tentative.kind].hull.moved(own), blueprints_[guide.kind].hull.moved(ofGuide), clearance))
    return std::nullopt;
  constexpr double grain = 1e-5;
  const Vec3 offset = glm::round(ofGuide.toLocal(tentative.pose.position) / grain);
  const Vec3 forward = glm::round(ofGuide.turn.inverse()(own.turn.forward()) / grain);
  const auto [known, isNew] =
      joinOverlaps_.try_emplace({{guide.kind, attachment.on.connector, tentative.kind, attachment.by},
                                 {offset.x, offset.y, offset.z, forward.x, forward.z}});
  const Connector& on = connectorAt(attachment.on);
  const Connector& by = piece.connectors[attachment.by];
  const auto floorTestOf = [&](std::uint32_t kind, const Transform& transform) {
    return [&, kind, transform](Vec3 point) {
      point.y = ofGuide(floorPlanOf(*map_.kit, guide.kind).floorAt(attachment.on.connector).value_or(on.position)).y;
      return floorPlanOf(*map_.kit, kind).isLandingAt(transform.toLocal(point));
    };
  };
  std::optional<BoxPair>& boxes = known->second;
  if (isNew)
    boxes = findOverlapBeyondJoin({collidersOf(guide.kind), ofGuide, on.position, on.heading,
                                   floorTestOf(guide.kind, ofGuide), map_.kit->pieces[guide.kind].colliders.empty()},
                                  {collidersOf(tentative.kind), own, by.position, by.heading,
                                   floorTestOf(tentative.kind, own), piece.colliders.empty(), piece.role == Role::Cap,
                                   by.isVertical()},
                                  clearance);
  return boxes ? std::optional(Collision{boxes->ofAdded, attachment.on.piece, boxes->ofGuide}) : std::nullopt;
}

std::vector<std::uint32_t> Assembly::piecesIn(const Bounds& bounds) const {
  std::vector<std::uint32_t> pieces;
  space_.any(bounds, [&](std::uint32_t piece) {
    pieces.push_back(piece);
    return false;
  });
  std::sort(pieces.begin(), pieces.end());
  pieces.erase(std::unique(pieces.begin(), pieces.end()), pieces.end());
  return pieces;
}

void Assembly::reserve(std::int64_t pieces) {
  // A run may stall at once, so the largest requests grow as they go.
  const auto count = static_cast<std::size_t>(std::min<std::int64_t>(pieces, 1 << 17));
  map_.pieces.reserve(count);
  map_.joins.reserve(count);
  states_.reserve(count);
  space_.reserve(count);
}

void Assembly::place(const Placement& placement) {
  const Blueprint& blueprint = blueprints_[placement.kind];
  const Transform transform(placement.pose);
  map_.pieces.push_back(placement);
  states_.push_back({transform.turn, static_cast<std::uint32_t>(partners_.size()),
                     static_cast<int>(blueprint.connectorOrder.size())});
  partners_.resize(partners_.size() + map_.kit->pieces[placement.kind].connectors.size(), noPiece);
  space_.add(blueprint.hull.moved(transform).bounds());
}

void Assembly::snap(int guide, const Placement& tentative, Pairing pairing) {
  place(tentative);
  const Join join{{static_cast<std::uint32_t>(guide), pairing.guide},
                  {static_cast<std::uint32_t>(tip()), pairing.tentative}};
  map_.joins.push_back(join);
  setPartner(join.a, join.b.piece);
  setPartner(join.b, join.a.piece);
}

void Assembly::closeLoop(const Join& join) {
  loops_.push_back(join);
  loopSizes_.push_back(size());
  setPartner(join.a, join.b.piece);
  setPartner(join.b, join.a.piece);
}

void Assembly::removeTip() {
  for (; !loops_.empty() && loopSizes_.back() == size(); loops_.pop_back(), loopSizes_.pop_back()) {
    setPartner(loops_.back().a, noPiece);
    setPartner(loops_.back().b, noPiece);
  }
  if (!map_.joins.empty()) {
    setPartner(map_.joins.back().a, noPiece);
    map_.joins.pop_back();
  }
  partners_.resize(states_.back().firstConnector);
  states_.pop_back();
  map_.pieces.pop_back();
  space_.removeLast();
}

void Assembly::setPartner(const Socket& socket, std::uint32_t partner) {
  State& state = states_[socket.piece];
  partners_[state.firstConnector + socket.connector] = partner;
  if (connectorAt(socket).reserved.empty()) state.free += partner == noPiece ? 1 : -1;
}

} // namespace snapyard
