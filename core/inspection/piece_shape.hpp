#pragma once

#include "core/kit/kit.hpp"
#include "core/navigation/box_tree.hpp"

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

/// A kind of piece made ready for probing, in its own coordinates. Each part is worked out when it is first needed.
class PieceShape {
public:
  /// The piece must outlive it.
  explicit PieceShape(const Piece& piece) : piece_(&piece) {}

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
  struct Faces {
    Mesh mesh;
    Bounds bounds;
    navigation::BoxTree tree;
  };

  const Colliders& preparedColliders();
  const Faces& preparedFaces();

  const Piece* piece_;
  std::optional<Colliders> colliders_;
  std::optional<Faces> faces_;
  std::optional<bool> floorFacesDown_;
};

/// The shapes of one kit's pieces, which many maps can share.
class KitShapes {
public:
  /// Forgets what it knew if this is another kit than before.
  void use(const std::shared_ptr<const Kit>& kit);
  PieceShape& operator[](std::uint32_t kind) { return shapes_[kind]; }

private:
  std::shared_ptr<const Kit> kit_;
  std::vector<PieceShape> shapes_;
};

} // namespace snapyard::inspection
