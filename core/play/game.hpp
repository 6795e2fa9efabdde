#pragma once

#include "core/map/mission.hpp"
#include "core/navigation/pathfinder.hpp"

#include <algorithm>

namespace snapyard::play {

/// A barrier as an upright rectangle across the navmesh. In its frame, x runs across the doorway, and z from the join's
/// `a` end to its `b` end.
struct Door {
  Barrier barrier;
  Transform frame;
  double left = 0;
  double right = 0;

  bool isCrossedBy(const Vec3& from, const Vec3& to) const;
};

std::vector<Door> doorsOf(const Map& map, const navigation::Pathfinder& pathfinder);

/// One player's go at a level that has a goal.
class Game {
public:
  /// The map must outlive it.
  Game(const Map& map, const navigation::Pathfinder& pathfinder);

  /// Takes a short step, with the keys that it passes and the lock that it opens. False if a door is in the way.
  bool step(const Vec3& from, const Vec3& to);

  bool isFinished() const { return finished_; }
  const std::vector<bool>& openedLocks() const { return opened_; }
  const std::vector<bool>& takenKeys() const { return taken_; }
  /// How many locks have been opened, and keys taken.
  std::ptrdiff_t deeds() const {
    return std::count(opened_.begin(), opened_.end(), true) + std::count(taken_.begin(), taken_.end(), true);
  }
  /// "gold, small × 2".
  std::string keysInWords() const;
  /// The last thing that happened, as a sentence.
  const std::string& news() const { return news_; }

private:
  bool pass(const Door& door, bool fromA);

  const Map* map_;
  Mission mission_;
  std::vector<Door> doors_;
  std::vector<bool> opened_;
  std::vector<bool> taken_;
  /// For each kind of key.
  std::vector<int> held_;
  bool finished_ = false;
  std::string news_;
};

} // namespace snapyard::play
