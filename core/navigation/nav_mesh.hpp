#pragma once

#include "core/geometry/vectors.hpp"

#include <cstdint>
#include <memory>
#include <stdexcept>
#include <vector>

class dtNavMesh;

namespace snapyard::navigation {

/// The map is beyond what can be baked. The map itself is still good.
class TooLarge : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

/// A jump or a drop: a way through the air between two places of the navmesh.
struct Link {
  Vec3 from;
  Vec3 to;
  /// As `PolygonGraph` numbers them.
  std::uint32_t fromPolygon;
  std::uint32_t toPolygon;
  /// How far the flight rises above its higher end.
  double lift;
  bool twoWay;

  Link reversed() const { return {to, from, toPolygon, fromPolygon, lift, twoWay}; }
  /// Points along the flight, both ends included.
  std::vector<Vec3> arc() const;
};

/// A baked navmesh as plain data.
struct BakedTiles {
  /// Detour works in floats, so its coordinates count from here.
  Vec3 origin{0};
  double tileWidth = 1;
  /// In Detour's own format.
  std::vector<std::vector<unsigned char>> tiles;
  /// Kept beside the tiles: Detour's own off-mesh links cannot reach past the next tile.
  std::vector<Link> links;
};

/// Baked tiles, linked to their neighbours.
class NavMesh {
public:
  explicit NavMesh(BakedTiles baked);
  NavMesh(const NavMesh&) = delete;
  NavMesh& operator=(const NavMesh&) = delete;
  ~NavMesh();

  const dtNavMesh& detour() const { return *detour_; }
  const std::vector<Link>& links() const { return baked_.links; }
  int tileCount() const { return static_cast<int>(baked_.tiles.size()); }
  Vec3 toWorld(const float* point) const { return baked_.origin + Vec3(point[0], point[1], point[2]); }
  glm::vec3 toDetour(const Vec3& point) const { return point - baked_.origin; }

private:
  BakedTiles baked_;
  std::unique_ptr<dtNavMesh> detour_;
};

} // namespace snapyard::navigation
