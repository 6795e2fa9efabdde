#pragma once

#include "core/base/random.hpp"
#include "core/kit/kit.hpp"
#include "core/kit/mesh_asset.hpp"
#include "core/kit/piece_geometry.hpp"
#include "core/learn/measures.hpp"

// Rooms whose doorways are known, for the tests and the benchmarks of learning.
namespace snapyard::test {

/// The same surfaces as one imported mesh, and nothing else.
inline Piece bare(const Piece& piece) {
  return {.name = piece.name, .shapes = {{.type = ShapeType::Mesh, .asset = makeMeshAsset(meshOf(piece))}}};
}

inline Kit bare(const Kit& kit) {
  Kit stripped{"bare"};
  for (const Piece& piece : kit.pieces) stripped.pieces.push_back(bare(piece));
  return stripped;
}

/// A room of 4 to 7 walls at any angle and height, round any point. It may have a roof, windows and a pillar. Its
/// doorways have 1 pin where they are 1.4 m wide, and 2 where they are 2.6 m.
inline Piece randomRoom(Random& random, const std::string& name) {
  const auto between = [&](double least, double most) {
    return least + (most - least) * random.between(0, 1001) / 1000;
  };
  const int sides = random.between(4, 8);
  const double radius = between(5.5, 9);
  const double turn = random.between(0, 3) == 0 ? 45 : between(0, 360);
  const double thickness = between(0.05, 0.6);
  const double height = between(2.6, 4);
  // The walls stand on the floor's edge, or astride it.
  const double inset = random.between(0, 2) == 0 ? thickness / 2 : 0;
  Vec3 origin(0);
  for (int axis = 0; axis < 3; ++axis) origin[axis] = random.between(0, 2) * between(-3, 3);

  Piece room{.name = name};
  Shape floor{.type = ShapeType::Polygon, .frame = {origin - Vec3(0, 0.1, 0), {1, 0.2, 1}}};
  const auto cornerAt = [&](int index) { return Turn::ofDegrees(turn + 360.0 * index / sides).forward() * radius; };
  for (int side = 0; side < sides; ++side) {
    floor.outline.emplace_back(cornerAt(side).x, cornerAt(side).z);
    const double heading = wrapDegrees(turn + 360.0 * (side + 0.5) / sides);
    const Vec3 outward = Turn::ofDegrees(heading).forward();
    const Vec3 middle = origin + (cornerAt(side) + cornerAt(side + 1)) / 2.0;
    const double half = glm::distance(cornerAt(side), cornerAt(side + 1)) / 2;
    const auto addWall = [&](double from, double to, double low, double high) {
      const Vec3 center =
          middle + learn::across(outward) * ((from + to) / 2) - outward * inset + learn::up * ((low + high) / 2);
      room.shapes.push_back({.frame = {center, {to - from, high - low, thickness}, heading}});
    };
    enum class Hole : std::uint8_t { Doorway, Window, None };
    const auto hole = side < 2 ? Hole::Doorway : static_cast<Hole>(random.between(0, 3));
    const int pins = random.between(1, 3);
    const double width = pins == 1 ? 1.4 : 2.6;
    const double at = random.between(0, 2) * between(-1, 1) * (half - width / 2 - 0.8);
    addWall(-half, at - width / 2, 0, height);
    addWall(at + width / 2, half, 0, height);
    addWall(at - width / 2, at + width / 2, hole == Hole::None ? 0 : 2.3, height);
    if (hole == Hole::Window) addWall(at - width / 2, at + width / 2, 0, 0.8);
    if (hole == Hole::Doorway) room.connectors.push_back({middle + learn::across(outward) * at, heading, pins});
  }
  room.shapes.push_back(floor);
  floor.frame.center.y += height + 0.2;
  if (random.between(0, 2) == 0) room.shapes.push_back(floor);
  if (random.between(0, 2) == 0) room.shapes.push_back({.frame = {origin + learn::up * (height / 2), {1, height, 1}}});
  return room;
}

inline Kit randomRooms(int seed, int count) {
  Random random(seed);
  Kit kit{"rooms"};
  for (int index = 0; index < count; ++index) kit.pieces.push_back(randomRoom(random, "Room " + std::to_string(index)));
  return kit;
}

} // namespace snapyard::test
