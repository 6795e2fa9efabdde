#pragma once

#include "core/generators/tiles/portals.hpp"
#include "core/generators/tiles/tile_pieces.hpp"

namespace snapyard::tiles {

/// Which steps between cells a walker can take both ways, by their borders and their pieces' shapes.
/// A cell is given as its layers. Upper ones may be `noVariant`, and are then left out.
class Walkability {
public:
  /// The catalogue must outlive it.
  Walkability(const Catalogue& catalogue, std::shared_ptr<const Kit> kit)
      : catalogue_(catalogue), pieces_(catalogue, std::move(kit)) {}

  /// Whether the cell can be left by that side, if the next one allows.
  bool hasPortal(const Variant* cell, int side);
  bool canStep(const Variant* from, int side, const Variant* to);
  /// Whether `cell` has every portal that `other` has on that side.
  bool covers(const Variant* cell, const Variant* other, int side);

private:
  /// The tile and turn of each layer: elevation only lifts a cell's portals.
  using Stack = std::array<std::pair<int, int>, TileSet::mostLayers>;

  const Portals& portalsOf(const Variant* cell);
  double baseOf(const Variant* cell) const { return catalogue_.heightOf(cell[0]); }

  const Catalogue& catalogue_;
  TilePieces pieces_;
  std::map<Stack, Portals> known_;
};

} // namespace snapyard::tiles
