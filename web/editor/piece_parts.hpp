#pragma once

#include "core/kit/kit.hpp"

// A piece's shapes, colliders, connectors and zones, handled alike.
namespace snapyard::web {

struct Part {
  enum class Kind : std::uint8_t { Shape, Collider, Connector, Zone };

  Kind kind = Kind::Shape;
  std::size_t index = 0;

  bool operator==(const Part&) const = default;
};

std::size_t countOf(const Piece& piece, Part::Kind kind);
/// "Box 2", "Connector 1".
std::string labelOf(const Piece& piece, Part part);

Pose poseOf(const Piece& piece, Part part);
void setPose(Piece& piece, Part part, const Pose& pose);
/// Before the part is moved and turned. A connector has none.
Bounds extentOf(const Piece& piece, Part part);
/// Makes the part `length` long on one of its own axes. `anchor` is the place on that axis that stays where it is.
void stretch(Piece& piece, Part part, int axis, double length, double anchor);

/// Gives the copy.
Part duplicate(Piece& piece, Part part);
void remove(Piece& piece, Part part);

/// A shape of a handy size that stands on y = 0; a polygon is an L-shaped floor.
Shape newShape(ShapeType type);
/// A floor whose top is at y = 0.
Shape newFloor();

/// To 0.1 mm, which keeps the noise of rounding out of kits and links.
double tidy(double length);
Vec3 tidy(const Vec3& point);
/// To the nearest multiple of `step`; with a step of 0, to a centimetre.
double snapped(double length, double step);

} // namespace snapyard::web
