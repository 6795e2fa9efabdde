#pragma once

#include "core/map/map.hpp"
#include "core/navigation/box_tree.hpp"

namespace snapyard::navigation {

/// The map's solid pieces, as what stops a line of sight or a jump.
class Obstacles {
public:
  explicit Obstacles(const Map& map);

  /// Whether any face lies between the two points.
  bool lieBetween(const Vec3& from, const Vec3& to) const;

private:
  struct Kind {
    Mesh mesh;
    Bounds bounds;
    BoxTree triangles;
  };
  struct Placed {
    std::uint32_t kind;
    Transform transform;
  };

  std::vector<Kind> kinds_;
  std::vector<Placed> placed_;
  BoxTree pieces_;
};

} // namespace snapyard::navigation
