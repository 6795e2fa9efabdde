#pragma once

#include "core/base/random.hpp"
#include "core/recipe/recipe.hpp"

// Kits of rooms with floors, walls and 2 m doorways.
namespace snapyard::test {

/// A square of 4 m, by its column and row. Side 0 faces +z, and the others follow at quarter turns.
struct Square {
  int x;
  int z;
  std::vector<int> doorways;
};

Piece walledPiece(const std::string& name, const std::vector<Square>& squares);
/// A room of equal sides, with a doorway in each.
Piece roundRoom(int sides);
/// A wall that stands outside the doorway that it closes.
Piece outerWall(double thickness = 0.3);
Piece crate(double width);
/// Adds a connector for a prop.
Piece withPropAt(Piece piece, const Vec3& position);
/// The same surfaces as one imported mesh.
Piece asMesh(Piece piece);

/// As a kit that was just imported, with edits.
Recipe recipeFor(const std::vector<Piece>& pieces, const Names& edits = {});

/// Concave rooms, some of them meshes, rooms at odd angles and props of any size, under random settings.
Recipe randomWalledRecipe(Random& random, bool withCaps);

} // namespace snapyard::test
