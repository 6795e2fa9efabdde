#pragma once

#include "tests/unit/support/map_checker.hpp"
#include "tests/unit/support/support.hpp"

namespace snapyard::test {

/// The JSON of a 4 m square with a connector on each side, from after its name to its end.
extern const std::string tile;

Recipe backtracking(const Recipe& recipe, Names edits = {});
/// Square tiles named A, under the backtracking rules.
Recipe tiles(const Names& edits = {});
Recipe withPiece(Recipe recipe, std::size_t kind, const std::function<void(Piece&)>& change);
Recipe withAnother(Recipe recipe, const Piece& piece);
int countOf(const Map& map, std::uint32_t kind);

/// How the map falls short of its method's size and shape, read from the joins alone.
std::string faultOfShape(const Settings& settings, const Map& map);

Recipe withoutSolidProps(Recipe recipe);

} // namespace snapyard::test
