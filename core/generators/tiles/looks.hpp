#pragma once

#include "core/generators/tiles/catalogue.hpp"

namespace snapyard::tiles {

/// Which piece shows each variant. A variant takes the piece "name k" if the kit has one, and otherwise "name", turned.
/// Mirrored variants turn "name 4".
class Looks {
public:
  /// Tiles that have no piece get plain labelled ones, in a copy of the kit. The catalogue must outlive it.
  Looks(const Catalogue& catalogue, std::shared_ptr<const Kit> source);

  /// Calls `add` with the placement of each layer that shows anything.
  template <typename Add> void place(Cell cell, const Variant* layers, Add add) const {
    Vec3 position = catalogue_.set.grid.centerOf(cell);
    position.y = catalogue_.variants[layers[0]].elevation * catalogue_.set.levelHeight;
    for (int layer = 0; layer < catalogue_.layers; ++layer) {
      const Look& look = looks_[layers[layer]];
      if (look.piece >= 0) add(Placement{static_cast<std::uint32_t>(look.piece), {position, look.yaw}});
      position += look.offset;
    }
  }
  /// -1 if it shows nothing.
  int pieceOf(Variant variant) const { return looks_[variant].piece; }
  double yawOf(Variant variant) const { return looks_[variant].yaw; }

  std::shared_ptr<const Kit> kit;

private:
  struct Look {
    int piece;
    double yaw;
    Vec3 offset;
  };

  const Catalogue& catalogue_;
  std::vector<Look> looks_;
};

/// A slab of the cell's outline, with its top at 0.
Shape slabOf(const Grid& grid, Rgb color);
/// A pale colour for each number, each far from those before it.
Rgb colorOfIndex(int index);

} // namespace snapyard::tiles
