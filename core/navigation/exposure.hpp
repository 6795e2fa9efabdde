#pragma once

#include "core/navigation/obstacles.hpp"
#include "core/navigation/report.hpp"

#include <map>

// A place's exposure is the share of the walkable area that sees it, from eye to eye.
namespace snapyard::navigation {

/// The mean over the walkable area, from a fixed sample of pairs of places.
double meanExposure(const Surface& surface, const Obstacles& obstacles, double eyeHeight);

/// Cuts the surface along a grid, and finds the exposure of each square.
class HeatMapper {
public:
  /// The surface and the obstacles must outlive it.
  HeatMapper(const Surface& surface, const Obstacles& obstacles, double eyeHeight);

  /// Does some of the triangles. False once there are no more.
  bool advance();
  double progress() const { return static_cast<double>(next_) / static_cast<double>(surface_.triangles.size() + 1); }
  std::vector<HeatPatch> takePatches() { return std::move(patches_); }

private:
  void cut(const Surface::Triangle& triangle);
  float exposureOf(int x, int z, const Vec3& place);

  const Surface& surface_;
  const Obstacles& obstacles_;
  Vec3 eye_;
  double squareWidth_;
  std::vector<Point> watchers_;
  /// By column and row: the heights that have been looked at there, with their exposure.
  std::map<std::pair<int, int>, std::vector<std::pair<double, float>>> squares_;
  std::vector<HeatPatch> patches_;
  std::size_t next_ = 0;
  int looks_ = 0;
};

} // namespace snapyard::navigation
