#include "web/model/playthrough.hpp"

#include <utility>

namespace snapyard::web {

std::optional<Playthrough> Playthrough::startOn(std::shared_ptr<const Generated> generated,
                                                std::shared_ptr<const navigation::Pathfinder> pathfinder) {
  const Map& map = generated->map;
  const auto start = map.start && map.goal ? play::spotOf(*map.start, *pathfinder) : std::nullopt;
  if (!start) return std::nullopt;
  return Playthrough(std::move(generated), std::move(pathfinder), *start);
}

Playthrough::Playthrough(std::shared_ptr<const Generated> generated,
                         std::shared_ptr<const navigation::Pathfinder> pathfinder, const navigation::Spot& start)
    : generated_(std::move(generated)), pathfinder_(std::move(pathfinder)), start_(start),
      walker_(Walker::standingAt(pathfinder_, start)), game_(generated_->map, *pathfinder_) {}

void Playthrough::restart() {
  walker_ = Walker::standingAt(pathfinder_, start_);
  game_ = play::Game(generated_->map, *pathfinder_);
  seconds_ = 0;
  wasShown_ = false;
}

const std::optional<play::Solution>& Playthrough::solution() {
  if (!std::exchange(isSolved_, true)) solution_ = play::solve(generated_->map, *pathfinder_);
  return solution_;
}

bool Playthrough::showSolution() {
  const std::optional<play::Solution>& found = solution();
  if (!found) return false;
  restart();
  walker_.follow(found->path);
  wasShown_ = true;
  return true;
}

void Playthrough::advance(double seconds, const Vec2& push) {
  // Short steps keep to a path's corners. The solution is shown at four times the pace.
  constexpr double longestStep = 0.03;
  const double time = seconds * (walker_.touring() && push == Vec2(0) ? 4 : 1);
  const int steps = static_cast<int>(std::ceil(time / longestStep));
  for (int step = 0; step < steps && !game_.isFinished(); ++step) takeStep(time / steps, push);
}

void Playthrough::takeStep(double seconds, const Vec2& push) {
  const Walker before = walker_;
  walker_.advance(seconds, push);
  if (!game_.step(before.position(), walker_.position())) {
    walker_ = before;
    walker_.setTouring(false);
  }
  if (walker_.distanceWalked() > 0) seconds_ += seconds;
  if (!game_.isFinished()) return;
  walker_.setTouring(false);
  result_ = std::string(wasShown_ ? "The goal was reached" : "You reached the goal") + " in " + fixed(seconds_, 1) +
            " s and " + fixed(walker_.distanceWalked(), 0) + " m.";
  if (const std::optional<play::Solution>& best = solution())
    result_ += std::string(best->isShortest ? " The shortest way is " : " The shortest way that was found is ") +
               fixed(navigation::lengthOf(best->path), 0) + " m.";
}

} // namespace snapyard::web
