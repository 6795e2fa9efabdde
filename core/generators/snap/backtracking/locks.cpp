// Locks are placed while the map is still a tree, where each one cuts it in two. Loops then keep to one side.
#include "core/generators/snap/backtracking/markers.hpp"
#include "core/generators/snap/backtracking/stages.hpp"
#include "core/generators/snap/model/endings.hpp"
#include "core/generators/snap/model/level.hpp"

namespace snapyard::snap {
namespace {

class Locks final : public Stage {
public:
  explicit Locks(Solver& solver) : solver_(solver) {}

  Status step() override {
    const Map& map = solver_.map.map();
    const auto count = static_cast<std::size_t>(solver_.options.locks);
    const std::vector<std::uint32_t>& path = solver_.lockedPath = mainPathOf(map);
    const std::size_t doors = path.size() - 1;
    solver_.work += solver_.map.size();
    solver_.log.record(StageBegan{StageKind::Locks});
    if (doors < count)
      return fail(solver_, "The main path has " + counted(static_cast<std::int64_t>(doors), "doorway") + " for " +
                               counted(static_cast<std::int64_t>(count), "lock") +
                               ". Ask for fewer locks, or a longer map.");
    // Evenly spaced, and the last at the goal's own door.
    std::vector<Lock>& locks = solver_.locks;
    for (std::size_t lock = 1; lock <= count; ++lock) locks.push_back({path[lock * doors / count] - 1});
    if (const auto way = solver_.guard.findWayRoundLocks())
      return fail(solver_, "A lock could be walked round, from " + pieceLabel(map, static_cast<int>(way->to)) + " to " +
                               pieceLabel(map, static_cast<int>(way->from)) + ". Caps, walls or more room may help.");
    chooseKeyPieces(map, path, locks, solver_.guarantees.keysOnFloor);
    for (std::size_t lock = 0; lock < count; ++lock)
      solver_.log.record(LockPlaced{static_cast<int>(lock), locks[lock].join + 1, locks[lock].key.piece});
    return Status::Done;
  }

private:
  Solver& solver_;
};

} // namespace

std::unique_ptr<Stage> locksStage(Solver& solver) { return std::make_unique<Locks>(solver); }

} // namespace snapyard::snap
