#include "core/generators/graph/kit_narration.hpp"

#include "core/generators/graph/kit_events.hpp"
#include "core/generators/graph/level.hpp"

namespace snapyard::graph {
namespace {

class KitNarrator final : public Narrator {
public:
  KitNarrator(const Map& map, const Trace& trace) : map_(map), plan_(Level::of(map).plan()), events_(trace.events()) {}

  std::vector<ListingLine> listing() const override {
    return {{0, "Sketch the graph. For each room, loops first:"},   {1, "Lay a corridor towards its sketched spot"},
            {1, "Put its piece there, or lift what is in the way"}, {1, "Find corridors to its other neighbours"},
            {0, "Cap the spare doorways, and add props"},           {0, "Place the keys and locks"}};
  }

  std::string sentence(std::size_t step) const override {
    return std::visit(
        Overloaded{[&](const CorridorLaid& laid) {
                     return labelOf(laid.piece) +
                            (laid.piece < laid.room ? " leads towards " : " is on a way back from ") +
                            roomOf(laid.room) + ".";
                   },
                   [&](const RoomBuilt& built) {
                     return capitalised(roomOf(built.piece)) + " is " + labelOf(built.piece) +
                            (built.failures == 0 ? "." : ", after " + counted(built.failures, "failed attempt") + ".");
                   },
                   [&](const LoopJoined& loop) {
                     return labelOf(map_.joins[loop.join].a.piece) + " meets " +
                            labelOf(map_.joins[loop.join].b.piece) + ", which closes a loop.";
                   },
                   [&](const Fitted& fitted) {
                     return labelOf(fitted.piece) +
                            (map_.pieceAt(fitted.piece).role == Role::Cap ? " closes a doorway of " : " stands in ") +
                            labelOf(map_.joins[fitted.piece - 1].a.piece) + ".";
                   },
                   [&](const KitRunEnded&) { return map_.end.message; }},
        events_[step].as<KitEvent>());
  }

  Moment moment(std::size_t step) const override {
    enum Line : std::uint8_t { Corridor = 2, Room, Loop, Fit, End };
    const auto about = [&](Line line, std::uint32_t piece) {
      return Moment{.line = line, .focus = map_.pieces[piece]};
    };
    return std::visit(
        Overloaded{
            [&](const CorridorLaid& laid) { return about(laid.piece < laid.room ? Corridor : Loop, laid.piece); },
            [&](const RoomBuilt& built) { return about(Room, built.piece); },
            [&](const LoopJoined& loop) {
              return Moment{.line = Loop,
                            .labels = {{map_.poseOf(map_.joins[loop.join].a).position, "loop", Tone::Accepted}}};
            },
            [&](const Fitted& fitted) { return about(Fit, fitted.piece); },
            [](const KitRunEnded&) { return Moment{.line = End}; }},
        events_[step].as<KitEvent>());
  }

private:
  std::string labelOf(std::uint32_t piece) const { return map_.pieceAt(piece).name + " #" + std::to_string(piece + 1); }
  std::string roomOf(std::uint32_t piece) const {
    const Plan::Room& room = plan_.rooms[piece];
    return "room " + inQuotes(room.label.empty() ? room.node : room.label);
  }

  const Map& map_;
  const Plan& plan_;
  const std::vector<TraceEvent>& events_;
};

} // namespace

std::unique_ptr<Narrator> makeKitNarrator(const Map& map, const Trace& trace) {
  return std::make_unique<KitNarrator>(map, trace);
}

} // namespace snapyard::graph
