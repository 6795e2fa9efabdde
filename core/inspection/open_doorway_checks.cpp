#include "core/geometry/broad_phase.hpp"
#include "core/geometry/disjoint_sets.hpp"
#include "core/inspection/checks.hpp"

#include <algorithm>

namespace snapyard::inspection {
namespace {

/// Two doorways face each other if they are within so many metres, and about 10° of opposite.
constexpr double facingDistance = 0.25;
constexpr double facingAlignment = 0.985;

/// The reserved names of the connectors that must be closed. The empty name stands for plain doorways.
std::set<std::string> namesThatCapsClose(const Kit& kit) {
  std::set<std::string> names;
  for (const Piece& piece : kit.pieces) {
    if (piece.role != Role::Cap || !piece.enabled) continue;
    names.emplace();
    for (const Connector& connector : piece.connectors) names.insert(connector.reserved);
  }
  return names;
}

struct FacingDoorways {
  Join ends;
  Vec3 position;
};

/// The pieces that can be walked between, going by their doorways alone, while every lock is shut.
class LockZones {
public:
  explicit LockZones(Subject& subject) : subject_(subject), open_(Vec3(2)), zones_(subject.map.pieces.size()) {
    const Map& map = subject.map;
    std::vector<bool> locked(map.joins.size());
    for (const Lock& lock : map.locks) locked[lock.join] = true;
    for (std::size_t join = 0; join < map.joins.size(); ++join)
      if (!locked[join]) zones_.unite(map.joins[join].a.piece, map.joins[join].b.piece);
  }

  void addDoorwaysOf(std::uint32_t piece) {
    if (!subject_.isStructure(piece)) return;
    for (Socket socket{piece}; socket.connector < subject_.connectorCount(piece); ++socket.connector) {
      const Connector& connector = subject_.connectorAt(socket);
      if (!subject_.isOpen(socket) || !connector.reserved.empty() || connector.isVertical()) continue;
      const Transform own(subject_.map.poseOf(socket));
      const Bounds at{own.position, own.position};
      open_.any(at.grown(facingDistance), [&](std::uint32_t index) {
        const Transform other(subject_.map.poseOf(sockets_[index]));
        if (glm::dot(own.turn.forward(), other.turn.forward()) < -facingAlignment &&
            zones_.find(piece) != zones_.find(sockets_[index].piece))
          shortcuts_.push_back({{sockets_[index], socket}, own.position});
        return false;
      });
      open_.add(at);
      sockets_.push_back(socket);
    }
  }

  /// Call once all doorways have been added.
  void inspectLock(std::size_t number) {
    const Map& map = subject_.map;
    const Join& door = map.joins[map.locks[number].join];
    DisjointSets zones = zones_;
    for (std::size_t other = 0; other < map.locks.size(); ++other)
      if (const Join& join = map.joins[map.locks[other].join]; other != number) zones.unite(join.a.piece, join.b.piece);
    const auto isPassed = [&] { return zones.find(door.a.piece) == zones.find(door.b.piece); };
    const auto report = [&](const std::string& way, const Vec3& position) {
      subject_.report({Flaw::Kind::Lock,
                       "Lock " + std::to_string(number + 1) + " can be walked round without its key, " + way + ".",
                       {door.a.piece, door.b.piece},
                       position});
    };
    if (isPassed()) return report("by a loop of joins", map.poseOf(door.a).position);
    for (const auto& [ends, position] : shortcuts_) {
      zones.unite(ends.a.piece, ends.b.piece);
      if (isPassed())
        return report("through the open doorways between " + subject_.labelOf(ends.a.piece) + " and " +
                          subject_.labelOf(ends.b.piece),
                      position);
    }
  }

private:
  Subject& subject_;
  BroadPhase open_;
  std::vector<Socket> sockets_;
  DisjointSets zones_;
  std::vector<FacingDoorways> shortcuts_;
};

} // namespace

Check openDoorwayCheck(Subject& subject) {
  const std::set<std::string> names = namesThatCapsClose(*subject.map.kit);
  if (names.empty()) return {};
  const auto inspect = [&subject, names](std::uint32_t piece) {
    if (!subject.isStructure(piece) || subject.isFullOf(Flaw::Kind::Open)) return;
    for (Socket socket{piece}; socket.connector < subject.connectorCount(piece); ++socket.connector)
      if (subject.isOpen(socket) && names.contains(subject.connectorAt(socket).reserved))
        subject.report({Flaw::Kind::Open,
                        subject.labelOf(piece) + " has a hole: its connector " + std::to_string(socket.connector + 1) +
                            " is neither joined nor capped.",
                        {piece},
                        subject.map.poseOf(socket).position});
  };
  return {subject.map.pieces.size(), inspect, 4096};
}

Check facingDoorwayCheck(Subject& subject) {
  // A mission's locks may lie on loops.
  if (subject.map.locks.empty() || subject.map.mission) return {};
  const std::size_t pieces = subject.map.pieces.size();
  return {pieces + subject.map.locks.size(),
          [zones = std::make_shared<LockZones>(subject), pieces](std::uint32_t item) {
            item < pieces ? zones->addDoorwaysOf(item) : zones->inspectLock(item - pieces);
          }};
}

} // namespace snapyard::inspection
