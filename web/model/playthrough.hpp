#pragma once

#include "core/play/solution.hpp"
#include "web/model/map_feed.hpp"
#include "web/model/walker.hpp"

namespace snapyard::web {

/// A visitor's go at a level, from its start to its goal.
class Playthrough {
public:
  /// Nothing if the map has no start and goal to stand on.
  static std::optional<Playthrough> startOn(std::shared_ptr<const Generated> generated,
                                            std::shared_ptr<const navigation::Pathfinder> pathfinder);

  void advance(double seconds, const Vec2& push);
  void restart();
  /// Starts again and walks the solution. False if there is none.
  bool showSolution();

  Walker& walker() { return walker_; }
  const Walker& walker() const { return walker_; }
  const play::Game& game() const { return game_; }
  /// The clock runs from the first step to the goal.
  bool isUnderWay() const { return walker_.distanceWalked() > 0 && !game_.isFinished(); }
  double seconds() const { return seconds_; }
  /// What to do, what has just happened, or how it went.
  std::string status() const {
    return game_.isFinished() ? result_ : game_.news().empty() ? "Find the way to the goal." : game_.news();
  }

private:
  Playthrough(std::shared_ptr<const Generated> generated, std::shared_ptr<const navigation::Pathfinder> pathfinder,
              const navigation::Spot& start);
  const std::optional<play::Solution>& solution();
  void takeStep(double seconds, const Vec2& push);

  std::shared_ptr<const Generated> generated_;
  std::shared_ptr<const navigation::Pathfinder> pathfinder_;
  navigation::Spot start_;
  Walker walker_;
  play::Game game_;
  double seconds_ = 0;
  bool wasShown_ = false;
  std::string result_;
  bool isSolved_ = false;
  std::optional<play::Solution> solution_;
};

} // namespace snapyard::web
