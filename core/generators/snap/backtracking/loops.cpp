#include "core/assembly/loop_search.hpp"
#include "core/assembly/meeting.hpp"
#include "core/generators/snap/backtracking/stages.hpp"

namespace snapyard::snap {
namespace {

/// One search looks between so many free connectors, which lie near each other.
constexpr std::size_t mostSockets = 24;
/// The steps that a search earns: at the start, and with each loop more than ever before.
constexpr std::int64_t budgetPerLoop = 400'000;
/// A kind with less than this share of the greatest weight is left out of some searches.
constexpr double rareShare = 0.2;

class Loops final : public Stage {
public:
  explicit Loops(Solver& solver)
      : solver_(solver), wanted_(static_cast<std::size_t>(solver.options.minLoops)), kinds_(piecesList(solver.input)) {
    solver.log.record(StageBegan{StageKind::Loops});
    std::erase_if(kinds_, [&](std::uint32_t kind) { return solver.input.kit->pieces[kind].weight == 0; });
    joinThoseThatMeet();
    untried_ = freeDoorways();
  }

  Status step() override {
    const std::size_t found = solver_.map.loops().size();
    if (found >= wanted_) return Status::Done;
    solver_.extraBudget = std::max(solver_.extraBudget, budgetPerLoop * static_cast<std::int64_t>(found + 3));
    if (untried_.empty() || solver_.isSpent())
      return fail(solver_,
                  "The best map has " + std::to_string(found) + " of " +
                      counted(static_cast<std::int64_t>(wanted_), "loop") +
                      ": no short run of pieces joins two of its free connectors. A longer run, a larger map or "
                      "pieces on a grid may help.");
    const std::vector<Socket> sockets = neighboursOf(untried_[solver_.random.below(untried_.size())]);
    std::erase_if(kinds_, [&](std::uint32_t kind) { return !solver_.bag.hasRoomFor(kind); });
    const Kinds likely = likelyKinds();
    const LoopLimits limits{solver_.options.loopLength};
    if (bridgeTwoOf(solver_, sockets, likely, limits) ||
        (likely.size() < kinds_.size() && bridgeTwoOf(solver_, sockets, kinds_, limits))) {
      joinThoseThatMeet();
      untried_ = freeDoorways();
    } else {
      std::erase_if(untried_, [&](const Socket& socket) {
        return std::find(sockets.begin(), sockets.end(), socket) != sockets.end();
      });
    }
    return Status::Working;
  }

private:
  /// Shape decides which piece closes a loop, so a weight can only decide whether the piece is tried.
  Kinds likelyKinds() {
    const auto weightOf = [&](std::uint32_t kind) { return solver_.input.kit->pieces[kind].weight; };
    double rare = 0;
    for (const std::uint32_t kind : kinds_) rare = std::max(rare, rareShare * weightOf(kind));
    Kinds likely;
    for (const std::uint32_t kind : kinds_)
      if (weightOf(kind) >= rare || solver_.random.fraction() * rare < weightOf(kind)) likely.push_back(kind);
    return likely;
  }

  std::vector<Socket> freeDoorways() const {
    std::vector<Socket> sockets = solver_.map.freeSockets();
    std::erase_if(sockets, [&](const Socket& socket) { return !solver_.map.connectorAt(socket).reserved.empty(); });
    solver_.work += solver_.map.size();
    return sockets;
  }

  void joinThoseThatMeet() {
    const std::vector<int> zones = lockZonesOf(solver_.map.map(), solver_.locks);
    const std::vector<Socket> sockets = freeDoorways();
    Meetings meetings;
    for (const Socket& own : sockets) {
      const auto end =
          Meetings::endOf(solver_.map.map().pieces[own.piece].pose, solver_.map.connectorAt(own), solver_.placing.gap);
      meetings.any(end, *solver_.rules, [&](std::uint32_t index) {
        const Socket& other = sockets[index];
        if (solver_.map.isUsed(other) || other.piece == own.piece || zones[other.piece] != zones[own.piece])
          return false;
        solver_.closeLoop({other, own});
        return true;
      });
      meetings.add(end);
    }
  }

  /// The nearest free connectors behind the same locks, `center` among them, in a random order.
  std::vector<Socket> neighboursOf(const Socket& center) const {
    const Map& map = solver_.map.map();
    const std::vector<int> zones = lockZonesOf(solver_.map.map(), solver_.locks);
    const Vec3 middle = map.poseOf(center).position;
    std::vector<std::pair<double, Socket>> ranked;
    for (const Socket& socket : freeDoorways())
      if (zones[socket.piece] == zones[center.piece])
        ranked.emplace_back(socket == center ? -1 : glm::distance(map.poseOf(socket).position, middle), socket);
    const auto last = ranked.begin() + static_cast<std::ptrdiff_t>(std::min(ranked.size(), mostSockets));
    std::partial_sort(ranked.begin(), last, ranked.end());
    std::vector<Socket> sockets;
    for (auto each = ranked.begin(); each != last; ++each) sockets.push_back(each->second);
    shuffle(sockets, solver_.random);
    return sockets;
  }

  Solver& solver_;
  std::size_t wanted_;
  Kinds kinds_;
  /// The free connectors that no search has failed on since the last loop.
  std::vector<Socket> untried_;
};

} // namespace

std::unique_ptr<Stage> loopsStage(Solver& solver) { return std::make_unique<Loops>(solver); }

} // namespace snapyard::snap
