#include "core/generators/graph/narration.hpp"

#include "core/generators/graph/journal.hpp"
#include "core/generators/graph/level.hpp"
#include "core/generators/graph/stairs.hpp"

#include <utility>

namespace snapyard::graph {
namespace {

std::string metres(std::int32_t millimetres) { return fixed(millimetres / 1000.0, 1); }

class GraphNarrator final : public Narrator {
public:
  GraphNarrator(const Map& map, const Trace& trace) : map_(map), cast_(Level::of(map).cast), events_(trace.events()) {}

  std::vector<ListingLine> listing() const override {
    return {{0, "Cut the graph into chains; sketch it"},
            {0, "For each chain, loops first:"},
            {1, "Put each room near its sketched spot"},
            {2, "or, if none is free, force it in"},
            {1, "While the energy is above 0:"},
            {2, "Move a room, or change its block"},
            {2, "Refuse most moves that raise it"},
            {1, "If the energy is 0, keep the chain"},
            {1, "Otherwise undo the chain"},
            {2, "and at times take back earlier ones"},
            {0, "Too like an earlier layout? Begin again"},
            {0, "Build the rooms"}};
  }

  std::string sentence(std::size_t step) const override {
    const EventDetails event = detailsOf(events_.at(step));
    const std::string chain = "chain " + std::to_string(event.chain + 1);
    const std::string energy = metres(event.energy);
    switch (typeOf(events_[step])) {
    case EventType::Sketched:
      return event.count == 1 ? "The graph is cut into " + counted(std::ssize(cast_.bodiesOfChain), "chain") +
                                    ", and sketched so that each room has a spot to aim for."
                              : "That sketch led nowhere. Everything is cleared, and sketch " +
                                    std::to_string(event.count) + " is drawn.";
    case EventType::ChainBegun:
      return capitalised(chain) + describe(event.chain) +
             (event.count > 1 ? " This is try " + std::to_string(event.count) + "." : "");
    case EventType::Placed:
      return capitalised(nameOf(event.body)) + " takes a free place from which it reaches every neighbour so far.";
    case EventType::Forced:
      return capitalised(nameOf(event.body)) + " has no valid place, so it is forced in. The energy rises to " +
             energy + ".";
    case EventType::Moved: return "Annealing moves " + nameOf(event.body) + ". The energy is now " + energy + ".";
    case EventType::MoveRefused:
      return "A move of " + nameOf(event.body) + " is refused: it would raise the energy to " + energy + ".";
    case EventType::ChainDone:
      return "The energy is 0: nothing overlaps and every door fits, so " + chain + " is kept.";
    case EventType::ChainUndone: return "The energy is stuck at " + energy + ", so " + chain + " is undone.";
    case EventType::TakenBack:
      return "Backtracking: " + chain + " is taken back, " +
             (event.count < 0 ? "in search of another layout."
                              : "to make way for chain " + std::to_string(event.count + 1) + ".");
    case EventType::TooAlike: return "This layout is whole, but too like layout " + std::to_string(event.count) + ".";
    case EventType::Skipped:
      return "The search goes on for " + counted(event.count, "more event") + ", which are not recorded.";
    case EventType::Ended: break;
    }
    return map_.end.message;
  }

  Moment moment(std::size_t step) const override {
    constexpr std::array<int, 12> lines{1, 2, 3, 4, 6, 7, 8, 9, 10, 11, 2, 12};
    const EventType type = typeOf(events_.at(step));
    const EventDetails event = detailsOf(events_[step]);
    Moment moment{.line = lines[static_cast<std::size_t>(type)]};
    if (type == EventType::Ended) return moment;
    const bool lifts = type == EventType::ChainUndone || type == EventType::TakenBack;
    const Standing standing = standingAt(lifts ? step - 1 : step);
    const auto inChain = [&](int body) {
      const std::vector<int>& bodies = cast_.bodiesOfChain[event.chain];
      return std::find(bodies.begin(), bodies.end(), body) != bodies.end();
    };
    for (const bool leaving : {true, false}) {
      for (int body = 0; body < std::ssize(standing); ++body) {
        if (standing[body] == nullptr || leaving != (lifts && inChain(body))) continue;
        for (const int room : cast_.roomsOfBody[body])
          if (const int piece = cast_.rooms[room].piece;
              piece < 0 || piece >= static_cast<int>(events_[step].pieceCount))
            moment.passing.push_back(placementOf(room, detailsOf(*standing[body])));
      }
      if (leaving) moment.leaving = moment.passing.size();
    }
    if (movesABody(type)) markBody(moment, type, event, standing);
    const std::int32_t energy = type == EventType::MoveRefused ? energyBefore(step) : event.energy;
    const bool inAChain = type >= EventType::ChainBegun && type <= EventType::TakenBack;
    moment.variables = {
        {"Chain",
         inAChain ? std::to_string(event.chain + 1) + " of " + std::to_string(cast_.bodiesOfChain.size()) : "none"},
        {"Energy", metres(energy)},
        {"Temperature", event.temperature > 0 ? fixed(event.temperature / 1000.0, 2) : "not annealing"}};
    return moment;
  }

private:
  /// For each body, the event that put it where it stands. Null if it is not placed.
  using Standing = std::vector<const TraceEvent*>;

  Standing standingAt(std::size_t step) const {
    Standing standing(cast_.roomsOfBody.size());
    std::size_t first = step;
    while (first > 0 && typeOf(events_[first]) != EventType::Sketched) --first;
    std::vector<std::pair<int, const TraceEvent*>> history;
    for (std::size_t at = first; at <= step; ++at) {
      const EventType type = typeOf(events_[at]);
      const EventDetails event = detailsOf(events_[at]);
      if (type == EventType::ChainBegun) history.clear();
      if (movesABody(type) && type != EventType::MoveRefused)
        history.emplace_back(event.body, std::exchange(standing[event.body], &events_[at]));
      for (; type == EventType::ChainUndone && !history.empty(); history.pop_back())
        standing[history.back().first] = history.back().second;
      if (type == EventType::TakenBack)
        for (const int body : cast_.bodiesOfChain[event.chain]) standing[body] = nullptr;
    }
    return standing;
  }

  std::int32_t energyBefore(std::size_t step) const {
    while (typeOf(events_[step]) == EventType::MoveRefused) --step;
    return detailsOf(events_[step]).energy;
  }

  Placement placementOf(int room, const EventDetails& event) const {
    return {static_cast<std::uint32_t>(cast_.rooms[room].kinds[event.option]),
            {{event.x / 1000.0, cast_.rooms[room].floor * storey, event.z / 1000.0}}};
  }

  /// The body of the event, and a line to each neighbour that it must reach.
  void markBody(Moment& moment, EventType type, const EventDetails& event, const Standing& standing) const {
    const std::vector<int>& own = cast_.roomsOfBody[event.body];
    const Placement placement = placementOf(own[0], event);
    const Tone tone = type == EventType::MoveRefused ? Tone::Rejected
                      : event.energy > 0             ? Tone::Candidate
                                                     : Tone::Accepted;
    moment.ghost = {placement, tone};
    moment.labels.push_back({placement.pose.position, cast_.rooms[own[0]].title, tone});
    for (std::size_t end = 0; end < cast_.doors.size(); ++end) {
      if (std::find(own.begin(), own.end(), cast_.doors[end]) == own.end()) continue;
      const int other = cast_.doors[end ^ 1U];
      for (std::size_t body = 0; body < standing.size(); ++body) {
        const std::vector<int>& rooms = cast_.roomsOfBody[body];
        if (standing[body] != nullptr && std::find(rooms.begin(), rooms.end(), other) != rooms.end())
          moment.lines.push_back({placementOf(cast_.doors[end], event).pose.position,
                                  placementOf(other, detailsOf(*standing[body])).pose.position, tone});
      }
    }
  }

  std::string nameOf(int body) const {
    const std::vector<int>& rooms = cast_.roomsOfBody[body];
    return (rooms.size() > 1 ? "stairwell " : "room ") + inQuotes(cast_.rooms[rooms[0]].title);
  }

  std::string describe(int chain) const {
    constexpr std::size_t mostNamed = 8;
    constexpr std::array<const char*, 3> kinds{" is a start: ", " closes a loop: ", " is a branch: "};
    Names names;
    for (const int body : cast_.bodiesOfChain[chain])
      if (names.size() <= mostNamed)
        names.push_back(names.size() < mostNamed ? inQuotes(cast_.rooms[cast_.roomsOfBody[body][0]].title)
                                                 : "and more");
    return kinds[cast_.kindOfChain[chain]] + join(names, ", ") + ".";
  }

  const Map& map_;
  const Cast& cast_;
  const std::vector<TraceEvent>& events_;
};

} // namespace

std::unique_ptr<Narrator> makeNarrator(const GeneratorInput& /*input*/, const Map& map, const Trace& trace) {
  return std::make_unique<GraphNarrator>(map, trace);
}

} // namespace snapyard::graph
