#include "core/generators/graph/kit_search.hpp"

#include "core/assembly/loop_search.hpp"
#include "core/assembly/meeting.hpp"
#include "core/kit/piece_geometry.hpp"

#include <bit>

namespace snapyard::graph {
namespace {

/// Of one room's offers: how many are tried, and for how many of those that fit its loops are looked for.
constexpr std::size_t mostOffersTried = 16;
constexpr int mostLoopSearches = 3;
constexpr std::int64_t triesPerLoopSearch = 2500;
constexpr int failuresBeforeLifting = 3;
constexpr int triesAtCapping = 3;
/// Failures at a loop are dear, so a sketch is also given up after this much work for each room with nothing gained.
constexpr std::int64_t fruitlessWorkPerRoom = 1000;

} // namespace

KitSearch::KitSearch(const Design& design, const KitProblem& problem, const Options& options, KitSite& site)
    : design_(design), problem_(problem), options_(options), site_(site), sketcher_(problem.outline, site.random),
      offers_(design, problem, options, site), parents_(problem.rooms.size()) {
  for (const Chain::Step& step : problem.order) parents_[step.body] = step.from;
  restart();
}

void KitSearch::restart() {
  constexpr int triesWithDrawing = 4;
  constexpr int triesWithAnyRooms = 6;
  site_.undoTo(0);
  failures_.assign(problem_.rooms.size(), 0);
  furthest_ = 0;
  failuresSince_ = 0;
  std::vector<Vec2>& sketch = offers_.sketch;
  sketch = options_.followDrawing && sketches_ < triesWithDrawing ? sketcher_.trace(site_.random) : std::vector<Vec2>();
  if (sketch.empty()) sketch = sketcher_.draw(site_.random, 0);
  // A large level needs longer corridors, to leave room for its branches.
  const double spread = 1 + std::min(static_cast<double>(problem_.rooms.size()) / 600 + 0.15 * sketches_, 0.8);
  for (Vec2& place : sketch) place *= spread;
  offers_.prefersSquareRooms = sketches_ >= triesWithAnyRooms && sketches_ % 2 == 1;
  site_.work += sketcher_.cost();
  workAtFurthest_ = site_.work;
  ++sketches_;
}

bool KitSearch::advance() {
  ++site_.work;
  const auto isMissing = [&](const Chain::Step& step) { return site_.pieceOf(step.body) == KitSite::none; };
  const auto next = std::find_if(problem_.order.begin(), problem_.order.end(), isMissing);
  if (next == problem_.order.end()) return finish();
  if (!addRoom(*next)) {
    retreat(next->body, next->from == noBody ? Vec3(0) : offers_.targetOf(*next),
            next->towards != noBody ? "found no place at which its loop closes" : "found no place");
  } else if (site_.wings().size() > furthest_) {
    furthest_ = site_.wings().size();
    failuresSince_ = 0;
    workAtFurthest_ = site_.work;
  }
  return false;
}

bool KitSearch::addRoom(const Chain::Step& step) {
  const int room = step.body;
  const std::optional<std::uint32_t> kind = offers_.drawKind(room);
  if (!kind) return false;
  const int first = site_.map.size();
  const std::size_t firstLoop = site_.map.loops().size();
  const std::vector<Offer> offers =
      step.from != noBody ? offers_.draw(step, *kind, failures_[room])
                          : std::vector{Offer{.hops = {{{*kind, {Vec3(0), offers_.bestYawOf(room, *kind)}}}}}};
  int searches = 0;
  for (std::size_t rank = 0; rank < std::min(offers.size(), mostOffersTried) && searches < mostLoopSearches; ++rank) {
    if (take(offers[rank], room) && site_.accepts(first)) {
      if (closeLoops(step)) {
        site_.keepWing(room, first, firstLoop, failures_[room]);
        return true;
      }
      searches += problem_.corridors.empty() ? 0 : 1;
    }
    site_.undoTo(first);
  }
  return false;
}

bool KitSearch::take(const Offer& offer, int room) {
  Socket end = offer.from;
  for (const auto& [placement, entrance, exit] : offer.hops) {
    ++site_.work;
    const Attachment attachment{end, entrance};
    if (site_.map.size() == 0) {
      site_.placeFirst(placement);
    } else if (site_.bag.hasRoomFor(placement.kind) && site_.placing.hasRoom(site_.map, placement, attachment)) {
      site_.add(placement, attachment);
    } else {
      return false;
    }
    end = {static_cast<std::uint32_t>(site_.map.tip()), exit};
  }
  site_.nameTip(room);
  return true;
}

bool KitSearch::closeLoops(const Chain::Step& step) {
  const Assembly& map = site_.map;
  const auto endOf = [&](const Socket& socket) {
    return Meetings::endOf(map.map().pieces[socket.piece].pose, map.connectorAt(socket), 0);
  };
  const auto close = [&](int neighbor) {
    std::vector<Socket> sockets = site_.freeDoorwaysOf(site_.pieceOf(step.body));
    const std::vector<Socket> others = site_.freeDoorwaysOf(site_.pieceOf(neighbor));
    for (const Socket& own : sockets) {
      for (const Socket& other : others) {
        if (options_.corridors || !Meetings::meet(endOf(other), endOf(own)) ||
            !site_.rules->match(map.connectorAt(other), map.connectorAt(own)))
          continue;
        site_.closeLoop({other, own});
        return true;
      }
    }
    sockets.insert(sockets.end(), others.begin(), others.end());
    const int trouble = std::min(failures_[step.body] / failuresBeforeLifting, 4);
    return bridgeTwoOf(site_, sockets, problem_.corridors,
                       {options_.corridorLength, triesPerLoopSearch * (1 + trouble), true});
  };
  const std::vector<int>& neighbors = problem_.rooms[step.body].neighbors;
  return std::all_of(neighbors.begin(), neighbors.end(), [&](int neighbor) {
    return neighbor == step.from || site_.pieceOf(neighbor) == KitSite::none || close(neighbor);
  });
}

void KitSearch::retreat(int room, const Vec3& near, const char* obstacle) {
  if (site_.wings().size() > best_.size() || obstacle_.empty()) {
    best_ = site_.wings();
    stuckRoom_ = room;
    obstacle_ = obstacle;
  }
  const int failures = ++failures_[room];
  const int rooms = static_cast<int>(problem_.rooms.size());
  const int patience = sketches_ & -sketches_;
  if (++failuresSince_ > (40 + rooms / 2) * patience ||
      site_.work - workAtFurthest_ > fruitlessWorkPerRoom * (20 + rooms) * patience)
    return restart();
  const bool stands = site_.pieceOf(room) != KitSite::none;
  if (!stands && (failures % failuresBeforeLifting != 0 || parents_[room] == noBody)) return;

  // Every second time it goes back by one more room, every fourth time by two more, and so on.
  int lifted = stands ? room : parents_[room];
  for (int further = std::countr_zero(static_cast<unsigned>(std::max(failures / failuresBeforeLifting, 1)));
       further > 0 && parents_[lifted] != noBody; --further)
    lifted = parents_[lifted];
  std::size_t wing = site_.wingOf(static_cast<std::uint32_t>(site_.pieceOf(lifted)));
  // Less hangs on a later room, so less is lost with it.
  const std::vector<std::uint32_t> inTheWay =
      site_.map.piecesIn(Bounds{near, near}.grown(problem_.outline.roomSpacing / 2));
  if (!inTheWay.empty() && site_.random.below(2) == 0)
    wing = std::max(wing, site_.wingOf(inTheWay[site_.random.below(inTheWay.size())]));
  site_.lift(wing);
}

std::optional<std::uint32_t> KitSearch::chooseExits() {
  exits_.clear();
  for (int room = 0; room < std::ssize(design_.nodes); ++room) {
    if (design_.nodes[room].exits == 0 || site_.pieceOf(room) == KitSite::none) continue;
    std::vector<Socket> doorways = site_.freeDoorwaysOf(site_.pieceOf(room));
    std::erase_if(doorways, [&](const Socket& doorway) { return !site_.isClear(doorway); });
    if (std::ssize(doorways) < design_.nodes[room].exits) return site_.pieceOf(room);
    shuffle(doorways, site_.random);
    exits_.insert(exits_.end(), doorways.begin(), doorways.begin() + design_.nodes[room].exits);
  }
  return std::nullopt;
}

std::optional<std::uint32_t> KitSearch::addCaps() {
  std::optional<std::uint32_t> hole;
  std::vector<Socket> sockets = site_.map.freeSockets();
  shuffle(sockets, site_.random);
  for (const Socket& socket : sockets) {
    if (std::count(exits_.begin(), exits_.end(), socket) > 0 ||
        closesItself(site_.map.map().pieceAt(socket.piece), socket.connector))
      continue;
    if (!site_.fitOneOf(socket, site_.caps) && site_.mustClose(site_.map.connectorAt(socket))) hole = socket.piece;
  }
  return hole;
}

void KitSearch::addProps() {
  const Kinds props = enabledKinds(*site_.map.map().kit, Role::Prop);
  std::vector<Socket> sockets = site_.map.freeSockets();
  shuffle(sockets, site_.random);
  site_.bag.owe(props);
  for (const Socket& socket : sockets)
    if (!site_.map.connectorAt(socket).reserved.empty() &&
        (site_.random.fraction() < options_.propShare || site_.bag.owed() > 0))
      site_.fitOneOf(socket, props);
}

/// A least count holds as far as there are rooms that may be that piece.
std::optional<std::uint32_t> KitSearch::findOwedKind() const {
  for (int room = 0; room < std::ssize(problem_.rooms); ++room) {
    const Placement& placed = site_.map.map().pieces[site_.pieceOf(room)];
    const Piece& piece = site_.map.map().kit->pieces[placed.kind];
    if (piece.minCount > 0 && piece.maxCount - site_.bag.roomFor(placed.kind) <= piece.minCount) continue;
    for (const std::uint32_t kind : problem_.rooms[room].kinds)
      if (site_.bag.shortfallOf(kind) > 0) return site_.pieceOf(room);
  }
  return std::nullopt;
}

bool KitSearch::finish() {
  const char* obstacle = "is needed for a piece with a least count";
  std::optional<std::uint32_t> trouble = findOwedKind();
  if (!trouble) {
    obstacle = "has no free doorway for its exit";
    trouble = chooseExits();
  }
  for (int tries = 0, size = site_.map.size(); !trouble; ++tries) {
    site_.isFinishing = true;
    const std::optional<std::uint32_t> hole = addCaps();
    if (!hole) {
      addProps();
      return true;
    }
    site_.isFinishing = false;
    site_.undoTo(size);
    obstacle = "has a doorway, or a corridor with one, that no cap closes";
    if (tries + 1 == triesAtCapping) trouble = hole;
  }
  retreat(site_.wings()[site_.wingOf(*trouble)].room, site_.map.map().pieces[*trouble].pose.position, obstacle);
  return false;
}

void KitSearch::settleForBest() {
  if (site_.wings().size() > best_.size()) {
    best_ = site_.wings();
    obstacle_ = "had yet to be placed";
    for (const Chain::Step& step : problem_.order)
      if (site_.pieceOf(step.body) == KitSite::none) stuckRoom_ = step.body;
  }
  site_.rebuild(best_);
  site_.isFinishing = true;
  chooseExits();
  addCaps();
}

} // namespace snapyard::graph
