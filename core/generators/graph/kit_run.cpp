#include "core/generators/graph/kit_run.hpp"

#include "core/assembly/walking.hpp"
#include "core/base/json.hpp"
#include "core/generators/graph/design_json.hpp"
#include "core/generators/graph/kit_events.hpp"
#include "core/generators/graph/kit_search.hpp"
#include "core/generators/graph/mission_marks.hpp"

namespace snapyard::graph {
namespace {

constexpr std::int64_t workPerSlice = 4000;

class KitRun final : public Generation {
public:
  KitRun(Design design, const GeneratorInput& input, Trace* trace)
      : design_(std::move(design)), options_(optionsOf(input.settings)), problem_(design_, *input.kit, options_),
        site_(problem_, options_, input, hasMission(design_)), trace_(trace), fault_(problem_.fault) {
    if (!fault_) search_.emplace(design_, problem_, options_, site_);
  }

  bool advance() override {
    for (const std::int64_t pause = site_.work + workPerSlice; search_ && !ended_ && site_.work < pause;) {
      ended_ = search_->advance();
      if (!ended_ && site_.work >= options_.maxSteps) runOut(*search_);
    }
    return search_ && !ended_;
  }

  double progress() const override {
    return static_cast<double>(site_.wings().size()) / static_cast<double>(design_.nodes.size());
  }

  Map takeMap() override {
    if (site_.map.size() == 0) placeOneRoom();
    Map map = site_.map.map();
    map.joins.insert(map.joins.end(), site_.map.loops().begin(), site_.map.loops().end());
    auto level = std::make_shared<Level>();
    level->ofKit = true;
    level->steps = site_.work;
    const Plan& plan = level->layouts.emplace_back(planOf(map));
    markMission(map, design_, plan, search_ ? search_->exits() : std::vector<Socket>(),
                [&](std::uint32_t piece) { return obstaclesIn(site_.map, piece); });
    map.end = {EndReason::Complete, "Built " + counted(std::ssize(design_.nodes), "room") + " with " +
                                        counted(std::ssize(plan.rooms) - std::ssize(design_.nodes), "corridor piece") +
                                        "."};
    if (fault_) {
      map.end = {search_ ? EndReason::Budget : EndReason::Impossible, fault_->message, true};
      for (const int room : fault_->rooms) level->culprits.push_back(design_.nodes[room].id);
      for (const auto& [a, b] : fault_->edges)
        level->culpritEdges.insert(level->culpritEdges.end(), {design_.nodes[a].id, design_.nodes[b].id});
    }
    if (!design_.obstacles.empty() ||
        std::any_of(design_.nodes.begin(), design_.nodes.end(), [](const Node& node) { return node.fixed; }))
      map.warnings.emplace_back(
          "Fixed rooms and obstacles hold only for blocks, and the pieces of a kit take no notice of them.");
    map.details = std::move(level);
    if (trace_ != nullptr) writeTrace(map);
    return map;
  }

private:
  void runOut(KitSearch& search) {
    search.settleForBest();
    ended_ = true;
    fault_ = {"No layout was found within the search budget of " + std::to_string(options_.maxSteps) + ". Room " +
                  design_.nodes[search.stuckRoom()].quoted() + " " + search.obstacle() + ". " +
                  (problem_.corridors.empty() ? R"(Pieces with the tag "corridor")"
                                              : "Longer corridors, corridor pieces that bend") +
                  ", fewer edges there or a larger maxSteps may help.",
              {search.stuckRoom()}};
  }

  /// With no partial layout to show, one piece stands alone.
  void placeOneRoom() {
    const Kinds& kinds = problem_.rooms[0].kinds;
    site_.placeFirst({kinds.empty() ? 0 : kinds[0]});
    site_.nameTip(0);
    site_.keepWing(0, 0, 0, 0);
  }

  Plan planOf(const Map& map) const {
    constexpr Rgb roomColor = 0xcdbf9f;
    constexpr Rgb corridorColor = 0x9d9a94;
    Plan plan;
    for (const KitSite::Wing& wing : site_.wings()) {
      const Node& node = design_.nodes[wing.room];
      for (std::uint32_t part = 0; part < wing.parts.size(); ++part) {
        const Placement& placement = wing.parts[part].placement;
        const auto [low, high] = site_.map.boundsOf(placement);
        Plan::Room room{.node = node.id + "-corridor-" + std::to_string(part + 1),
                        .block = map.kit->pieces[placement.kind].name,
                        .floor = node.floor,
                        .yaw = placement.pose.yaw,
                        .color = corridorColor,
                        .inserted = part != wing.roomAt,
                        .polygon = {{low.x, low.z}, {high.x, low.z}, {high.x, high.z}, {low.x, high.z}}};
        if (!room.inserted) {
          room.node = node.id;
          room.label = node.label;
          room.color = node.color.value_or(roomColor);
          room.play = compactJson(playFieldsOf(node));
        }
        plan.rooms.push_back(std::move(room));
      }
    }
    for (const auto& [a, b] : map.joins) {
      if (std::max(a.piece, b.piece) >= plan.rooms.size()) continue;
      const Vec3 doorway = map.poseOf(a).position;
      plan.doors.push_back(
          {static_cast<int>(a.piece), static_cast<int>(b.piece), {doorway.x, doorway.z}, {doorway.x, doorway.z}});
    }
    return plan;
  }

  void writeTrace(const Map& map) {
    std::uint32_t count = 0;
    auto loop = static_cast<std::uint32_t>(map.pieces.size() - 1);
    const auto record = [&](const KitEvent& event, std::uint32_t added) {
      trace_->add(TraceEvent::of(event, count += added, true));
    };
    for (const KitSite::Wing& wing : site_.wings()) {
      const std::uint32_t room = count + wing.roomAt;
      for (std::size_t part = 0; part < wing.parts.size(); ++part)
        record(count == room ? KitEvent(RoomBuilt{count, wing.failures}) : KitEvent(CorridorLaid{count, room}), 1);
      for (std::size_t closed = 0; closed < wing.loops.size(); ++closed) record(LoopJoined{loop++}, 0);
    }
    while (count < map.pieces.size()) record(Fitted{count}, 1);
    record(KitRunEnded{}, 0);
  }

  Design design_;
  Options options_;
  KitProblem problem_;
  KitSite site_;
  std::optional<KitSearch> search_;
  Trace* trace_;
  std::optional<Fault> fault_;
  bool ended_ = false;
};

} // namespace

std::unique_ptr<Generation> startKitRun(Design design, const GeneratorInput& input, Trace* trace) {
  return std::make_unique<KitRun>(std::move(design), input, trace);
}

} // namespace snapyard::graph
