#pragma once

#include "core/geometry/mesh.hpp"
#include "core/navigation/box_tree.hpp"

namespace snapyard::learn {

/// A mesh, made ready to know copies of itself that were moved and turned about the vertical. Neither names nor the
/// order of the triangles matter.
class Original {
public:
  explicit Original(const Mesh& mesh);

  /// What carries this mesh on to the other, if that is a copy.
  std::optional<Transform> placeOf(const Mesh& other) const;

private:
  /// A triangle, as it must come back in a copy.
  struct Mark {
    Vec3 center;
    Vec2 uv;
    Rgb color;
  };

  static std::vector<Mark> marksOf(const Mesh& mesh);
  static Vec3 meanOf(const std::vector<Mark>& marks);
  bool has(const Mark& mark, const Transform& place) const;

  std::vector<Mark> marks_;
  Vec3 mean_;
  /// From the mean to the mark that is furthest from it in plan.
  Vec3 arm_{0};
  double tolerance_;
  navigation::BoxTree tree_;
};

/// Where a mesh stands, if it is taken to be square to its own axes, with its origin under its middle.
Transform squaredPlaceOf(const Mesh& mesh);

} // namespace snapyard::learn
