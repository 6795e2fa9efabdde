#pragma once

#include "core/map/map.hpp"
#include "core/navigation/box_tree.hpp"

namespace snapyard::navigation {

/// A piece's triangles, ready to be searched.
struct FaceTree {
  Mesh mesh;
  Bounds bounds;
  BoxTree tree;
};

const FaceTree& faceTreeOf(const Kit& kit, std::uint32_t kind);

/// The map's solid pieces, as what stops a line of sight or a jump.
class Obstacles {
public:
  explicit Obstacles(const Map& map);

  /// Whether any face lies between the two points.
  bool lieBetween(const Vec3& from, const Vec3& to) const;

private:
  struct Placed {
    const FaceTree* faces;
    Transform transform;
  };

  std::shared_ptr<const Kit> kit_;
  std::vector<Placed> placed_;
  BoxTree pieces_;
};

} // namespace snapyard::navigation
