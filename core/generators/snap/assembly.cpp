#include "core/generators/snap/assembly.hpp"

#include "core/kit/piece_geometry.hpp"

#include <algorithm>

namespace snapyard::snap {

int doorwaysOf(const Piece& piece) {
  return static_cast<int>(std::count_if(piece.connectors.begin(), piece.connectors.end(),
                                        [](const Connector& connector) { return connector.reserved.empty(); }));
}

Assembly::Assembly(std::shared_ptr<const Kit> kit)
    : map_{.kit = std::move(kit)}, blueprints_(blueprintsOf(*map_.kit)), space_(cellSizeFor(blueprints_)) {}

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
    for (const Box& box : snapyard::collidersOf(piece))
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
      if (used_[first + other] == 0 && rules.match(guideConnectors[other], ownConnectors[own]))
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
    const std::vector<OrientedBox>& others = blueprints_[placed.kind].colliders;
    for (std::uint32_t other = 0; other < others.size(); ++other) {
      const OrientedBox otherBox = others[other].moved({placed.pose.position, states_[piece].turn});
      for (std::uint32_t box = 0; box < own.colliders.size(); ++box) {
        if (!overlap(own.colliders[box].moved(transform), otherBox, clearance)) continue;
        collision = {box, piece, other};
        return true;
      }
    }
    return false;
  });
  return collision;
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
  states_.push_back(
      {transform.turn, static_cast<std::uint32_t>(used_.size()), static_cast<int>(blueprint.connectorOrder.size())});
  used_.resize(used_.size() + map_.kit->pieces[placement.kind].connectors.size());
  space_.add(blueprint.hull.moved(transform).bounds());
}

void Assembly::snap(int guide, const Placement& tentative, Pairing pairing) {
  place(tentative);
  const Join join{{static_cast<std::uint32_t>(guide), pairing.guide},
                  {static_cast<std::uint32_t>(tip()), pairing.tentative}};
  map_.joins.push_back(join);
  setUsed(join.a, true);
  setUsed(join.b, true);
}

void Assembly::closeLoop(const Join& join) {
  loops_.push_back(join);
  loopSizes_.push_back(size());
  setUsed(join.a, true);
  setUsed(join.b, true);
}

void Assembly::removeTip() {
  for (; !loops_.empty() && loopSizes_.back() == size(); loops_.pop_back(), loopSizes_.pop_back()) {
    setUsed(loops_.back().a, false);
    setUsed(loops_.back().b, false);
  }
  if (!map_.joins.empty()) {
    setUsed(map_.joins.back().a, false);
    map_.joins.pop_back();
  }
  used_.resize(states_.back().firstConnector);
  states_.pop_back();
  map_.pieces.pop_back();
  space_.removeLast();
}

void Assembly::setUsed(const Socket& socket, bool used) {
  State& state = states_[socket.piece];
  used_[state.firstConnector + socket.connector] = used ? 1 : 0;
  if (connectorAt(socket).reserved.empty()) state.free += used ? -1 : 1;
}

} // namespace snapyard::snap
