#pragma once

#include "core/generators/tiles/catalogue.hpp"

#include <span>

namespace snapyard::tiles {

/// Which piece shows each variant. A variant takes the piece "name k" if the kit has one, and otherwise "name", turned.
/// Mirrored variants turn "name 4".
class TilePieces {
public:
  /// Tiles that have no piece get plain labelled ones, in a copy of the kit. The catalogue must outlive it.
  TilePieces(const Catalogue& catalogue, std::shared_ptr<const Kit> source);

  /// Calls `add` with the placement of each layer that shows anything.
  template <typename Add> void place(Cell cell, const Variant* layers, Add add) const {
    stack(std::span(layers, catalogue_.layers), catalogue_.placeOf(cell, layers[0]), add);
  }
  /// The same for layers whose ground stands at `position`.
  template <typename Add> void stack(std::span<const Variant> layers, Vec3 position, Add add) const {
    for (const Variant variant : layers) {
      const Shown& shown = shown_[variant];
      if (shown.piece >= 0) add(Placement{static_cast<std::uint32_t>(shown.piece), {position, shown.yaw}});
      position += shown.offset;
    }
  }
  /// -1 if it shows nothing.
  int pieceOf(Variant variant) const { return shown_[variant].piece; }

  std::shared_ptr<const Kit> kit;

private:
  struct Shown {
    int piece;
    double yaw;
    Vec3 offset;
  };

  const Catalogue& catalogue_;
  std::vector<Shown> shown_;
};

/// A slab of the cell's outline, with its top at 0.
Shape slabOf(const Grid& grid, Rgb color);
/// A pale colour for each number, each far from those before it.
Rgb colorOfIndex(int index);

} // namespace snapyard::tiles
