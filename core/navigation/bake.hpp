#pragma once

#include "core/map/map.hpp"
#include "core/navigation/agent.hpp"
#include "core/navigation/nav_mesh.hpp"
#include "core/navigation/too_large.hpp"

#include <memory>

namespace snapyard::navigation {

/// Bakes a map's navmesh in short slices. Only tiles that hold geometry cost anything, and the result shows no trace
/// of them. The constructor and `advance` throw TooLarge.
class Bake {
public:
  /// Unless `within` is empty, only what lies over or under it is baked.
  Bake(const Map& map, const Agent& agent, const Bounds& within = {});
  ~Bake();

  /// False once the navmesh is ready.
  bool advance();
  double progress() const;
  NavMesh takeMesh();

private:
  class Work;
  std::unique_ptr<Work> work_;
};

/// The whole bake at once.
NavMesh bake(const Map& map, const Agent& agent, const Bounds& within = {});

} // namespace snapyard::navigation
