#include "core/generators/graph/kit_site.hpp"

#include "core/assembly/meeting.hpp"
#include "core/assembly/walking.hpp"
#include "core/generators/graph/search.hpp"

#include <set>

namespace snapyard::graph {

KitSite::KitSite(const KitProblem& problem, const Options& options, const GeneratorInput& input, bool keepsApart)
    : Builder(input.kit, {.limits = Limits({}, {})}, mixedSeed(input.seed)),
      caps(Sealing::usable(*input.kit, enabledKinds(*input.kit, Role::Cap))), problem_(problem), options_(options),
      keepsApart_(keepsApart), pieceOf_(problem.rooms.size(), none) {
  rules = &options.matching;
  if (!caps.empty()) sealing_.emplace(map, placing, options.matching, caps);
  std::set<std::uint32_t> kinds(problem.corridors.begin(), problem.corridors.end());
  for (const KitProblem::Choice& room : problem.rooms) kinds.insert(room.kinds.begin(), room.kinds.end());
  joinable_.assign(kinds.begin(), kinds.end());
  const auto areaOf = [&](std::uint32_t kind) { return map.boundsOf({kind}).size().x * map.boundsOf({kind}).size().z; };
  std::stable_sort(joinable_.begin(), joinable_.end(), [&](auto a, auto b) { return areaOf(a) < areaOf(b); });
}

std::vector<Socket> KitSite::freeDoorwaysOf(int piece) const {
  std::vector<Socket> sockets;
  for (Socket socket{static_cast<std::uint32_t>(piece)};
       socket.connector < map.map().pieceAt(socket.piece).connectors.size(); ++socket.connector)
    if (!map.isUsed(socket) && map.connectorAt(socket).reserved.empty()) sockets.push_back(socket);
  return sockets;
}

std::size_t KitSite::wingOf(std::uint32_t piece) const {
  const auto isNoLater = [&](const Wing& wing) { return std::cmp_less_equal(wing.first, piece); };
  return static_cast<std::size_t>(std::partition_point(wings_.begin(), wings_.end(), isNoLater) - wings_.begin()) - 1;
}

void KitSite::nameTip(int room) {
  roomAt_.resize(map.size(), none);
  roomAt_.back() = room;
  pieceOf_[room] = map.tip();
}

void KitSite::noteUndone() {
  for (; std::ssize(roomAt_) > map.size(); roomAt_.pop_back())
    if (roomAt_.back() != none) pieceOf_[roomAt_.back()] = none;
  while (!wings_.empty() && wings_.back().first >= map.size()) wings_.pop_back();
  if (sealing_) sealing_->follow();
}

void KitSite::keepWing(int room, int first, std::size_t firstLoop, int failures) {
  const auto offset = static_cast<std::uint32_t>(first);
  const auto endOf = [&](const Socket& socket) {
    return socket.piece < offset ? Wing::End{roomAt(socket.piece), socket}
                                 : Wing::End{none, {socket.piece - offset, socket.connector}};
  };
  Wing& wing = wings_.emplace_back(Wing{room, pieceOf_[room] - offset, {}, {}, failures, first});
  for (int piece = first; piece < map.size(); ++piece) {
    const Join join = piece > 0 ? map.map().joins[piece - 1] : Join();
    wing.parts.push_back({map.map().pieces[piece], endOf(join.a), join.b.connector});
  }
  for (std::size_t loop = firstLoop; loop < map.loops().size(); ++loop)
    wing.loops.emplace_back(endOf(map.loops()[loop].a), endOf(map.loops()[loop].b));
}

void KitSite::build(Wing wing) {
  wing.first = map.size();
  const auto socketOf = [&](const Wing::End& end) {
    return Socket{end.room != none ? pieceOf_[end.room] : wing.first + end.socket.piece, end.socket.connector};
  };
  for (std::uint32_t index = 0; index < wing.parts.size(); ++index, ++work) {
    const auto& [placement, on, by] = wing.parts[index];
    map.size() == 0 ? placeFirst(placement) : add(placement, {socketOf(on), by});
    if (index == wing.roomAt) nameTip(wing.room);
  }
  for (const auto& [a, b] : wing.loops) closeLoop({socketOf(a), socketOf(b)});
  if (sealing_) sealing_->update(wing.first, ways());
  wings_.push_back(std::move(wing));
}

void KitSite::lift(std::size_t wing) {
  std::vector<Wing> later(std::make_move_iterator(wings_.begin() + static_cast<std::ptrdiff_t>(wing) + 1),
                          std::make_move_iterator(wings_.end()));
  undoTo(wings_[wing].first);
  const auto stands = [&](const Wing::End& end) { return end.room == none || pieceOf_[end.room] != none; };
  for (Wing& each : later)
    if (std::all_of(each.parts.begin(), each.parts.end(), [&](const Wing::Part& part) { return stands(part.on); }) &&
        std::all_of(each.loops.begin(), each.loops.end(),
                    [&](const auto& loop) { return stands(loop.first) && stands(loop.second); }))
      build(std::move(each));
}

void KitSite::rebuild(const std::vector<Wing>& wings) {
  undoTo(0);
  for (const Wing& wing : wings) build(wing);
}

int KitSite::doorwaysOwedBy(std::uint32_t piece) const {
  const int room = roomAt(piece);
  if (room == none) return 0;
  return problem_.rooms[room].doorways - doorwaysOf(map.map().pieceAt(piece)) +
         map.freeConnectors(static_cast<int>(piece));
}

Sealing::Ways KitSite::ways() const {
  if (isFinishing) return {};
  const auto areNeighbors = [this](std::uint32_t a, std::uint32_t b) {
    const int room = roomAt(a);
    return !options_.corridors && room != none && problem_.areJoined(room, roomAt(b));
  };
  return {areNeighbors, &joinable_, rules};
}

bool KitSite::canBeSealed(int first) {
  const Sealing::Changes changes = sealing_->update(first, ways());
  if (changes.hole || isFinishing || sealing_->countToJoin() == 0) return !changes.hole;
  // A doorway that no cap can close must be one that an edge will take.
  std::set<std::uint32_t> pieces;
  for (const Socket& doorway : changes.toJoin) pieces.insert(doorway.piece);
  for (int piece = std::max(first, 1); piece < map.size(); ++piece) pieces.insert(map.map().joins[piece - 1].a.piece);
  if (!map.loops().empty()) pieces.insert({map.loops().back().a.piece, map.loops().back().b.piece});
  return std::all_of(pieces.begin(), pieces.end(), [&](std::uint32_t piece) {
    const std::vector<Socket> doorways = sealing_->toJoinOn(piece);
    return std::count_if(doorways.begin(), doorways.end(),
                         [&](const Socket& doorway) { return !map.isUsed(doorway); }) <= doorwaysOwedBy(piece);
  });
}

bool KitSite::isClear(const Socket& doorway) {
  constexpr int mostTried = 4;
  int tried = 0;
  for (const std::uint32_t kind : joinable_) {
    const Piece& piece = map.map().kit->pieces[kind];
    for (std::uint32_t own = 0; own < piece.connectors.size() && tried < mostTried; ++own) {
      if (!mayFit(*rules, piece, piece.connectors[own], map.connectorAt(doorway))) continue;
      ++work;
      if (placing.hasRoom(map, map.attached(kind, {doorway, own}, 0), Attachment{doorway, own})) return true;
      ++tried;
    }
  }
  return false;
}

bool KitSite::leavesDoorwaysClear(int first) {
  Bounds added;
  for (int piece = first; piece < map.size(); ++piece) added.include(map.boundsOf(map.map().pieces[piece]));
  const auto endOf = [&](const Socket& socket) {
    return Meetings::endOf(map.map().pieces[socket.piece].pose, map.connectorAt(socket), 0);
  };
  for (const std::uint32_t piece : map.piecesIn(added.grown(problem_.outline.roomSpacing / 2))) {
    int owed = doorwaysOwedBy(piece);
    const auto meetsNeighbor = [&](const Socket& doorway) {
      for (const int neighbor : problem_.rooms[roomAt(piece)].neighbors)
        for (const Socket& other :
             pieceOf_[neighbor] != none ? freeDoorwaysOf(pieceOf_[neighbor]) : std::vector<Socket>())
          if (Meetings::meet(endOf(doorway), endOf(other))) return true;
      return false;
    };
    for (const Socket& doorway : owed > 0 ? freeDoorwaysOf(static_cast<int>(piece)) : std::vector<Socket>())
      if (owed > 0 && (isClear(doorway) || meetsNeighbor(doorway))) --owed;
    if (owed > 0) return false;
  }
  return true;
}

bool KitSite::accepts(int first) {
  if (first == map.size()) return true;
  if (!isFinishing && !leavesDoorwaysClear(first)) return false;
  if (sealing_) return canBeSealed(first);
  for (int piece = first; keepsApart_ && piece < map.size(); ++piece) {
    const int room = roomAt(static_cast<std::uint32_t>(piece));
    const auto counts = [&](std::uint32_t other) { return room == none || !problem_.areJoined(room, roomAt(other)); };
    if (findShortcut(map, static_cast<std::uint32_t>(piece), 0, counts)) return false;
  }
  return true;
}

} // namespace snapyard::graph
