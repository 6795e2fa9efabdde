#include "core/generators/graph/block_run.hpp"

#include "core/generators/graph/block_choice.hpp"
#include "core/generators/graph/building.hpp"
#include "core/generators/graph/diagnosis.hpp"
#include "core/generators/graph/mission_marks.hpp"
#include "core/generators/graph/plans.hpp"
#include "core/generators/graph/search.hpp"

#include <numeric>

namespace snapyard::graph {
namespace {

constexpr std::int64_t stepsPerSlice = 2000;
/// After this many layouts in a row that are like earlier ones, there are taken to be no more.
constexpr int mostRepeats = 64;

class BlockRun final : public Generation {
public:
  BlockRun(Design design, const GeneratorInput& input, Trace* trace)
      : options_(optionsOf(input.settings)), design_(std::move(design)),
        countFault_(assignLeastCounts(design_, input.seed)), problem_(design_, options_),
        spaces_(problem_.variants, problem_.doorWidth), trace_(trace),
        wallSize_(problem_.doorWidth, options_.wallHeight), budget_(options_.maxSteps), asked_(options_.layout),
        wanted_(std::max(asked_, options_.layouts)), leastDifference_(options_.variability * problem_.roomSpacing) {
    level_->listsLayouts = options_.layouts > 1;
    std::vector<Face> faces;
    std::optional<Fault> fault = countFault_ ? countFault_ : diagnose(problem_, spaces_, faces);
    if (!fault && options_.triesHarder()) fault = findOddRing(problem_);
    if (fault) {
      fail(EndReason::Impossible, *fault, {});
      return;
    }
    chains_ = chainsOf(problem_, faces);
    search_ = std::make_unique<Search>(problem_, chains_, spaces_, trace_, input.seed, options_);
    begunAt_ = search_->steps();
  }

  bool advance() override {
    const std::int64_t pause = ended_ ? 0 : search_->steps() + stepsPerSlice;
    while (!ended_ && search_->steps() < pause) {
      if (search_->advance(budget_ - (search_->steps() - begunAt_))) takeLayout();
      if (!ended_ && search_->steps() - begunAt_ >= budget_) runOut();
    }
    return !ended_;
  }

  double progress() const override {
    if (ended_) return 1;
    const double spent = static_cast<double>(search_->steps() - begunAt_) / static_cast<double>(budget_);
    return (static_cast<double>(found_.size()) + std::min(spent, 1.0)) / wanted_;
  }

  Map takeMap() override {
    Building building = build(level_->plan(), wallSize_);
    if (!building.flaws.empty()) end_.message += " " + building.flaws[0].message;
    if (search_) level_->steps = search_->steps();
    if (trace_ != nullptr) writeTrace(building.kit);
    Map map{.kit = std::make_shared<const Kit>(std::move(building.kit)),
            .pieces = std::move(building.pieces),
            .joins = std::move(building.joins),
            .end = end_,
            .details = level_,
            .knownFlaws = std::move(building.flaws)};
    markMission(map, design_, level_->plan());
    return map;
  }

private:
  void takeLayout() {
    const std::vector<Place>& places = search_->layout().places();
    const auto alike = std::find_if(found_.begin(), found_.end(), [&](const std::vector<Place>& earlier) {
      return difference(earlier, places) < leastDifference_;
    });
    if (alike != found_.end()) {
      record(trace_, TooAlike{static_cast<int>(alike - found_.begin()) + 1});
      if (++repeats_ == mostRepeats) return succeed();
    } else {
      found_.push_back(places);
      keep();
      if (std::ssize(found_) == wanted_) return succeed();
      repeats_ = 0;
      begunAt_ = search_->steps();
    }
    search_->beginAnother(found_.size() % 2 == 1 && repeats_ < 2);
  }

  /// Its rooms are listed in the order in which they came to rest.
  void keep() {
    std::vector<int> order(problem_.rooms.size());
    std::iota(order.begin(), order.end(), 0);
    const auto restOf = [&](int room) { return search_->movedAt()[problem_.rooms[room].body]; };
    std::sort(order.begin(), order.end(),
              [&](int a, int b) { return std::pair(restOf(a).order, a) < std::pair(restOf(b).order, b); });
    level_->layouts.push_back(planOf(problem_, search_->layout(), order));
    if (std::ssize(found_) > asked_) return;
    level_->chosen = static_cast<std::uint32_t>(found_.size() - 1);
    if (trace_ != nullptr) searchOfMap_ = *trace_;
    restedAt_.clear();
    for (const int room : order) restedAt_.push_back(restOf(room).step);
    order_ = std::move(order);
  }

  void succeed() {
    const Plan& plan = level_->plan();
    ended_ = true;
    end_.message = "Laid out " + counted(std::ssize(plan.rooms), "room") + " with " +
                   counted(std::ssize(plan.doors), "door") +
                   (plan.stairs.empty() ? "" : " and " + counted(std::ssize(plan.stairs), "staircase")) + ".";
    if (std::ssize(found_) < wanted_)
      end_.message += " Only " + counted(std::ssize(found_), "distinct layout") + " turned up, of " +
                      std::to_string(wanted_) + " asked for; this is number " + std::to_string(level_->chosen + 1) +
                      ".";
  }

  void runOut() {
    if (!found_.empty()) return succeed();
    const Chain& chain = chains_.list[search_->stuckChain()];
    Fault fault;
    for (const Chain::Step& step : chain.steps) {
      const Body& body = problem_.bodies[step.body];
      fault.rooms.insert(fault.rooms.end(), body.rooms.begin(), body.rooms.end());
      for (const HalfEdge& halfEdge : body.halfEdges)
        if (chains_.chainOf[halfEdge.otherBody] <= search_->stuckChain())
          fault.edges.emplace_back(halfEdge.room, halfEdge.otherRoom);
    }
    std::sort(fault.rooms.begin(), fault.rooms.end());
    fault.message = "No layout was found within the search budget of " + std::to_string(budget_) + ". The chain of " +
                    (fault.rooms.size() == 1 ? "room " : "rooms ") + namesOf(problem_, fault.rooms) +
                    (chain.kind == Chain::Kind::Loop ? " would not close." : " would not fit.") +
                    " More blocks or rotations, narrower doors, fewer edges there or a larger maxSteps may help.";
    if (trace_ != nullptr) searchOfMap_ = *trace_;
    fail(EndReason::Budget, fault, search_->fullest());
  }

  /// With no partial layout to show, one room stands alone.
  void fail(EndReason reason, const Fault& fault, const std::vector<Place>& places) {
    Layout layout(problem_, spaces_);
    for (int body = 0; body < std::ssize(places); ++body) layout.put(body, places[body]);
    for (int room = 0; room < std::ssize(problem_.rooms); ++room)
      if (layout[problem_.rooms[room].body].isSet()) order_.push_back(room);
    if (order_.empty()) {
      order_ = {problem_.rooms[fault.rooms[0]].inserted ? 0 : fault.rooms[0]};
      const Room& alone = problem_.rooms[order_[0]];
      double clear = 0;
      for (const ObstacleShape& obstacle : problem_.obstacles)
        clear = std::max(clear, obstacle.footprint.center.x + obstacle.footprint.half.x +
                                    problem_.variants[alone.variants[0]].half.x);
      layout.put(alone.body, {0, alone.node.fixed.value_or(Vec2(clear, 0))});
    }
    level_->layouts.push_back(planOf(problem_, layout, order_));
    level_->listsLayouts = false;
    for (const int room : fault.rooms) level_->culprits.push_back(problem_.rooms[room].node.id);
    EdgeList edges = fault.edges;
    for (auto& [a, b] : edges)
      if (a > b) std::swap(a, b);
    std::sort(edges.begin(), edges.end());
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    for (const auto& [a, b] : edges)
      for (const int room : {a, b}) level_->culpritEdges.push_back(problem_.rooms[room].node.id);
    end_ = {reason, fault.message, true};
    ended_ = true;
  }

  void writeTraceIndex() {
    TraceIndex& traceIndex = level_->traceIndex;
    for (const Room& room : problem_.rooms)
      traceIndex.rooms.push_back({room.node.title(), room.node.floor, -1, std::vector<int>(room.variants.size(), -1)});
    for (int piece = 0; piece < std::ssize(order_); ++piece) traceIndex.rooms[order_[piece]].piece = piece;
    for (const Body& body : problem_.bodies) traceIndex.roomsOfBody.push_back(body.rooms);
    for (const Link& link : problem_.doors) traceIndex.doors.insert(traceIndex.doors.end(), {link.a, link.b});
    for (const Chain& chain : chains_.list) {
      traceIndex.kindOfChain.push_back(static_cast<std::uint8_t>(chain.kind));
      std::vector<int>& bodies = traceIndex.bodiesOfChain.emplace_back();
      for (const Chain::Step& step : chain.steps) bodies.push_back(step.body);
    }
  }

  /// Leaves in the trace only the search that led to the map, with its piece counts.
  /// Also adds to the kit the plain pieces that stand for rooms which have yet to come to rest.
  void writeTrace(Kit& kit) {
    writeTraceIndex();
    std::vector<int> kindOfVariant(problem_.variants.size(), -1);
    std::uint32_t rested = 0;
    *trace_ = {};
    for (std::size_t step = 0; step < searchOfMap_.events().size(); ++step) {
      const auto event = searchOfMap_.events()[step].as<Event>();
      const std::uint32_t before = rested;
      while (rested < restedAt_.size() && restedAt_[rested] <= step) ++rested;
      trace_->add(TraceEvent::of(event, rested, rested > before || isA<Placed, Forced, TakenBack>(event)));
      const std::optional<Move> move = moveOf(event);
      if (!move) continue;
      for (const int room : problem_.bodies[move->body].rooms) {
        const int variant = problem_.rooms[room].variants[move->option];
        if (kindOfVariant[variant] < 0) {
          const Variant& own = problem_.variants[variant];
          kindOfVariant[variant] = static_cast<int>(kit.pieces.size());
          kit.pieces.push_back(plainRoom(problem_.blocks[own.block].name, own.outline,
                                         usualFloorColor(problem_.blocks[own.block], own.block), wallSize_));
        }
        level_->traceIndex.rooms[room].kinds[move->option] = kindOfVariant[variant];
      }
    }
    if (searchOfMap_.abridged()) trace_->add(TraceEvent::of(Event(Skipped{}), rested, true));
    trace_->add(TraceEvent::of(Event(Ended{}), static_cast<std::uint32_t>(order_.size()), true));
  }

  Options options_;
  Design design_;
  std::optional<Fault> countFault_;
  Problem problem_;
  Spaces spaces_;
  Chains chains_;
  std::unique_ptr<Search> search_;
  Trace* trace_;
  WallSize wallSize_;
  std::int64_t budget_;
  int asked_;
  int wanted_;
  double leastDifference_;

  std::vector<std::vector<Place>> found_;
  int repeats_ = 0;
  /// The step at which the search for this layout began.
  std::int64_t begunAt_ = 0;
  bool ended_ = false;
  End end_;
  std::shared_ptr<Level> level_ = std::make_shared<Level>();
  /// Of the layout that becomes the map: its search, each piece's room, and the step at which each came to rest.
  Trace searchOfMap_;
  std::vector<int> order_;
  std::vector<std::size_t> restedAt_;
};

} // namespace

std::unique_ptr<Generation> startBlockRun(Design design, const GeneratorInput& input, Trace* trace) {
  return std::make_unique<BlockRun>(std::move(design), input, trace);
}

} // namespace snapyard::graph
