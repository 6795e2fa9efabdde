#pragma once

#include "core/kit/kit.hpp"
#include "core/navigation/obstacles.hpp"

#include <optional>

namespace snapyard::inspection {

/// Where a vertical line passes through a face.
struct Crossing {
  double height;
  bool facesDown;

  auto operator<=>(const Crossing&) const = default;
};

/// Lowest first. Where one solid rests on another, the top of the lower comes first.
using Column = std::vector<Crossing>;

/// Nothing if the line through `at` misses the triangle, or runs along it.
std::optional<Crossing> crossingOf(const std::array<Vec3, 3>& corners, const Vec2& at);

/// A kind of piece made ready for probing, in its own coordinates. Each part is worked out when it is first needed, and
/// is then kept with the kit.
class PieceShape {
public:
  /// The kit must outlive it.
  PieceShape(const Kit& kit, std::uint32_t kind) : kit_(&kit), kind_(kind) {}

  const std::vector<OrientedBox>& colliders();
  /// Round the colliders. It may be empty.
  const Bounds& colliderBounds();
  /// Round the faces. It may be empty.
  const Bounds& faceBounds();
  Column columnAt(const Vec2& at);
  bool hasFaceBetween(const Vec3& from, const Vec3& to);
  bool floorFacesDown();

private:
  struct Colliders {
    std::vector<OrientedBox> boxes;
    Bounds bounds;
  };
  using Faces = navigation::FaceTree;

  const Colliders& preparedColliders();
  const Faces& preparedFaces();

  const Kit* kit_;
  std::uint32_t kind_;
  const Colliders* colliders_ = nullptr;
  const Faces* faces_ = nullptr;
};

} // namespace snapyard::inspection
