// Locks are placed while the map is still a tree, where each one cuts it in two. Loops then keep to one side.
#include "core/generators/snap/stages/stages.hpp"

namespace snapyard::snap {
namespace {

class Locks final : public Stage {
public:
  explicit Locks(Site& site) : site_(site) {}

  Status step() override {
    const Map& map = site_.map.map();
    const auto count = static_cast<std::size_t>(site_.input.settings.integer("locks"));
    const std::vector<std::uint32_t> path = mainPathOf(map);
    const std::size_t doors = path.size() - 1;
    site_.work += site_.map.size();
    site_.record(EventType::StageBegan, {static_cast<int>(StageKind::Locks)});
    if (doors < count)
      return fail(site_, "The main path has " + counted(static_cast<std::int64_t>(doors), "doorway") + " for " +
                             counted(static_cast<std::int64_t>(count), "lock") +
                             ". Ask for fewer locks, or a longer map.");
    // Evenly spaced, and the last at the goal's own door.
    std::vector<Lock>& locks = site_.level.locks;
    site_.level.goal = static_cast<std::int32_t>(path.back());
    for (std::size_t lock = 1; lock <= count; ++lock) locks.push_back({path[lock * doors / count] - 1, 0});
    hideKeys(path);
    for (std::size_t lock = 0; lock < count; ++lock)
      site_.record(EventType::LockPlaced,
                   {static_cast<int>(lock), static_cast<int>(locks[lock].join + 1), static_cast<int>(locks[lock].key)});
    return Status::Done;
  }

private:
  /// Each key lies between its lock and the one before, as far off the main path as it can.
  void hideKeys(const std::vector<std::uint32_t>& path) {
    const Map& map = site_.map.map();
    const std::vector<int> zones = lockZonesOf(site_);
    std::vector<int> detours(map.pieces.size(), -1);
    for (const std::uint32_t piece : path) detours[piece] = 0;
    std::vector<int> longest(site_.level.locks.size(), -1);
    for (std::uint32_t piece = 0; piece < map.pieces.size(); ++piece) {
      if (detours[piece] < 0) detours[piece] = detours[map.joins[piece - 1].a.piece] + 1;
      const auto zone = static_cast<std::size_t>(zones[piece]);
      if (zone == longest.size() || detours[piece] <= longest[zone]) continue;
      longest[zone] = detours[piece];
      site_.level.locks[zone].key = piece;
    }
  }

  Site& site_;
};

} // namespace

std::vector<int> lockZonesOf(const Site& site) {
  const Map& map = site.map.map();
  std::vector<int> zones(map.pieces.size());
  for (const Lock& lock : site.level.locks) zones[lock.join + 1] = 1;
  for (const Join& join : map.joins) zones[join.b.piece] += zones[join.a.piece];
  return zones;
}

std::unique_ptr<Stage> locksStage(Site& site) { return std::make_unique<Locks>(site); }

} // namespace snapyard::snap
