#pragma once

#include "core/base/random.hpp"
#include "core/navigation/pathfinder.hpp"
#include "core/navigation/report.hpp"

namespace snapyard::web {

/// A character on the navmesh. It tours the largest region's navigation points until a visitor steers it.
class Walker {
public:
  /// Nothing if the report has no point to stand on.
  static std::optional<Walker> startOn(std::shared_ptr<const navigation::Pathfinder> pathfinder,
                                       const navigation::Report& report);
  /// It has no tour.
  static Walker standingAt(std::shared_ptr<const navigation::Pathfinder> pathfinder, const navigation::Spot& spot);

  /// `push` is where the visitor wants to go, in plan, as a share of walking speed. Any push ends the tour.
  /// Pushing against an edge takes a jump or drop that leads that way.
  void advance(double seconds, const Vec2& push);
  void setTouring(bool touring);
  /// Walks this way in place of a tour.
  void follow(const navigation::Path& path);
  /// Ends the tour there. It stays where it is if nobody can stand near the place.
  void standAt(const Vec3& place, double heading);

  bool touring() const { return touring_; }
  const Vec3& position() const { return spot_.position; }
  /// Degrees.
  double heading() const { return heading_; }
  double distanceWalked() const { return walked_; }
  /// What remains of the way to the next point of the tour.
  navigation::Path route() const { return {route_.rbegin(), route_.rend()}; }

private:
  Walker(std::shared_ptr<const navigation::Pathfinder> pathfinder, std::vector<Vec3> waypoints, navigation::Spot start);

  void chooseRoute();
  void followRoute(double distance, double seconds);
  void turnTowards(const Vec3& direction, double seconds);

  std::shared_ptr<const navigation::Pathfinder> pathfinder_;
  std::vector<Vec3> waypoints_;
  navigation::Spot spot_;
  /// Backwards: the next corner is last.
  navigation::Path route_;
  Random random_{1};
  double heading_ = 0;
  double walked_ = 0;
  bool touring_ = true;
  /// The route is a jump or drop that the visitor steered into, and is followed to its end.
  bool leaping_ = false;
};

} // namespace snapyard::web
