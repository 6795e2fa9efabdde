#include "web/editor/piece_picking.hpp"

#include "core/kit/piece_geometry.hpp"

#include <algorithm>
#include <glm/trigonometric.hpp>

namespace snapyard::web {
namespace {

/// A click on a shape's side means its top edge if the shape is no thicker than this. Metres.
constexpr double thickestFloor = 1.1;
/// A mesh's bumps and grooves within this of its top count as its top.
constexpr double relief = 0.2;

struct ShapeHit {
  std::size_t shape;
  Vec3 position;
  Vec3 normal;
};

struct Edge {
  Vec3 from;
  Vec3 to;
  std::size_t shape;

  Vec3 outwards() const { return glm::normalize(glm::cross(to - from, Vec3(0, 1, 0))); }
  /// Metres from its start.
  double along(const Vec3& point) const {
    return std::clamp(glm::dot(point - from, glm::normalize(to - from)), 0.0, glm::distance(from, to));
  }
  Vec3 at(double distance) const { return from + glm::normalize(to - from) * distance; }
};

std::vector<Mesh> meshesOf(const std::vector<Shape>& shapes) {
  std::vector<Mesh> meshes;
  meshes.reserve(shapes.size());
  for (const Shape& shape : shapes) meshes.push_back(meshOf(shape));
  return meshes;
}

std::optional<ShapeHit> firstHit(const std::vector<Mesh>& meshes, const Ray& ray) {
  std::optional<ShapeHit> first;
  double nearest = std::numeric_limits<double>::infinity();
  for (std::size_t index = 0; index < meshes.size(); ++index) {
    const auto hit = intersect(ray, meshes[index]);
    if (!hit || hit->distance >= nearest) continue;
    nearest = hit->distance;
    first = {index, ray.origin + ray.direction * nearest,
             glm::dot(hit->normal, ray.direction) > 0 ? -hit->normal : hit->normal};
  }
  return first;
}

/// The sides of a shape's plan, anticlockwise from above, at the height of its top.
std::vector<Edge> edgesOf(const Shape& shape, std::size_t index) {
  std::vector<Edge> edges;
  const bool isPolygon = shape.type == ShapeType::Polygon;
  for (const Box& box : isPolygon ? std::vector{shape.frame} : boxesOf(shape)) {
    const Vec3 half = box.size * 0.5;
    Polygon outline =
        isPolygon ? shape.outline : Polygon{{-half.x, -half.z}, {-half.x, half.z}, {half.x, half.z}, {half.x, -half.z}};
    if (signedArea(outline) < 0) std::reverse(outline.begin(), outline.end());
    const Transform transform({box.center, box.yaw});
    const auto corner = [&](std::size_t i) {
      return transform({outline[i % outline.size()].x, half.y, outline[i % outline.size()].y});
    };
    for (std::size_t i = 0; i < outline.size(); ++i)
      if (glm::distance(corner(i), corner(i + 1)) > 0.01) edges.push_back({corner(i), corner(i + 1), index});
  }
  return edges;
}

double snappedAlong(const Edge& edge, const Vec3& point, double snap) {
  const double middle = glm::distance(edge.from, edge.to) / 2;
  const double offset = edge.along(point) - middle;
  return middle + (snap > 0 && std::abs(offset) < middle / 4 ? 0 : std::clamp(snapped(offset, snap), -middle, middle));
}

Connector facing(const Vec3& position, const Vec3& outwards) {
  return {tidy(position), tidy(wrapDegrees(snapped(glm::degrees(std::atan2(outwards.x, outwards.z)), 0.01)))};
}

std::optional<Connector> onFloorEdge(const std::vector<Shape>& shapes, const std::vector<Mesh>& meshes,
                                     const ShapeHit& hit, double snap) {
  std::optional<Connector> best;
  double least = std::numeric_limits<double>::infinity();
  const double floor = hit.normal.y > 0.5 ? hit.position.y : meshes[hit.shape].bounds().high.y;
  for (std::size_t index = 0; index < shapes.size(); ++index) {
    for (const Edge& edge : edgesOf(shapes[index], index)) {
      const double distance = glm::length((edge.at(edge.along(hit.position)) - hit.position) * Vec3(1, 0, 1));
      if (distance >= least) continue;
      Vec3 place = edge.at(snappedAlong(edge, hit.position, snap));
      // A ramp's edge is as high as the ramp is there.
      const auto below = intersect({place - edge.outwards() * 0.002 + Vec3(0, 1, 0), {0, -1, 0}}, meshes[index]);
      if (below && below->distance - 1 > relief) place.y = snapped(place.y + 1 - below->distance, 0.01);
      if (index != hit.shape && std::abs(place.y - floor) > relief) continue;
      const auto beyond = firstHit(meshes, {place + edge.outwards() * 0.6 + Vec3(0.003, relief, 0.001), {0, -1, 0}});
      if (beyond && beyond->normal.y > 0.5 && std::abs(beyond->position.y - place.y) < relief) continue;
      least = distance;
      best = facing(place, edge.outwards());
    }
  }
  return best;
}

} // namespace

std::optional<Part> pickPart(const Piece& piece, const Ray& ray, bool colliders) {
  const bool asColliders = piece.shapes.empty() || (colliders && !piece.colliders.empty());
  const auto hit = firstHit(meshesOf(asColliders ? shapesOf({.colliders = piece.colliders}) : piece.shapes), ray);
  if (!hit) return std::nullopt;
  return Part{asColliders ? Part::Kind::Collider : Part::Kind::Shape, hit->shape};
}

std::optional<Connector> connectorAt(const Piece& piece, const Ray& ray, double snap) {
  const std::vector<Shape> shapes = shapesOf(piece);
  const std::vector<Mesh> meshes = meshesOf(shapes);
  const auto hit = firstHit(meshes, ray);
  if (!hit) return std::nullopt;
  const bool isSlab =
      shapes[hit->shape].type != ShapeType::Cylinder && meshes[hit->shape].bounds().size().y <= thickestFloor;
  if (std::abs(hit->normal.y) > 0.5 || isSlab) return onFloorEdge(shapes, meshes, *hit, snap);
  const Vec3 outwards = glm::normalize(hit->normal * Vec3(1, 0, 1));
  const Vec3 onGrid(snapped(hit->position.x, snap), snapped(hit->position.y, snap), snapped(hit->position.z, snap));
  return facing(onGrid - outwards * glm::dot(onGrid - hit->position, outwards), outwards);
}

} // namespace snapyard::web
