// A player who loses nothing by walking somewhere and picking up its keys is taken to have done so. What is left to
// choose is which one-way door to pass, and where to spend a key. The game ends in the goal's room.
#include "core/generators/graph/mission_proof.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "core/generators/graph/diagnosis.hpp"

namespace snapyard::graph {
namespace {

/// The bounds of one search: in states, and in doors looked at.
constexpr std::size_t mostStates = 200'000;
constexpr std::int64_t mostLooks = 20'000'000;
constexpr std::size_t mostMovesTold = 8;

class MissionSearch {
public:
  explicit MissionSearch(const Design& design)
      : design_(design), ends_(endsOfEdges(design)), edgesAt_(design.nodes.size()),
        goal_(roomWith(design, RoomRole::Goal).value_or(-1)), keysAt_(design.nodes.size()),
        roomBit_(design.nodes.size(), -1), lockBit_(ends_.size(), -1), kindOfLock_(ends_.size(), -1) {
    std::map<std::string, int> kinds;
    const auto kindOf = [&](const std::string& name) { return kinds.try_emplace(name, kinds.size()).first->second; };
    for (int room = 0; room < std::ssize(design.nodes); ++room) {
      for (const std::string& key : design.nodes[room].keys) keysAt_[room].push_back(kindOf(key));
      if (keysAt_[room].empty()) continue;
      roomBit_[room] = bits_++;
      keyRooms_.push_back(room);
    }
    for (int edge = 0; edge < std::ssize(ends_); ++edge) {
      for (const int room : {ends_[edge].first, ends_[edge].second}) edgesAt_[room].push_back(edge);
      const std::string& lock = design.edges[edge].lock;
      if (!lock.empty()) kindOfLock_[edge] = kindOf(lock);
      if (!contains(design.spentKeys, lock)) continue;
      lockBit_[edge] = bits_++;
      spentLocks_.push_back(edge);
    }
    kindCount_ = kinds.size();
  }

  /// False if it met a bound. Depth first, it stops at the first way to the goal.
  bool run(bool depthFirst) {
    states_.clear();
    known_.clear();
    looks_ = 0;
    reach({roomWith(design_, RoomRole::Start).value_or(0), std::vector<bool>(bits_)}, -1, -1);
    std::vector<int> open{0};
    for (std::size_t next = 0; next < open.size();) {
      if (states_.size() > mostStates || looks_ > mostLooks) return false;
      const int state = depthFirst ? open.back() : open[next++];
      if (depthFirst) open.pop_back();
      if (depthFirst && states_[state].finishes) break;
      const auto before = static_cast<int>(states_.size());
      expand(state);
      for (int added = before; added < std::ssize(states_); ++added) open.push_back(added);
    }
    return true;
  }

  std::optional<int> firstFinish() const {
    const auto found = std::find_if(states_.begin(), states_.end(), [](const State& state) { return state.finishes; });
    return found == states_.end() ? std::nullopt : std::optional(static_cast<int>(found - states_.begin()));
  }

  /// The first state from which no way leads to the goal. One that was not expanded may have such a way.
  std::optional<int> firstTrap() const {
    std::vector<bool> hopeful(states_.size());
    std::vector<int> open;
    for (int state = 0; state < std::ssize(states_); ++state)
      if (states_[state].finishes || !states_[state].expanded) open.push_back(state);
    while (!open.empty()) {
      const int state = open.back();
      open.pop_back();
      if (!hopeful[state]) open.insert(open.end(), states_[state].before.begin(), states_[state].before.end());
      hopeful[state] = true;
    }
    const auto found = std::find(hopeful.begin(), hopeful.end(), false);
    return found == hopeful.end() ? std::nullopt : std::optional(static_cast<int>(found - hopeful.begin()));
  }

  /// The edges that were chosen on the way to a state.
  std::vector<int> movesTo(int state) const {
    std::vector<int> moves;
    for (; state > 0; state = states_[state].before.front()) moves.push_back(states_[state].move);
    return {moves.rbegin(), moves.rend()};
  }

  /// The start, and then the rooms of the keys and the doors in their order.
  std::vector<int> roomsOnWayTo(int last) {
    std::vector<int> chain;
    for (int state = last; state > 0; state = states_[state].before.front()) chain.push_back(state);
    chain.push_back(0);
    Situation now{roomWith(design_, RoomRole::Start).value_or(0), std::vector<bool>(bits_)};
    std::vector<int> rooms{now.room};
    for (auto state = chain.rbegin(); state != chain.rend(); ++state) {
      if (const int move = states_[*state].move; move >= 0) {
        const auto [a, b] = ends_[move];
        rooms.insert(rooms.end(), {inReach_[a] ? a : b, inReach_[a] ? b : a});
        now = after(now, move);
      }
      const std::vector<bool> had = now.done;
      for (const int room : wander(now))
        if (roomBit_[room] >= 0 && !had[roomBit_[room]]) rooms.push_back(room);
    }
    if (states_[last].finishes) rooms.push_back(goal_);
    rooms.erase(std::unique(rooms.begin(), rooms.end()), rooms.end());
    return rooms;
  }

  /// The doors that lead on from where a player gets furthest, and cannot be passed.
  std::vector<int> barriersInTheWay() {
    const auto rank = [](const State& state) {
      return std::count(state.situation->done.begin(), state.situation->done.end(), true);
    };
    std::vector<bool> seen(design_.nodes.size());
    for (const State& state : states_) {
      Situation situation = *state.situation;
      for (const int room : wander(situation)) seen[room] = true;
    }
    Situation furthest = *std::max_element(states_.begin(), states_.end(), [&](const State& a, const State& b) {
                            return rank(a) < rank(b);
                          })->situation;
    std::vector<int> edges = edgesOutOf(seen);
    if (edges.empty() && !wander(furthest).empty()) edges = edgesOutOf(inReach_);
    return edges;
  }

private:
  struct Situation {
    int room;
    /// Which rooms' keys have been taken, and which locks have had one spent on them.
    std::vector<bool> done;

    auto operator<=>(const Situation&) const = default;
  };
  struct State {
    const Situation* situation;
    /// The edge by which it was first reached, from the first of `before`.
    int move;
    bool finishes;
    bool expanded = false;
    std::vector<int> before;
  };

  /// Those beyond which the goal lies without coming back, or failing those, all.
  std::vector<int> edgesOutOf(const std::vector<bool>& inside) const {
    std::vector<bool> nearGoal(inside.size());
    for (std::vector<int> open{goal_}; !open.empty();) {
      const int room = open.back();
      open.pop_back();
      if (inside[room] || nearGoal[room]) continue;
      nearGoal[room] = true;
      for (const int edge : edgesAt_[room]) open.push_back(otherEnd(edge, room));
    }
    std::vector<int> edges;
    for (int edge = 0; edge < std::ssize(ends_); ++edge)
      if (nearGoal[ends_[edge].first] != nearGoal[ends_[edge].second]) edges.push_back(edge);
    return edges;
  }

  int otherEnd(int edge, int room) const { return ends_[edge].first == room ? ends_[edge].second : ends_[edge].first; }

  bool isUnlocked(int edge, const Situation& situation) const {
    return lockBit_[edge] >= 0 ? situation.done[lockBit_[edge]] : kindOfLock_[edge] < 0 || held_[kindOfLock_[edge]] > 0;
  }

  /// Walks wherever there is a way back, and takes the keys. It leaves the rooms in `inReach_`, and the keys in
  /// `held_`.
  std::vector<int> wander(Situation& situation) {
    held_.assign(kindCount_, 0);
    for (const int room : keyRooms_)
      for (const int kind : keysAt_[room]) held_[kind] += situation.done[roomBit_[room]] ? 1 : 0;
    for (const int edge : spentLocks_) held_[kindOfLock_[edge]] -= situation.done[lockBit_[edge]] ? 1 : 0;
    inReach_.assign(design_.nodes.size(), false);
    inReach_[situation.room] = true;
    std::vector<int> rooms{situation.room};
    for (bool foundKey = true; std::exchange(foundKey, false);) {
      for (std::size_t next = 0; next < rooms.size(); ++next) {
        const int room = rooms[next];
        if (room == goal_) continue;
        if (roomBit_[room] >= 0 && !situation.done[roomBit_[room]]) {
          situation.done[roomBit_[room]] = foundKey = true;
          for (const int kind : keysAt_[room]) ++held_[kind];
        }
        looks_ += std::ssize(edgesAt_[room]);
        for (const int edge : edgesAt_[room]) {
          const int other = otherEnd(edge, room);
          if (inReach_[other] || design_.edges[edge].oneWay || !isUnlocked(edge, situation)) continue;
          inReach_[other] = true;
          rooms.push_back(other);
        }
      }
    }
    looks_ += bits_ + std::ssize(design_.nodes) / 16;
    return rooms;
  }

  Situation after(Situation situation, int edge) const {
    if (lockBit_[edge] >= 0 && !situation.done[lockBit_[edge]]) {
      situation.done[lockBit_[edge]] = true;
    } else {
      situation.room = ends_[edge].second;
    }
    return situation;
  }

  void reach(Situation situation, int from, int move) {
    std::vector<int> rooms = wander(situation);
    const bool finishes = goal_ >= 0 && inReach_[goal_];
    // Any room in reach stands for all, but nothing leads on from the goal.
    std::erase(rooms, goal_);
    situation.room = rooms.empty() ? goal_ : *std::min_element(rooms.begin(), rooms.end());
    const auto [entry, isNew] = known_.try_emplace(std::move(situation), states_.size());
    if (isNew) states_.push_back({&entry->first, move, finishes});
    if (from >= 0 && entry->second != from) states_[entry->second].before.push_back(from);
  }

  void expand(int state) {
    Situation situation = *states_[state].situation;
    std::vector<int> moves;
    for (const int room : wander(situation)) {
      for (const int edge : edgesAt_[room]) {
        const bool oneWay = design_.edges[edge].oneWay;
        if (room == goal_ || (oneWay && ends_[edge].first != room)) continue;
        const bool isOpen = isUnlocked(edge, situation);
        if (isOpen ? oneWay && !inReach_[ends_[edge].second] : held_[kindOfLock_[edge]] > 0) moves.push_back(edge);
      }
    }
    for (const int edge : moves) reach(after(situation, edge), state, edge);
    states_[state].expanded = true;
  }

  const Design& design_;
  std::vector<std::pair<int, int>> ends_;
  std::vector<std::vector<int>> edgesAt_;
  int goal_;
  std::vector<std::vector<int>> keysAt_;
  /// Places in `Situation::done`, or -1.
  std::vector<int> roomBit_;
  std::vector<int> lockBit_;
  std::vector<int> kindOfLock_;
  std::vector<int> keyRooms_;
  std::vector<int> spentLocks_;
  int bits_ = 0;
  std::size_t kindCount_ = 0;

  std::vector<State> states_;
  std::map<Situation, int> known_;
  std::int64_t looks_ = 0;
  std::vector<bool> inReach_;
  std::vector<int> held_;
};

std::string doorInWords(const Design& design, int index) {
  const Edge& edge = design.edges[index];
  if (edge.lock.empty()) return "the one-way door from " + inQuotes(edge.a) + " to " + inQuotes(edge.b);
  return "the lock " + inQuotes(edge.lock) + " between " + inQuotes(edge.a) + " and " + inQuotes(edge.b);
}

std::string doorsInWords(const Design& design, const std::vector<int>& edges, const char* separator) {
  Names doors;
  for (const int edge : edges) doors.push_back(doorInWords(design, edge));
  doors.erase(std::unique(doors.begin(), doors.end()), doors.end());
  if (doors.size() > mostMovesTold) doors.insert(doors.erase(doors.begin(), doors.end() - mostMovesTold), "others");
  return join(doors, separator);
}

std::string whyItStaysShut(const Design& design, const Edge& edge) {
  if (edge.lock.empty()) return "It leads the other way.";
  const auto hasKey = [&](const Node& node) { return contains(node.keys, edge.lock); };
  if (std::none_of(design.nodes.begin(), design.nodes.end(), hasKey))
    return "No room has the key " + inQuotes(edge.lock) + ".";
  if (edge.oneWay) return "It leads the other way, or no key " + inQuotes(edge.lock) + " can be brought to it.";
  return "No key " + inQuotes(edge.lock) + " can be brought to it.";
}

void warnOfClosedRooms(const Design& design, Names& warnings) {
  const std::vector<int> order = openingOrderOf(design);
  std::vector<Node> closed;
  for (std::size_t room = 0; room < order.size(); ++room)
    if (order[room] < 0) closed.push_back(design.nodes[room]);
  if (!closed.empty())
    warnings.push_back("No player can get to " + std::string(closed.size() == 1 ? "room " : "rooms ") +
                       namesOf(closed) + ".");
}

} // namespace

MissionProof proveMission(const Design& design) {
  MissionProof proof;
  if (!hasMission(design)) return proof;
  if (roomWith(design, RoomRole::Goal)) {
    MissionSearch search(design);
    const bool exhausted = search.run(false);
    if (const auto trap = search.firstTrap(); trap && search.firstFinish()) {
      proof.stuck = search.roomsOnWayTo(*trap);
      proof.warnings.push_back("A player can get stuck: there is no way to the goal after " +
                               doorsInWords(design, search.movesTo(*trap), ", then ") + ".");
    }
    const bool decided = exhausted || search.firstFinish() || search.run(true);
    if (const auto finish = search.firstFinish()) {
      proof.solution = search.roomsOnWayTo(*finish);
    } else if (decided) {
      proof.culpritEdges = search.barriersInTheWay();
      proof.obstacle = "The mission cannot be finished: it stops at " +
                       doorsInWords(design, proof.culpritEdges, ", and at ") + ". " +
                       whyItStaysShut(design, design.edges[proof.culpritEdges.at(0)]);
      return proof;
    }
    if (!exhausted && proof.stuck.empty())
      proof.warnings.push_back("The search of the mission met its bound, so it is not known whether " +
                               std::string(proof.solution.empty()
                                               ? "it can be finished."
                                               : "every order of keys and doors leads to the goal."));
  }
  warnOfClosedRooms(design, proof.warnings);
  return proof;
}

std::vector<int> openingOrderOf(const Design& design) {
  const std::vector<std::pair<int, int>> ends = endsOfEdges(design);
  std::vector<std::vector<int>> edgesAt(design.nodes.size());
  for (int edge = 0; edge < std::ssize(ends); ++edge) {
    edgesAt[ends[edge].first].push_back(edge);
    if (!design.edges[edge].oneWay) edgesAt[ends[edge].second].push_back(edge);
  }
  std::vector<int> order(design.nodes.size(), -1);
  std::set<std::string_view> keys;
  std::vector<std::pair<std::string_view, int>> locked;
  std::vector<int> open{roomWith(design, RoomRole::Start).value_or(0)};
  for (int round = 0; !open.empty(); ++round) {
    while (!open.empty()) {
      const int room = open.back();
      open.pop_back();
      if (order[room] >= 0) continue;
      order[room] = round;
      keys.insert(design.nodes[room].keys.begin(), design.nodes[room].keys.end());
      for (const int edge : edgesAt[room]) {
        const int other = ends[edge].first == room ? ends[edge].second : ends[edge].first;
        design.edges[edge].lock.empty() ? open.push_back(other) : locked.push_back({design.edges[edge].lock, other});
      }
    }
    std::erase_if(locked, [&](const auto& door) {
      if (keys.contains(door.first)) open.push_back(door.second);
      return keys.contains(door.first);
    });
  }
  return order;
}

} // namespace snapyard::graph
