#include "web/model/exploration.hpp"

#include "core/base/text.hpp"

#include <utility>

namespace snapyard::web {
namespace {

/// How far from a click the navmesh may be, in metres.
constexpr double clickReach = 1;

} // namespace

Viewpoint Exploration::viewpoint() const {
  if (playthrough_) return Viewpoint::Play;
  if (walker_) return firstPerson ? Viewpoint::FirstPerson : Viewpoint::Walk;
  return journey.value_or(Viewpoint::Orbit);
}

void Exploration::stopTravelling() {
  if (tool_ == Tool::Walk) setTool(Tool::None);
  arrival.reset();
  journey.reset();
}

std::optional<Exploration::Arrival> Exploration::takeArrival(Viewpoint one, Viewpoint other) {
  const bool wanted = arrival && (arrival->viewpoint == one || arrival->viewpoint == other);
  return wanted ? std::exchange(arrival, std::nullopt) : std::nullopt;
}

void Exploration::setTool(Tool tool) {
  arrival.reset();
  tool_ = tool;
  playing_ = false;
  restart();
}

void Exploration::startPlaying() {
  arrival.reset();
  tool_ = Tool::Walk;
  playing_ = true;
  restart();
}

void Exploration::setNavigation(const std::shared_ptr<const navigation::Report>& report,
                                std::shared_ptr<const Generated> generated) {
  if (report == report_) return;
  report_ = report;
  generated_ = std::move(generated);
  pathfinder_.reset();
  restart();
}

void Exploration::restart() {
  walker_.reset();
  playthrough_.reset();
  measurement_ = {};
  if (tool_ == Tool::None || !report_) return;
  if (!pathfinder_) pathfinder_ = std::make_shared<const navigation::Pathfinder>(report_->baked);
  if (playing_) playthrough_ = Playthrough::startOn(generated_, pathfinder_);
  if (tool_ == Tool::Walk && !playing_) walker_ = Walker::startOn(pathfinder_, *report_);
}

bool Exploration::pickEnd(const Vec3& place) {
  const auto spot = pathfinder_ ? pathfinder_->locate(place, clickReach) : std::nullopt;
  if (!spot) return false;
  if (measurement_.ends.size() == 1) {
    measurement_.path = pathfinder_->findPath(firstEnd_, *spot);
  } else {
    measurement_ = {};
    firstEnd_ = *spot;
  }
  measurement_.ends.push_back(spot->position);
  return true;
}

std::string Exploration::measurementText() const {
  const auto& [ends, path] = measurement_;
  if (ends.size() < 2) return ends.empty() ? "Pick where the path starts." : "Pick where it ends.";
  if (!path) return "There is no path: these places lie in different regions.";
  return "The path is " + fixed(navigation::lengthOf(*path), 1) + " m long; in a straight line, " +
         fixed(glm::distance(ends[0], ends[1]), 1) + " m.";
}

} // namespace snapyard::web
