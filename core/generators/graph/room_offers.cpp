#include "core/generators/graph/room_offers.hpp"

#include <functional>

namespace snapyard::graph {
namespace {

// Costs are multiples of the room spacing.
/// For each piece of corridor, and for a doorway that faces straight away from its neighbour.
constexpr double costPerHop = 0.06;
constexpr double costOfFacingAway = 1.2;
/// How many offers are drawn at first, and how many more for each failure, up to a few.
constexpr int firstOffers = 32;
constexpr int furtherOffers = 12;
constexpr int mostFailuresCounted = 6;

Vec3 level(const Vec3& vector) { return {vector.x, 0, vector.z}; }

std::vector<std::uint32_t> doorwaysBut(const Piece& piece, std::optional<std::uint32_t> taken) {
  std::vector<std::uint32_t> doorways;
  for (std::uint32_t connector = 0; connector < piece.connectors.size(); ++connector)
    if (piece.connectors[connector].reserved.empty() && connector != taken) doorways.push_back(connector);
  return doorways;
}

bool hasSquareDoorways(const Piece& piece) {
  constexpr double tolerance = 0.5;
  const std::vector<std::uint32_t> doorways = doorwaysBut(piece, std::nullopt);
  return std::all_of(doorways.begin(), doorways.end(), [&](std::uint32_t doorway) {
    const double turn = piece.connectors[doorway].heading - piece.connectors[doorways.front()].heading;
    return std::abs(std::remainder(turn, 90)) <= tolerance;
  });
}

} // namespace

std::uint32_t RoomOffers::drawByWeight(const Kinds& kinds) {
  // A piece that a room names may have no weight.
  const auto weightOf = [&](std::uint32_t kind) { return pieces_[kind].weight + 1e-9; };
  double total = 0;
  for (const std::uint32_t kind : kinds) total += weightOf(kind);
  double mark = site_.random.fraction() * total;
  for (const std::uint32_t kind : kinds)
    if ((mark -= weightOf(kind)) < 0) return kind;
  return kinds.back();
}

std::optional<std::uint32_t> RoomOffers::drawKind(int room) {
  Kinds allowed;
  for (const std::uint32_t kind : problem_.rooms[room].kinds) {
    const int shortfall = site_.bag.shortfallOf(kind);
    int mayBe = 0;
    int mustBe = 0;
    const bool isCounted = shortfall > 0 || site_.bag.roomFor(kind) < std::ssize(problem_.rooms);
    for (int other = 0; isCounted && other < std::ssize(problem_.rooms); ++other) {
      const Kinds& kinds = problem_.rooms[other].kinds;
      if (other == room || site_.pieceOf(other) != KitSite::none ||
          std::find(kinds.begin(), kinds.end(), kind) == kinds.end())
        continue;
      ++mayBe;
      mustBe += kinds.size() == 1 ? 1 : 0;
    }
    if (site_.bag.roomFor(kind) <= mustBe) continue;
    // Owed pieces come at twice the pace that would only just do.
    if (shortfall > mustBe && static_cast<int>(site_.random.below(mayBe + 1)) < 2 * (shortfall - mustBe)) return kind;
    allowed.push_back(kind);
  }
  const auto isSquare = [&](std::uint32_t kind) { return hasSquareDoorways(pieces_[kind]); };
  if (prefersSquareRooms && std::any_of(allowed.begin(), allowed.end(), isSquare))
    std::erase_if(allowed, std::not_fn(isSquare));
  return allowed.empty() ? std::nullopt : std::optional(drawByWeight(allowed));
}

Vec3 RoomOffers::sketched(int from, int to) const {
  const Vec2 apart = sketch[to] - sketch[from];
  return {apart.x, 0, apart.y};
}

Vec3 RoomOffers::targetOf(const Chain::Step& step) const {
  const Vec3 from = centerOf(step.from);
  const Vec3 target = from + sketched(step.from, step.body);
  if (step.towards == noBody) return target;
  // Each room of a loop makes up its share of what the far end is off by.
  return target + (centerOf(step.towards) - from - sketched(step.from, step.towards)) / static_cast<double>(step.gaps);
}

double RoomOffers::misfitOf(int room, const Placement& placement, std::vector<std::uint32_t> doorways,
                            int except) const {
  const bool isPlaced = site_.pieceOf(room) != KitSite::none;
  double misfit = 0;
  for (const int neighbor : problem_.rooms[room].neighbors) {
    const bool stands = site_.pieceOf(neighbor) != KitSite::none;
    if (neighbor == except || (stands && isPlaced) || doorways.empty()) continue;
    const Vec3 way = stands ? level(centerOf(neighbor) - placement.pose.position) : sketched(room, neighbor);
    const auto alignment = [&](std::uint32_t connector) {
      return glm::dot(
          Turn::ofDegrees(placement.pose.yaw + pieces_[placement.kind].connectors[connector].heading).forward(), way);
    };
    const auto best =
        std::max_element(doorways.begin(), doorways.end(), [&](auto a, auto b) { return alignment(a) < alignment(b); });
    misfit += (1 - alignment(*best) / (glm::length(way) + 1e-9)) / 2 * costOfFacingAway;
    doorways.erase(best);
  }
  return misfit;
}

double RoomOffers::bestYawOf(int room, std::uint32_t kind) const {
  std::pair<double, double> best{1e30, 0};
  for (const double yaw : {0, 90, 180, 270})
    best =
        std::min(best, {misfitOf(room, {kind, {Vec3(0), yaw}}, doorwaysBut(pieces_[kind], std::nullopt), noBody), yaw});
  return best.second;
}

bool RoomOffers::addHop(Offer& offer, std::uint32_t kind) {
  const Placement& last = offer.hops.empty() ? site_.map.map().pieces[offer.from.piece] : offer.hops.back().placement;
  const Connector& end =
      pieces_[last.kind].connectors[offer.hops.empty() ? offer.from.connector : offer.hops.back().exit];
  const Piece& piece = pieces_[kind];
  std::optional<std::uint32_t> entrance;
  for (std::uint32_t own = 0, matches = 0; own < piece.connectors.size(); ++own)
    if (mayFit(options_.matching, piece, piece.connectors[own], end) && site_.random.below(++matches) == 0)
      entrance = own;
  if (!entrance) return false;
  std::uint32_t exit = *entrance;
  for (std::uint32_t own = 0, others = 0; own < piece.connectors.size(); ++own)
    if (own != *entrance && piece.connectors[own].reserved.empty() && site_.random.below(++others) == 0) exit = own;
  const Pose pose = snappedPose(last.pose, end, piece.connectors[*entrance], 0);
  offer.hops.push_back({{kind, pose}, *entrance, exit});
  return true;
}

std::optional<Offer> RoomOffers::drawOffer(const Chain::Step& step, const Socket& from, std::uint32_t kind,
                                           int longest) {
  constexpr int drawsPerHop = 6;
  const int rise = design_.nodes[step.body].floor - design_.nodes[step.from].floor;
  // A loop that climbed would have to come down again, and a floor that is stated is kept.
  const Kinds& kinds = step.towards == noBody && rise == 0 && !problem_.hasFloors ? problem_.corridors : problem_.level;
  const int least = options_.corridors || rise != 0 ? 1 : 0;
  const int length = kinds.empty() ? least : site_.random.between(least, std::max(longest, least) + 1);
  const int stairsAt = rise != 0 || (kinds.empty() && length > 0) ? site_.random.between(0, length) : -1;
  Offer offer{from};
  for (int draws = 0; std::ssize(offer.hops) < length; ++draws) {
    if (draws == drawsPerHop * length) return std::nullopt;
    addHop(offer, drawByWeight(std::ssize(offer.hops) == stairsAt ? problem_.stairs : kinds));
  }
  if (!addHop(offer, kind)) return std::nullopt;
  const Offer::Hop& room = offer.hops.back();
  const double climbed = room.placement.pose.position.y + pieces_[kind].connectors[room.entrance].position.y -
                         site_.map.map().poseOf(from).position.y;
  if (rise != 0 && climbed * rise <= 0) return std::nullopt;
  offer.cost =
      costPerHop * length + misfitOf(step.body, room.placement, doorwaysBut(pieces_[kind], room.entrance), step.from);
  return offer;
}

std::vector<Offer> RoomOffers::draw(const Chain::Step& step, std::uint32_t kind, int failures) {
  const int trouble = std::min(failures, mostFailuresCounted);
  const double spacing = problem_.outline.roomSpacing;
  const double turn = 360 * site_.random.fraction();
  const Vec3 target =
      targetOf(step) + Turn::ofDegrees(turn).forward() * (0.15 * trouble * spacing * site_.random.fraction());
  const int parent = site_.pieceOf(step.from);
  const std::vector<Socket> sockets = site_.freeDoorwaysOf(parent);
  // Taking a doorway costs what the parent's other neighbours lose by it.
  std::vector<double> losses;
  for (const Socket& taken : sockets) {
    std::vector<std::uint32_t> left;
    for (const Socket& socket : sockets)
      if (socket != taken) left.push_back(socket.connector);
    losses.push_back(misfitOf(step.from, site_.map.map().pieces[parent], left, step.body));
  }
  std::vector<Offer> offers;
  for (int drawn = 0; drawn < firstOffers + furtherOffers * trouble && !sockets.empty(); ++drawn, ++site_.work) {
    const std::size_t socket = site_.random.below(sockets.size());
    std::optional<Offer> offer = drawOffer(step, sockets[socket], kind, std::min(3 + trouble, options_.corridorLength));
    if (!offer) continue;
    offer->cost += losses[socket] + glm::length(level(centerOf(offer->hops.back().placement) - target)) / spacing;
    offers.push_back(std::move(*offer));
  }
  std::stable_sort(offers.begin(), offers.end(), [](const Offer& a, const Offer& b) { return a.cost < b.cost; });
  return offers;
}

} // namespace snapyard::graph
