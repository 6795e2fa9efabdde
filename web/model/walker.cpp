#include "web/model/walker.hpp"

#include "web/camera/easing.hpp"

#include <glm/trigonometric.hpp>

namespace snapyard::web {
namespace {

/// Metres a second.
constexpr double walkingSpeed = 3.5;
constexpr double leapingSpeed = 7;
/// How far from a navigation point or a route the navmesh may be.
constexpr double reach = 0.6;

} // namespace

std::optional<Walker> Walker::startOn(std::shared_ptr<const navigation::Pathfinder> pathfinder,
                                      const navigation::Report& report) {
  std::vector<Vec3> waypoints;
  for (const navigation::Point& point : report.points)
    if (point.region == report.byPoints.mainRegion) waypoints.push_back(point.position);
  const auto start = waypoints.empty() ? std::nullopt : pathfinder->locate(waypoints.front(), reach);
  if (!start) return std::nullopt;
  return Walker(std::move(pathfinder), std::move(waypoints), *start);
}

Walker Walker::standingAt(std::shared_ptr<const navigation::Pathfinder> pathfinder, const navigation::Spot& spot) {
  Walker walker(std::move(pathfinder), {}, spot);
  walker.touring_ = false;
  return walker;
}

Walker::Walker(std::shared_ptr<const navigation::Pathfinder> pathfinder, std::vector<Vec3> waypoints,
               navigation::Spot start)
    : pathfinder_(std::move(pathfinder)), waypoints_(std::move(waypoints)), spot_(start) {}

void Walker::setTouring(bool touring) {
  touring_ = touring;
  if (!leaping_) route_.clear();
}

void Walker::follow(const navigation::Path& path) {
  route_.assign(path.rbegin(), path.rend());
  touring_ = true;
}

void Walker::standAt(const Vec3& place, double heading) {
  setTouring(false);
  spot_ = pathfinder_->locate(place, reach).value_or(spot_);
  heading_ = heading;
}

void Walker::advance(double seconds, const Vec2& push) {
  if (leaping_) {
    followRoute(leapingSpeed * seconds, seconds);
    leaping_ = !route_.empty();
  } else if (push != Vec2(0)) {
    setTouring(false);
    const Vec3 stride = Vec3(push.x, 0, push.y) * (walkingSpeed * seconds);
    const navigation::Spot next = pathfinder_->slide(spot_, spot_.position + stride);
    const bool stopped = glm::dot(next.position - spot_.position, stride) < 0.7 * glm::dot(stride, stride);
    walked_ += glm::distance(next.position, spot_.position);
    spot_ = next;
    turnTowards(stride, seconds);
    if (const auto leap = stopped ? pathfinder_->leap(spot_, stride) : std::nullopt) {
      route_.assign(leap->rbegin(), leap->rend());
      leaping_ = true;
    }
  } else if (touring_) {
    if (route_.empty() && !waypoints_.empty()) chooseRoute();
    followRoute(walkingSpeed * seconds, seconds);
    touring_ = !route_.empty() || !waypoints_.empty();
  }
}

void Walker::chooseRoute() {
  const auto goal = pathfinder_->locate(waypoints_[random_.below(waypoints_.size())], reach);
  if (const auto path = goal ? pathfinder_->findPath(spot_, *goal) : std::nullopt)
    route_.assign(path->rbegin(), path->rend());
}

void Walker::followRoute(double distance, double seconds) {
  Vec3 position = spot_.position;
  while (!route_.empty() && distance > 0) {
    const double gap = glm::distance(position, route_.back());
    position = gap <= distance ? route_.back() : glm::mix(position, route_.back(), distance / gap);
    if (gap <= distance) route_.pop_back();
    distance -= gap;
  }
  turnTowards(position - spot_.position, seconds);
  walked_ += glm::distance(position, spot_.position);
  // The polygon is kept up to date, so that a visitor can take over at any moment.
  spot_ = {position, pathfinder_->locate(position, reach).value_or(spot_).polygon};
}

void Walker::turnTowards(const Vec3& direction, double seconds) {
  if (direction.x == 0 && direction.z == 0) return;
  heading_ += shortestTurn(heading_, glm::degrees(std::atan2(direction.x, direction.z))) * easedShare(seconds, 8);
}

} // namespace snapyard::web
