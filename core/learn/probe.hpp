#pragma once

#include "core/geometry/image.hpp"
#include "core/kit/kit.hpp"
#include "core/navigation/box_tree.hpp"

#include <map>

namespace snapyard::learn {

/// The least upward part of the normal of a face that the walker stands on.
inline constexpr double leastFloorNormal = 0.64;

/// Textures, each decoded once for all the pieces that share it.
class Pictures {
public:
  /// Each channel from 0 to 1. White if the picture cannot be decoded.
  Vec3 colorAt(const Texture& texture, const Vec2& uv);

private:
  std::map<std::string, Image> images_;
  std::size_t bytes_ = 0;
};

/// Casts rays at a piece. Learning reads meshes and their colours through this.
class Probe {
public:
  /// A point of an upward face.
  struct Top {
    Vec3 point;
    std::uint32_t triangle;
  };

  explicit Probe(const Piece& piece);

  const Mesh& mesh() const { return mesh_; }
  const Bounds& bounds() const { return bounds_; }

  /// How far a pole of that height, with its foot at `from`, moves in a level unit direction before it meets a face.
  /// None if it gets as far as `reach`. Unlike a ray, it misses no thin rail.
  std::optional<double> sweep(const Vec3& from, double height, const Vec3& direction, double reach) const;
  /// The lowest of those above or below the point that have `headroom`: the ground under a tree, or a wall's top.
  std::optional<Top> groundAt(const Vec3& point, double headroom) const;
  /// The highest within `reach` above or below the point.
  std::optional<Top> topNear(const Vec3& point, double reach) const;
  /// The same, if it is not too steep to stand on.
  std::optional<Top> floorNear(const Vec3& point, double reach) const;
  /// sRGB, each channel from 0 to 255.
  Vec3 colorOf(const Top& top, Pictures& pictures) const;

private:
  struct Crossing;

  /// The faces that a vertical line passes through, from the top down.
  std::vector<Crossing> crossingsAt(const Vec3& point, double low, double high) const;

  Mesh mesh_;
  Bounds bounds_;
  navigation::BoxTree tree_;
};

/// Whether two such colours could be one material. Shading is often painted in, so brightness counts for less than hue.
bool areAlike(const Vec3& first, const Vec3& second);

} // namespace snapyard::learn
