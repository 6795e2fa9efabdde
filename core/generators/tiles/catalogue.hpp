#pragma once

#include "core/generators/tiles/options.hpp"
#include "core/map/generator.hpp"

namespace snapyard::tiles {

/// How many turns of the tile are used. With `F` symmetry, 4 to 7 are mirrored.
int turnCount(const TileSet& set, const Tile& tile);

/// All that decides which tiles are in use, in a form that is quick to compare.
struct TileChoice {
  std::shared_ptr<const ChosenSet> set;
  std::string subset;
  std::shared_ptr<const Kit> kit;

  static TileChoice of(const GeneratorInput& input) {
    return {Options::of(input.settings).set.shared(), Options::of(input.settings).subset, input.kit};
  }
  bool operator==(const TileChoice&) const = default;
};

/// The recipe's set, without the tiles that its subset or its kit leaves out. Throws InputError.
TileSet tilesInUse(const GeneratorInput& input);

/// A set with its variants spelled out: each tile at each of its turns and elevations, in that order.
struct Catalogue {
  struct Entry {
    int tile;
    int turn;
    int elevation;
  };

  /// Throws InputError if there are too many, or a layer has none.
  explicit Catalogue(TileSet source);
  /// Of the tiles in use.
  static std::shared_ptr<const Catalogue> of(const GeneratorInput& input);

  int count() const { return static_cast<int>(variants.size()); }
  const Tile& tileOf(Variant variant) const { return set.tiles[variants[variant].tile]; }
  /// In metres.
  double heightOf(Variant ground) const { return variants[ground].elevation * set.levelHeight; }
  /// The middle of a cell that has this ground, at its level.
  Vec3 placeOf(Cell cell, Variant ground) const { return set.grid.centerOf(cell) + Vec3(0, heightOf(ground), 0); }
  /// Which of its tile's own sides the variant shows there.
  int ownSide(Variant variant, int side) const;
  /// "bend 2", or "bend 2 at level 3" where its tile has several.
  std::string nameOf(Variant variant) const;

  TileSet set;
  int layers;
  std::vector<Entry> variants;
  int lowest = 0;
  int highest = 0;
};

} // namespace snapyard::tiles
