#include "core/generators/graph/narration.hpp"

#include "core/generators/graph/events.hpp"
#include "core/generators/graph/kit_narration.hpp"
#include "core/generators/graph/level.hpp"
#include "core/generators/graph/stairs.hpp"

#include <utility>

namespace snapyard::graph {
namespace {

/// The lines of the listing.
enum class Line : std::uint8_t {
  Sketch = 1,
  EachChain,
  Place,
  Force,
  WhileEnergy,
  MoveRoom,
  Refuse,
  Keep,
  Undo,
  TakeBack,
  Compare,
  Build
};

Line lineOf(const Event& event) {
  return std::visit(
      Overloaded{[](const Sketched&) { return Line::Sketch; }, [](const ChainBegun&) { return Line::EachChain; },
                 [](const Placed&) { return Line::Place; }, [](const Forced&) { return Line::Force; },
                 [](const Moved&) { return Line::MoveRoom; }, [](const MoveRefused&) { return Line::Refuse; },
                 [](const ChainDone&) { return Line::Keep; }, [](const ChainUndone&) { return Line::Undo; },
                 [](const TakenBack&) { return Line::TakeBack; }, [](const TooAlike&) { return Line::Compare; },
                 [](const Skipped&) { return Line::EachChain; }, [](const Ended&) { return Line::Build; }},
      event);
}

std::optional<int> chainOf(const Event& event) {
  return std::visit(
      [](const auto& kind) -> std::optional<int> {
        if constexpr (requires { kind.chain; }) return kind.chain;
        return std::nullopt;
      },
      event);
}

std::string chainName(int chain) { return "chain " + std::to_string(chain + 1); }

class GraphNarrator final : public Narrator {
public:
  GraphNarrator(const Map& map, const Trace& trace)
      : map_(map), index_(Level::of(map).traceIndex), events_(trace.events()) {}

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
    return std::visit([&](const auto& event) { return tell(event); }, eventAt(step));
  }

  Moment moment(std::size_t step) const override {
    const Event event = eventAt(step);
    Moment moment{.line = static_cast<int>(lineOf(event))};
    if (isA<Ended>(event)) return moment;
    const std::optional<int> chain = chainOf(event);
    const bool lifts = isA<ChainUndone, TakenBack>(event);
    const Standing standing = standingAt(lifts ? step - 1 : step);
    const auto isLifted = [&](int body) {
      if (!lifts || !chain) return false;
      const std::vector<int>& bodies = index_.bodiesOfChain[*chain];
      return std::find(bodies.begin(), bodies.end(), body) != bodies.end();
    };
    for (const bool leaving : {true, false}) {
      for (int body = 0; body < std::ssize(standing); ++body) {
        const std::optional<Move>& place = standing[body];
        if (!place || leaving != isLifted(body)) continue;
        for (const int room : index_.roomsOfBody[body])
          if (const int piece = index_.rooms[room].piece;
              piece < 0 || piece >= static_cast<int>(events_[step].pieceCount))
            moment.passing.push_back(placementOf(room, *place));
      }
      if (leaving) moment.leaving = moment.passing.size();
    }
    const std::optional<Move> move = moveOf(event);
    if (move) markBody(moment, *move, isA<MoveRefused>(event), standing);
    moment.variables = {
        {"Chain", chain ? std::to_string(*chain + 1) + " of " + std::to_string(index_.bodiesOfChain.size()) : "none"},
        {"Energy", fixed(energyOf(event), 1)},
        {"Temperature", move && move->temperature > 0 ? fixed(move->temperature, 2) : "not annealing"}};
    return moment;
  }

private:
  /// For each body, the move that put it where it stands.
  using Standing = std::vector<std::optional<Move>>;

  Event eventAt(std::size_t step) const { return events_.at(step).as<Event>(); }

  std::string tell(const Sketched& event) const {
    if (event.number > 1)
      return "That sketch led nowhere. Everything is cleared, and sketch " + std::to_string(event.number) +
             " is drawn.";
    return "The graph is cut into " + counted(std::ssize(index_.bodiesOfChain), "chain") +
           ", and sketched so that each room has a spot to aim for.";
  }
  std::string tell(const ChainBegun& event) const {
    return capitalised(chainName(event.chain)) + describe(event.chain) +
           (event.attempt > 1 ? " This is try " + std::to_string(event.attempt) + "." : "");
  }
  std::string tell(const Placed& event) const {
    return capitalised(nameOf(event.body)) + " takes a free place from which it reaches every neighbour so far.";
  }
  std::string tell(const Forced& event) const {
    return capitalised(nameOf(event.body)) + " has no valid place, so it is forced in. The energy rises to " +
           fixed(event.energy, 1) + ".";
  }
  std::string tell(const Moved& event) const {
    return "Annealing moves " + nameOf(event.body) + ". The energy is now " + fixed(event.energy, 1) + ".";
  }
  std::string tell(const MoveRefused& event) const {
    return "A move of " + nameOf(event.body) + " is refused: it would raise the energy to " +
           fixed(event.energyIfMade, 1) + ".";
  }
  static std::string tell(const ChainDone& event) {
    return "The energy is 0: nothing overlaps and every door fits, so " + chainName(event.chain) + " is kept.";
  }
  static std::string tell(const ChainUndone& event) {
    return "The energy is stuck at " + fixed(event.energy, 1) + ", so " + chainName(event.chain) + " is undone.";
  }
  static std::string tell(const TakenBack& event) {
    return "Backtracking: " + chainName(event.chain) + " is taken back, " +
           (event.forChain ? "to make way for " + chainName(*event.forChain) + "." : "in search of another layout.");
  }
  static std::string tell(const TooAlike& event) {
    return "This layout is whole, but too like layout " + std::to_string(event.layout) + ".";
  }
  static std::string tell(const Skipped& /*event*/) { return "The search goes on, but is too long to record in full."; }
  std::string tell(const Ended& /*event*/) const { return map_.end.message; }

  Standing standingAt(std::size_t step) const {
    Standing standing(index_.roomsOfBody.size());
    std::size_t first = step;
    while (first > 0 && !isA<Sketched>(eventAt(first))) --first;
    std::vector<std::pair<int, std::optional<Move>>> history;
    for (std::size_t at = first; at <= step; ++at) {
      const Event event = eventAt(at);
      if (isA<ChainBegun>(event)) history.clear();
      if (const std::optional<Move> move = moveOf(event); move && !isA<MoveRefused>(event))
        history.emplace_back(move->body, std::exchange(standing[move->body], move));
      for (; isA<ChainUndone>(event) && !history.empty(); history.pop_back())
        standing[history.back().first] = history.back().second;
      if (const auto* taken = std::get_if<TakenBack>(&event))
        for (const int body : index_.bodiesOfChain[taken->chain]) standing[body].reset();
    }
    return standing;
  }

  Placement placementOf(int room, const Move& move) const {
    return {static_cast<std::uint32_t>(index_.rooms[room].kinds[move.option]),
            {{move.x, index_.rooms[room].floor * storey, move.z}}};
  }

  /// The body of the event, and a line to each neighbour that it must reach.
  void markBody(Moment& moment, const Move& event, bool refused, const Standing& standing) const {
    const std::vector<int>& own = index_.roomsOfBody[event.body];
    const Placement placement = placementOf(own[0], event);
    const Tone tone = refused ? Tone::Rejected : event.energy > 0 ? Tone::Candidate : Tone::Accepted;
    moment.ghost = {placement, tone};
    moment.labels.push_back({placement.pose.position, index_.rooms[own[0]].title, tone});
    for (std::size_t end = 0; end < index_.doors.size(); ++end) {
      if (std::find(own.begin(), own.end(), index_.doors[end]) == own.end()) continue;
      const int other = index_.doors[end ^ 1U];
      for (std::size_t body = 0; body < standing.size(); ++body) {
        const std::vector<int>& rooms = index_.roomsOfBody[body];
        const std::optional<Move>& place = standing[body];
        if (place && std::find(rooms.begin(), rooms.end(), other) != rooms.end())
          moment.lines.push_back(
              {placementOf(index_.doors[end], event).pose.position, placementOf(other, *place).pose.position, tone});
      }
    }
  }

  std::string nameOf(int body) const {
    const std::vector<int>& rooms = index_.roomsOfBody[body];
    return (rooms.size() > 1 ? "stairwell " : "room ") + inQuotes(index_.rooms[rooms[0]].title);
  }

  std::string describe(int chain) const {
    constexpr std::size_t mostNamed = 8;
    constexpr std::array<const char*, 3> kinds{" is a start: ", " closes a loop: ", " is a branch: "};
    Names names;
    for (const int body : index_.bodiesOfChain[chain])
      if (names.size() <= mostNamed)
        names.push_back(names.size() < mostNamed ? inQuotes(index_.rooms[index_.roomsOfBody[body][0]].title)
                                                 : "and more");
    return kinds[index_.kindOfChain[chain]] + join(names, ", ") + ".";
  }

  const Map& map_;
  const TraceIndex& index_;
  const std::vector<TraceEvent>& events_;
};

} // namespace

std::unique_ptr<Narrator> makeNarrator(const GeneratorInput& /*input*/, const Map& map, const Trace& trace) {
  if (Level::of(map).ofKit) return makeKitNarrator(map, trace);
  return std::make_unique<GraphNarrator>(map, trace);
}

} // namespace snapyard::graph
