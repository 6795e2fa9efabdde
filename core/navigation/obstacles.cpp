#include "core/navigation/obstacles.hpp"

#include "core/kit/piece_geometry.hpp"

#include <algorithm>

namespace snapyard::navigation {
namespace {

/// Tests boxes against a stretch of line.
class Segment {
public:
  Segment(const Vec3& from, const Vec3& to) : ray{from, to - from} {
    for (int axis = 0; axis < 3; ++axis)
      inverse_[axis] = std::abs(ray.direction[axis]) < 1e-12 ? 1e12 : 1 / ray.direction[axis];
  }

  bool operator()(const Bounds& box) const {
    const Vec3 low = (box.low - ray.origin) * inverse_;
    const Vec3 high = (box.high - ray.origin) * inverse_;
    const Vec3 enters = glm::min(low, high);
    const Vec3 leaves = glm::max(low, high);
    return std::max(std::max(enters.x, enters.y), std::max(enters.z, 0.0)) <=
           std::min(std::min(leaves.x, leaves.y), std::min(leaves.z, 1.0));
  }

  Ray ray;

private:
  Vec3 inverse_{0};
};

} // namespace

const FaceTree& faceTreeOf(const Kit& kit, std::uint32_t kind) {
  return kit.derived.at<FaceTree>(kind, [&] {
    FaceTree faces{meshOf(kit.pieces[kind])};
    faces.bounds = faces.mesh.bounds();
    std::vector<Bounds> boxes(faces.mesh.triangles.size());
    for (std::size_t index = 0; index < boxes.size(); ++index) {
      for (const Vec3& corner : faces.mesh.cornersOf(faces.mesh.triangles[index])) boxes[index].include(corner);
      // Wider than any test's tolerance, or the tree's shape would decide what a line along an edge meets.
      boxes[index] = boxes[index].grown(1e-4);
    }
    faces.tree = BoxTree(boxes);
    return faces;
  });
}

Obstacles::Obstacles(const Map& map) : kit_(map.kit) {
  std::vector<Bounds> boxes;
  for (const auto& [kind, pose] : map.pieces) {
    if (!blocksWalker(kit_->pieces[kind])) continue;
    const FaceTree& faces = faceTreeOf(*kit_, kind);
    if (faces.mesh.triangles.empty()) continue;
    placed_.push_back({&faces, Transform(pose)});
    boxes.push_back(boundsAfter(faces.bounds, placed_.back().transform));
  }
  pieces_ = BoxTree(boxes);
}

bool Obstacles::lieBetween(const Vec3& from, const Vec3& to) const {
  return pieces_.any(Segment(from, to), [&](std::uint32_t piece) {
    const Transform& transform = placed_[piece].transform;
    const FaceTree& kind = *placed_[piece].faces;
    const Segment local(transform.toLocal(from), transform.toLocal(to));
    return kind.tree.any(local, [&](std::uint32_t triangle) {
      return intersect(local.ray, kind.mesh.cornersOf(kind.mesh.triangles[triangle])).value_or(2) <= 1;
    });
  });
}

} // namespace snapyard::navigation
