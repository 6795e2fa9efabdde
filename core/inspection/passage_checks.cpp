// If every join can be walked and every piece crossed, then every piece can be reached.
#include "core/base/text.hpp"
#include "core/inspection/checks.hpp"
#include "core/inspection/doorways.hpp"

#include <algorithm>

namespace snapyard::inspection {
namespace {

/// Square metres. Less floor than this, shut off behind a prop or a wall, is a nook and no loss.
constexpr double largestNook = 2;
/// Metres. A walker that gets no further than this past a doorway has not entered the room.
constexpr double deepestPorch = 1.5;
constexpr int probesAcrossARoom = 9;
constexpr int probesRoundAProp = 16;

class Passages {
public:
  Passages(Subject& subject, Walkways& walkways, Doorways& doorways)
      : subject_(subject), map_(subject.map), walkways_(walkways), doorways_(doorways) {}

  void inspectJoin(const Join& join) {
    if (!isPassage(join)) return;
    const std::optional<Footing> from = doorways_.footingAt(join.a);
    const std::optional<Footing> to = doorways_.footingAt(join.b);
    Bounds both = doorways_.boundsOf(join.a.piece);
    both.include(doorways_.boundsOf(join.b.piece));
    if (from && to && walkways_.leadsWithin(*from, *to, both)) return;
    const std::string cause = from && to ? obstacleAt(join)
                                         : "it has nowhere to stand inside the doorway of " +
                                               subject_.labelOf(from ? join.b.piece : join.a.piece) + ".";
    subject_.report({Flaw::Kind::Blocked,
                     "The walker cannot get from " + subject_.labelOf(join.a.piece) + " to " +
                         subject_.labelOf(join.b.piece) + ": " + cause,
                     {join.a.piece, join.b.piece},
                     map_.poseOf(join.a).position});
  }

  void inspectInterior(std::uint32_t piece) {
    if (!subject_.isStructure(piece)) return;
    std::vector<Entrance> entrances;
    for (Socket socket{piece}; socket.connector < subject_.connectorCount(piece); ++socket.connector) {
      const std::optional<Socket> partner = subject_.partnerOf(socket);
      if (!partner) continue;
      const Piece& other = map_.pieceAt(partner->piece);
      if (other.role == Role::Prop && blocksWalker(other) && reportsProp(partner->piece, socket)) return;
      if (other.role != Role::Structure) continue;
      if (const auto footing = doorways_.footingAt(socket)) entrances.push_back({socket, partner->piece, *footing});
    }
    // The earliest neighbour is the one nearest to the start, which counts where a drop leads only one way.
    std::stable_sort(entrances.begin(), entrances.end(),
                     [](const Entrance& a, const Entrance& b) { return a.neighbour < b.neighbour; });
    if (entrances.size() == 1) inspectDeadEnd(entrances.front());
    for (std::size_t exit = 1; exit < entrances.size(); ++exit)
      if (reportsCrossing(entrances.front(), entrances[exit])) return;
  }

private:
  struct Entrance {
    Socket socket;
    std::uint32_t neighbour;
    Footing footing;
  };

  bool isPassage(const Join& join) const {
    return subject_.isStructure(join.a.piece) && subject_.isStructure(join.b.piece) &&
           !isKnownBlocked(join.a.piece, join.b.piece);
  }

  bool isKnownBlocked(std::uint32_t one, std::uint32_t other) const {
    return subject_.hasFlawBetween(Flaw::Kind::Blocked, one, other);
  }

  /// Both doorways have floor.
  std::string obstacleAt(const Join& join) {
    const auto thresholdOf = [&](const Socket& end) {
      return Transform(map_.pieces[end.piece].pose)(doorways_.floorBehind(end).front().position);
    };
    const double gap = glm::distance(map_.poseOf(join.a).position, map_.poseOf(join.b).position);
    const double step = std::abs(thresholdOf(join.a).y - thresholdOf(join.b).y);
    if (gap > walkways_.agent.radius)
      return "there is a gap of " + shortDecimal(gap, 1) + " m between them. A longer jump would cross it.";
    if (step > walkways_.agent.step) return "their floors differ in height by " + shortDecimal(step, 2) + " m.";
    return "the way is too narrow or too low, or something stands in it, or the floors do not meet.";
  }

  bool reportsCrossing(const Entrance& from, const Entrance& to) {
    const std::uint32_t piece = from.socket.piece;
    if (walkways_.regionOf(from.footing) == walkways_.regionOf(to.footing) || isKnownBlocked(piece, from.neighbour) ||
        isKnownBlocked(piece, to.neighbour) ||
        walkways_.leadsWithin(from.footing, to.footing, doorways_.boundsOf(piece)))
      return false;
    subject_.report({Flaw::Kind::Blocked,
                     "The walker cannot cross " + subject_.labelOf(piece) + ", from " +
                         subject_.labelOf(from.neighbour) + " to " + subject_.labelOf(to.neighbour) + ".",
                     {piece},
                     (from.footing.position + to.footing.position) / 2.0});
    return true;
  }

  /// It has no second doorway to walk to, so any of its floor past the porch will do.
  void inspectDeadEnd(const Entrance& entrance) {
    const std::uint32_t piece = entrance.socket.piece;
    if (isKnownBlocked(piece, entrance.neighbour)) return;
    const Transform toWorld(map_.pieces[piece].pose);
    const Connector& connector = subject_.connectorAt(entrance.socket);
    const Transform doorway({connector.position, connector.heading});
    bool hasRoomBeyond = false;
    const auto isReached = [&](const Vec3& point) {
      if (doorway.toLocal(point).z > -deepestPorch) return false;
      const auto footing =
          walkways_.nearestFooting(toWorld(point), {walkways_.agent.radius, navmeshTolerance, navmeshTolerance});
      if (!footing) return false;
      hasRoomBeyond = hasRoomBeyond || walkways_.areaOfRegion(*footing) > largestNook;
      return walkways_.regionOf(*footing) == walkways_.regionOf(entrance.footing) ||
             walkways_.leadsWithin(entrance.footing, *footing, doorways_.boundsOf(piece));
    };
    const std::vector<Doorways::FloorPoint>& floor = doorways_.floorBehind(entrance.socket);
    if (std::any_of(floor.begin(), floor.end(), [&](const auto& point) { return isReached(point.position); })) return;
    PieceShape& shape = subject_.shapeAt(piece);
    for (int z = 0; z < probesAcrossARoom; ++z)
      for (int x = 0; x < probesAcrossARoom; ++x) {
        const Vec3 at = shape.faceBounds().low +
                        shape.faceBounds().size() * Vec3(x + 0.5, 0, z + 0.5) / static_cast<double>(probesAcrossARoom);
        for (const double height : floorsIn(shape.columnAt({at.x, at.z})))
          if (std::abs(height - floor.front().position.y) <= walkways_.agent.step && isReached({at.x, height, at.z}))
            return;
      }
    if (hasRoomBeyond)
      subject_.report({Flaw::Kind::Blocked,
                       "The walker cannot get past the doorway of " + subject_.labelOf(piece) + " into the room.",
                       {piece},
                       entrance.footing.position});
  }

  /// The floor round a prop that it can be seen from, and so is in the same room.
  std::vector<Footing> floorRound(std::uint32_t prop, std::uint32_t host) {
    std::vector<Footing> footings;
    const Bounds& own = subject_.shapeAt(prop).faceBounds();
    if (own.empty()) return footings;
    const navigation::Agent& agent = walkways_.agent;
    const Transform ofProp(map_.pieces[prop].pose);
    const Transform ofHost(map_.pieces[host].pose);
    const Vec3 foot{own.center().x, own.low.y, own.center().z};
    const Vec3 knee{0, agent.step + 0.05, 0};
    for (int probe = 0; probe < probesRoundAProp; ++probe) {
      const Vec3 direction = Turn::ofDegrees(360.0 * probe / probesRoundAProp).forward();
      const Vec3 onSquare = direction / std::max(std::abs(direction.x), std::abs(direction.z));
      const Vec3 beside = ofProp(foot + onSquare * (own.size() / 2.0 + 2 * agent.radius));
      const auto footing = walkways_.nearestFooting(beside, {agent.radius, navmeshTolerance, navmeshTolerance});
      if (footing && walkways_.areaOfRegion(*footing) > largestNook &&
          !subject_.shapeAt(host).hasFaceBetween(ofHost.toLocal(ofProp(foot) + knee),
                                                 ofHost.toLocal(footing->position + knee)))
        footings.push_back(*footing);
    }
    return footings;
  }

  bool reportsProp(std::uint32_t prop, const Socket& socket) {
    const std::vector<Footing> around = floorRound(prop, socket.piece);
    const Bounds room = doorways_.boundsOf(socket.piece);
    if (std::all_of(around.begin(), around.end(), [&](const Footing& footing) {
          return walkways_.leadsWithin(around.front(), footing, room) ||
                 walkways_.leadsWithin(footing, around.front(), room);
        }))
      return false;
    subject_.report({Flaw::Kind::Blocked,
                     subject_.labelOf(prop) + " blocks the way through " + subject_.labelOf(socket.piece) + ".",
                     {socket.piece, prop},
                     map_.poseOf(socket).position});
    return true;
  }

  Subject& subject_;
  const Map& map_;
  Walkways& walkways_;
  Doorways& doorways_;
};

} // namespace

Check joinCheck(Subject& subject, Walkways& walkways, Doorways& doorways) {
  return {subject.map.joins.size(),
          [&](std::uint32_t join) { Passages(subject, walkways, doorways).inspectJoin(subject.map.joins[join]); }};
}

Check interiorCheck(Subject& subject, Walkways& walkways, Doorways& doorways) {
  return {subject.map.joins.empty() ? 0 : subject.map.pieces.size(),
          [&](std::uint32_t piece) { Passages(subject, walkways, doorways).inspectInterior(piece); }};
}

} // namespace snapyard::inspection
