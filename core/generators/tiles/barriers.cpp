#include "core/generators/tiles/barriers.hpp"

namespace snapyard::tiles {
namespace {

/// Metres. A barrier holds for all the floors of its cell.
constexpr double barrierHeight = 2000;
constexpr double barrierThickness = 0.02;

} // namespace

Gates gatesOf(const Catalogue& catalogue, Variant variant) {
  const TileSet& set = catalogue.set;
  Gates gates;
  for (int side = 0; side < set.grid.sides() && !set.listsNeighbors; ++side) {
    const Border& border =
        set.borders[indexOf(set.borders, catalogue.tileOf(variant).borders[catalogue.ownSide(variant, side)])];
    gates.enter[side] = border.enter;
    gates.leave[side] = border.leave;
  }
  return gates;
}

std::vector<Gates> gatesOf(const Catalogue& catalogue) {
  std::vector<Gates> all;
  all.reserve(catalogue.variants.size());
  for (int variant = 0; variant < catalogue.count(); ++variant) all.push_back(gatesOf(catalogue, variant));
  return all;
}

std::vector<Box> barriersIn(const Patch& cells, const Catalogue& catalogue) {
  const Grid& grid = catalogue.set.grid;
  const std::bitset<6> everySide((1U << grid.sides()) - 1);
  const std::vector<Gates> ofVariant = gatesOf(catalogue);
  std::vector<Box> boxes;
  for (int index = 0; index < cells.rect.area(); ++index) {
    const Cell cell = cells.rect.cellAt(index);
    Gates gates;
    for (int layer = 0; layer < cells.layers; ++layer) gates &= ofVariant[cells.at(cell)[layer]];
    const Vec3 center = catalogue.placeOf(cell, cells.at(cell)[0]);
    if ((gates.enter & everySide).none()) {
      // The three boxes between a hex's opposite sides cover it exactly.
      for (int side = 0; side < (grid.hex ? 3 : 1); ++side)
        boxes.push_back({center, {grid.size, barrierHeight, grid.sideLength()}, grid.yawOf(side)});
      continue;
    }
    for (int side = 0; side < grid.sides(); ++side)
      if (!gates.bothWays()[side])
        boxes.push_back({center + grid.centerOf(grid.step(side)) / 2.0,
                         {barrierThickness, barrierHeight, grid.sideLength()},
                         grid.yawOf(side)});
  }
  return boxes;
}

} // namespace snapyard::tiles
