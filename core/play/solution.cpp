// Dijkstra's search over where the player is and what they have done. Its places are the start, the goal, the keys and
// both sides of each door, and a leg between two of them keeps to one zone.
#include "core/play/solution.hpp"

#include <map>
#include <queue>
#include <set>

namespace snapyard::play {
namespace {

using navigation::Path;
using navigation::Spot;

constexpr std::size_t mostStates = 60'000;
/// Metres from a door to the place on each side of it.
constexpr double doorstep = 0.4;

class Solver {
public:
  Solver(const Map& map, const navigation::Pathfinder& pathfinder, const Marker& start, const Marker& goal)
      : map_(map), pathfinder_(pathfinder), mission_(missionOf(map)), doors_(doorsOf(map, pathfinder)),
        zones_(zonesOf(map, barriersOf(map))), joinsAt_(map.pieces.size()) {
    places_ = {start, goal};
    for (const Mission::Key& key : mission_.keys) places_.push_back(key.place);
    for (const Door& door : doors_) {
      const auto& [a, b] = map.joins[door.barrier.join];
      places_.insert(places_.end(),
                     {{a.piece, door.frame({0, 0, -doorstep})}, {b.piece, door.frame({0, 0, doorstep})}});
    }
    for (const Join& join : map.joins) {
      joinsAt_[join.a.piece].emplace_back(join.a, join.b.piece);
      joinsAt_[join.b.piece].emplace_back(join.b, join.a.piece);
    }
  }

  /// Each key that is taken and each that is spent counts as `reward` metres less, which hurries the search on.
  std::optional<Path> search(double reward) {
    steps_.clear();
    open_ = {};
    seen_.clear();
    push({{startPlace, std::vector<bool>(mission_.keys.size() + map_.locks.size())}, 0, 0, startPlace}, reward);
    while (!open_.empty() && steps_.size() < 8 * mostStates && seen_.size() < mostStates) {
      const std::size_t index = open_.top().second;
      open_.pop();
      if (!seen_.insert(steps_[index].state).second) continue;
      if (steps_[index].state.place == goalPlace) return pathTo(index);
      expand(index, reward);
    }
    return std::nullopt;
  }

  bool metBound() const { return !open_.empty(); }

private:
  static constexpr std::size_t startPlace = 0;
  static constexpr std::size_t goalPlace = 1;
  static constexpr std::size_t firstKey = 2;

  struct State {
    std::size_t place;
    /// The keys that have been taken, and then the locks on which one was spent.
    std::vector<bool> done;

    auto operator<=>(const State&) const = default;
  };
  struct Step {
    State state;
    double distance;
    std::size_t before;
    /// Where its leg ends: its own place, or the near side of a door.
    std::size_t via;
  };
  struct Leg {
    Path path;
    double length = 0;
  };

  void push(Step step, double reward) {
    if (seen_.contains(step.state)) return;
    const auto done = static_cast<double>(std::count(step.state.done.begin(), step.state.done.end(), true));
    open_.emplace(step.state.place == goalPlace && reward > 0 ? -1e30 : step.distance - reward * done, steps_.size());
    steps_.push_back(std::move(step));
  }

  std::vector<int> keysHeldIn(const State& state) const {
    std::vector<int> held(mission_.keyKinds.size());
    for (std::size_t key = 0; key < mission_.keys.size(); ++key)
      held[mission_.keys[key].kind] += state.done[key] ? 1 : 0;
    for (std::size_t lock = 0; lock < map_.locks.size(); ++lock)
      held[mission_.kindOfLock[lock]] -= state.done[mission_.keys.size() + lock] ? 1 : 0;
    return held;
  }

  void expand(std::size_t index, double reward) {
    const Step from = steps_[index];
    const std::vector<int> held = keysHeldIn(from.state);
    const auto go = [&](std::size_t via, std::size_t place, std::optional<std::size_t> deed) {
      if (zones_[places_[via].piece] != zones_[places_[from.state.place].piece]) return;
      const Leg& leg = legOf(from.state.place, via);
      if (leg.path.empty()) return;
      Step next{{place, from.state.done}, from.distance + leg.length + (via == place ? 0 : 2 * doorstep), index, via};
      if (deed) next.state.done[*deed] = true;
      push(std::move(next), reward);
    };
    go(goalPlace, goalPlace, std::nullopt);
    for (std::size_t key = 0; key < mission_.keys.size(); ++key)
      if (const std::uint32_t kind = mission_.keys[key].kind;
          !from.state.done[key] && (mission_.keyKinds[kind].spent || held[kind] == 0))
        go(firstKey + key, firstKey + key, key);
    for (std::size_t door = 0; door < doors_.size(); ++door) {
      const auto& [join, lock, passesFromA, passesFromB] = doors_[door].barrier;
      std::optional<std::size_t> deed;
      if (lock && !from.state.done[mission_.keys.size() + *lock]) {
        if (held[mission_.kindOfLock[*lock]] == 0) continue;
        if (mission_.keyKinds[mission_.kindOfLock[*lock]].spent) deed = mission_.keys.size() + *lock;
      }
      const std::size_t sideA = firstKey + mission_.keys.size() + 2 * door;
      if (passesFromA) go(sideA, sideA + 1, deed);
      if (passesFromB) go(sideA + 1, sideA, deed);
    }
  }

  std::optional<Path> walk(const Marker& from, const Marker& to) const {
    const auto first = spotOf(from, pathfinder_);
    const auto last = spotOf(to, pathfinder_);
    std::optional<Path> path = first && last ? pathfinder_.findPath(*first, *last) : std::nullopt;
    for (std::size_t at = 1; path && at < path->size(); ++at)
      for (const Door& door : doors_)
        if (door.isCrossedBy((*path)[at - 1], (*path)[at])) return std::nullopt;
    return path;
  }

  /// The doorways on the way through the fewest pieces of one zone, and then its end.
  std::vector<Marker> doorwaysBetween(const Marker& from, const Marker& to) const {
    std::map<std::uint32_t, Socket> leadsOn{{to.piece, {}}};
    std::vector<std::uint32_t> reached{to.piece};
    for (std::size_t at = 0; at < reached.size(); ++at) {
      for (const auto& [socket, other] : joinsAt_[reached[at]]) {
        const Vec3 doorway = map_.poseOf(socket).position;
        const auto isHere = [&](const Door& door) {
          return glm::distance(map_.poseOf(map_.joins[door.barrier.join].a).position, doorway) < doorstep;
        };
        if (std::any_of(doors_.begin(), doors_.end(), isHere) || !leadsOn.try_emplace(other, socket).second) continue;
        reached.push_back(other);
      }
    }
    std::vector<Marker> way;
    for (std::uint32_t piece = from.piece; piece != to.piece && leadsOn.contains(piece); piece = leadsOn[piece].piece)
      way.push_back({piece, map_.poseOf(leadsOn[piece]).position});
    way.push_back(to);
    return way;
  }

  /// Empty if there is no way. Where the shortest passes a door, it goes by the furthest doorway to which none does.
  const Leg& legOf(std::size_t from, std::size_t to) {
    const auto [entry, isNew] = legs_.try_emplace({from, to});
    Leg& leg = entry->second;
    if (!isNew) return leg;
    if (std::optional<Path> direct = walk(places_[from], places_[to])) {
      leg.path = std::move(*direct);
    } else {
      Marker at = places_[from];
      for (std::vector<Marker> ahead = doorwaysBetween(at, places_[to]); !ahead.empty();) {
        std::optional<Path> part;
        auto stop = ahead.end();
        while (!part && stop != ahead.begin()) part = walk(at, *--stop);
        if (!part) return leg = {};
        leg.path.insert(leg.path.end(), part->begin(), part->end());
        at = *stop;
        ahead.erase(ahead.begin(), stop + 1);
      }
    }
    leg.length = navigation::lengthOf(leg.path);
    return leg;
  }

  Path pathTo(std::size_t index) {
    Path path;
    for (; index != 0; index = steps_[index].before) {
      const Path& leg = legOf(steps_[steps_[index].before].state.place, steps_[index].via).path;
      path.insert(path.begin(), leg.begin(), leg.end());
    }
    return path;
  }

  const Map& map_;
  const navigation::Pathfinder& pathfinder_;
  Mission mission_;
  std::vector<Door> doors_;
  std::vector<std::uint32_t> zones_;
  /// For each piece, its end of each join and the piece at the other.
  std::vector<std::vector<std::pair<Socket, std::uint32_t>>> joinsAt_;
  std::vector<Marker> places_;
  std::map<std::pair<std::size_t, std::size_t>, Leg> legs_;

  std::vector<Step> steps_;
  using Ranked = std::pair<double, std::size_t>;
  std::priority_queue<Ranked, std::vector<Ranked>, std::greater<>> open_;
  std::set<State> seen_;
};

} // namespace

std::optional<Spot> spotOf(const Marker& marker, const navigation::Pathfinder& pathfinder) {
  constexpr double reach = 1.5;
  return pathfinder.locate(marker.position, reach);
}

std::optional<Solution> solve(const Map& map, const navigation::Pathfinder& pathfinder) {
  constexpr double greedyReward = 1000;
  if (!map.start || !map.goal) return std::nullopt;
  Solver solver(map, pathfinder, *map.start, *map.goal);
  if (auto path = solver.search(0)) return Solution{std::move(*path)};
  if (auto path = solver.metBound() ? solver.search(greedyReward) : std::nullopt)
    return Solution{std::move(*path), false};
  return std::nullopt;
}

} // namespace snapyard::play
