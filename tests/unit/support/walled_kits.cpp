#include "tests/unit/support/walled_kits.hpp"

#include "core/generators/snap/snap.hpp"
#include "core/kit/mesh_asset.hpp"
#include "core/kit/piece_geometry.hpp"
#include "core/recipe/edits.hpp"
#include "tests/unit/support/support.hpp"

#include <algorithm>
#include <numbers>

namespace snapyard::test {
namespace {

constexpr double squareSize = 4;
constexpr double wallHeight = 3;

/// A side of `squareSize`, whose middle and outward direction are `middle`.
void addSide(Piece& piece, const Pose& middle, bool hasDoorway) {
  const auto addWall = [&](double x, double width) {
    piece.shapes.push_back({.frame = placed({{x, wallHeight / 2, -0.1}, {width, wallHeight, 0.2}}, middle)});
  };
  if (!hasDoorway) return addWall(0, squareSize);
  addWall(-1.5, 1);
  addWall(1.5, 1);
  piece.connectors.push_back({middle.position, middle.yaw});
}

bool hasSquareBeside(const std::vector<Square>& squares, const Square& square, int side) {
  const Vec3 step = Turn::ofDegrees(90.0 * side).forward();
  return std::any_of(squares.begin(), squares.end(),
                     [&](const Square& other) { return other.x == square.x + step.x && other.z == square.z + step.z; });
}

Piece randomRoom(Random& random, const std::string& name) {
  std::vector<Square> squares{{0, 0}};
  for (int tries = random.between(0, 9); tries > 0; --tries) {
    const Square from = squares[random.below(squares.size())];
    const int side = random.between(0, 4);
    const Vec3 step = Turn::ofDegrees(90.0 * side).forward();
    if (!hasSquareBeside(squares, from, side))
      squares.push_back({from.x + static_cast<int>(step.x), from.z + static_cast<int>(step.z)});
  }
  for (int wanted = random.between(2, 5); wanted > 0;) {
    Square& square = squares[random.below(squares.size())];
    const int side = random.between(0, 4);
    if (hasSquareBeside(squares, square, side) || std::count(square.doorways.begin(), square.doorways.end(), side) > 0)
      continue;
    square.doorways.push_back(side);
    --wanted;
  }
  const Square& furnished = squares[random.below(squares.size())];
  const Piece room = withPropAt(walledPiece(name, squares), Vec3(furnished.x, 0, furnished.z) * squareSize);
  return random.below(3) == 0 ? asMesh(room) : room;
}

} // namespace

Piece walledPiece(const std::string& name, const std::vector<Square>& squares) {
  Piece piece{.name = name};
  for (const Square& square : squares) {
    const Vec3 center = Vec3(square.x, 0, square.z) * squareSize;
    piece.shapes.push_back({.frame = {center - Vec3(0, 0.15, 0), {squareSize, 0.3, squareSize}}});
    for (int side = 0; side < 4; ++side)
      if (!hasSquareBeside(squares, square, side))
        addSide(piece, {center + Turn::ofDegrees(90.0 * side).forward() * (squareSize / 2), 90.0 * side},
                std::count(square.doorways.begin(), square.doorways.end(), side) > 0);
  }
  return piece;
}

Piece roundRoom(int sides) {
  Piece piece{.name = "Round " + std::to_string(sides)};
  Shape floor{.type = ShapeType::Polygon, .frame = {{0, -0.15, 0}, {1, 0.3, 1}}};
  const double apothem = squareSize / 2 / std::tan(std::numbers::pi / sides);
  for (int side = 0; side < sides; ++side) {
    const double heading = 360.0 * side / sides;
    const Vec3 corner = Turn::ofDegrees(heading)({squareSize / 2, 0, apothem});
    floor.outline.emplace_back(corner.x, corner.z);
    addSide(piece, {Turn::ofDegrees(heading).forward() * apothem, heading}, true);
  }
  piece.shapes.push_back(floor);
  return piece;
}

Piece outerWall(double thickness) {
  return {.name = "Wall",
          .shapes = {{.frame = {{0, wallHeight / 2, -thickness / 2}, {2.4, wallHeight, thickness}}}},
          .connectors = {{}},
          .role = Role::Cap};
}

Piece crate(double width) {
  return {.name = "Crate",
          .shapes = {{.frame = {{0, 0.75, 0}, {width, 1.5, width}}}},
          .connectors = {{.heading = 180, .reserved = "prop"}},
          .role = Role::Prop};
}

Piece withPropAt(Piece piece, const Vec3& position) {
  piece.connectors.push_back({.position = position, .reserved = "prop"});
  return piece;
}

Piece asMesh(Piece piece) {
  piece.shapes = {{.type = ShapeType::Mesh, .asset = makeMeshAsset(meshOf(piece), {})}};
  return piece;
}

Recipe recipeFor(const std::vector<Piece>& pieces, const Names& edits) {
  Recipe recipe(snap::generator());
  switchKit(recipe, std::make_shared<const Kit>(Kit{"walled", pieces}));
  return edited(recipe, edits);
}

Recipe randomWalledRecipe(Random& random, bool withCaps) {
  // The checker's walker needs over a metre, so a crate leaves either that or too little for anybody.
  std::vector<Piece> pieces{walledPiece("Hall", {{0, 0, {0, 2}}}), crate(random.below(2) == 0 ? 1.2 : 3.0)};
  for (int room = random.between(2, 5); room > 0; --room)
    pieces.push_back(randomRoom(random, "Room " + std::to_string(room)));
  if (random.below(2) == 0) pieces.push_back(roundRoom(random.between(5, 9)));
  if (withCaps) pieces.push_back(outerWall(random.below(2) == 0 ? 0.3 : 2));
  const Names methods{"arena", "corridor", "star", "branch"};
  return recipeFor(pieces,
                   {"seed=" + std::to_string(random.below(1000)), "method=" + methods[random.below(4)], "maxPieces=14",
                    "armLength=4", "branchCount=3", "branchLength=4", "locks=" + std::to_string(random.below(3)),
                    "closeLoops=" + std::to_string(random.below(2))});
}

} // namespace snapyard::test
