#include "core/inspection/piece_shape.hpp"

#include "core/inspection/floors.hpp"
#include "core/kit/piece_geometry.hpp"

#include <algorithm>

namespace snapyard::inspection {

std::optional<Crossing> crossingOf(const std::array<Vec3, 3>& corners, const Vec2& at) {
  const auto areaOpposite = [&](const Vec3& from, const Vec3& to) {
    return (from.z - at.y) * (to.x - at.x) - (from.x - at.x) * (to.z - at.y);
  };
  const auto& [a, b, c] = corners;
  const Vec3 areas{areaOpposite(b, c), areaOpposite(c, a), areaOpposite(a, b)};
  const double whole = areas.x + areas.y + areas.z;
  if (std::abs(whole) < 1e-9) return std::nullopt;
  const Vec3 weights = areas / whole;
  if (std::min({weights.x, weights.y, weights.z}) < -1e-9) return std::nullopt;
  // To the millimetre, so that faces which lie on each other have one height.
  return Crossing{std::floor(glm::dot(weights, Vec3(a.y, b.y, c.y)) * 1000 + 0.5) / 1000, whole < 0};
}

const std::vector<OrientedBox>& PieceShape::colliders() { return preparedColliders().boxes; }

const Bounds& PieceShape::colliderBounds() { return preparedColliders().bounds; }

const Bounds& PieceShape::faceBounds() { return preparedFaces().bounds; }

Column PieceShape::columnAt(const Vec2& at) {
  const Faces& faces = preparedFaces();
  const Bounds line{{at.x, faces.bounds.low.y, at.y}, {at.x, faces.bounds.high.y, at.y}};
  Column column;
  faces.tree.any([&](const Bounds& box) { return box.touches(line); },
                 [&](std::uint32_t triangle) {
                   if (const auto crossing = crossingOf(faces.mesh.cornersOf(faces.mesh.triangles[triangle]), at))
                     column.push_back(*crossing);
                   return false;
                 });
  std::sort(column.begin(), column.end());
  column.erase(std::unique(column.begin(), column.end()), column.end());
  return column;
}

bool PieceShape::hasFaceBetween(const Vec3& from, const Vec3& to) {
  const Faces& faces = preparedFaces();
  const Bounds stretch{glm::min(from, to), glm::max(from, to)};
  return faces.tree.any([&](const Bounds& box) { return box.touches(stretch); },
                        [&](std::uint32_t triangle) {
                          const auto corners = faces.mesh.cornersOf(faces.mesh.triangles[triangle]);
                          return intersect({from, to - from}, corners).value_or(2) <= 1;
                        });
}

bool PieceShape::floorFacesDown() {
  struct Verdict {
    bool facesDown;
  };
  return kit_->derived.at<Verdict>(kind_, [&] { return Verdict{inspection::floorFacesDown(kit_->pieces[kind_])}; })
      .facesDown;
}

const PieceShape::Colliders& PieceShape::preparedColliders() {
  const auto prepare = [&] {
    Colliders colliders;
    for (Box box : collidersOf(*kit_, kind_)) {
      // Or two floors that are mere sheets could never overlap.
      box.size.y = std::max(box.size.y, 0.02);
      colliders.bounds.include(colliders.boxes.emplace_back(OrientedBox::of(box)).bounds());
    }
    return colliders;
  };
  if (colliders_ == nullptr) colliders_ = &kit_->derived.at<Colliders>(kind_, prepare);
  return *colliders_;
}

const PieceShape::Faces& PieceShape::preparedFaces() {
  if (faces_ == nullptr) faces_ = &navigation::faceTreeOf(*kit_, kind_);
  return *faces_;
}

} // namespace snapyard::inspection
