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

BoxTree treeOf(const Mesh& mesh) {
  std::vector<Bounds> boxes(mesh.triangles.size());
  for (std::size_t index = 0; index < boxes.size(); ++index)
    for (const Vec3& corner : mesh.cornersOf(mesh.triangles[index])) boxes[index].include(corner);
  return BoxTree(boxes);
}

} // namespace

Obstacles::Obstacles(const Map& map) : kinds_(map.kit->pieces.size()) {
  std::vector<bool> prepared(kinds_.size());
  std::vector<Bounds> boxes;
  for (const auto& [index, pose] : map.pieces) {
    if (!blocksWalker(map.kit->pieces[index])) continue;
    Kind& kind = kinds_[index];
    if (!prepared[index]) {
      kind.mesh = meshOf(map.kit->pieces[index]);
      kind.bounds = kind.mesh.bounds();
      kind.triangles = treeOf(kind.mesh);
      prepared[index] = true;
    }
    if (kind.mesh.triangles.empty()) continue;
    placed_.push_back({index, Transform(pose)});
    boxes.push_back(boundsAfter(kind.bounds, placed_.back().transform));
  }
  pieces_ = BoxTree(boxes);
}

bool Obstacles::lieBetween(const Vec3& from, const Vec3& to) const {
  return pieces_.any(Segment(from, to), [&](std::uint32_t piece) {
    const Transform& transform = placed_[piece].transform;
    const Kind& kind = kinds_[placed_[piece].kind];
    const Segment local(transform.toLocal(from), transform.toLocal(to));
    return kind.triangles.any(local, [&](std::uint32_t triangle) {
      return intersect(local.ray, kind.mesh.cornersOf(kind.mesh.triangles[triangle])).value_or(2) <= 1;
    });
  });
}

} // namespace snapyard::navigation
