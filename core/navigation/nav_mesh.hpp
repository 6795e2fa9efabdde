#pragma once

#include "core/geometry/vectors.hpp"

#include <array>
#include <cstdint>
#include <vector>

namespace snapyard::navigation {

/// A jump or a drop: a way through the air between two places of the navmesh.
struct Link {
  Vec3 from;
  Vec3 to;
  std::uint32_t fromPolygon;
  std::uint32_t toPolygon;
  /// How far the flight rises above its higher end.
  double lift;
  bool twoWay;

  Link reversed() const { return {to, from, toPolygon, fromPolygon, lift, twoWay}; }
  /// Points along the flight, both ends included.
  std::vector<Vec3> arc() const;
};

/// In plan, a trapezoid whose parallel sides run along x. North is towards -z. It may reach through many rooms.
struct NavPolygon {
  Vec3 northWest;
  Vec3 southWest;
  Vec3 southEast;
  Vec3 northEast;
  /// Its part of the mesh's triangles, which give its heights.
  std::uint32_t firstTriangle;
  std::uint32_t endTriangle;
};

/// Where one polygon's southern side meets another's northern side.
struct Portal {
  Vec3 west;
  Vec3 east;
  std::uint32_t north;
  std::uint32_t south;
};

/// Where the middle of the agent can be, as plain data.
struct NavMesh {
  /// The triangles count from here, so that floats suffice. All else is in world coordinates.
  Vec3 origin{0};
  std::vector<NavPolygon> polygons;
  std::vector<Portal> portals;
  std::vector<std::array<glm::vec3, 3>> triangles;
  std::vector<Link> links;
};

} // namespace snapyard::navigation
