#pragma once

#include "core/learn/borders.hpp"

#include <set>

namespace snapyard::learn {

/// How to draw a set's tiles so that they make a landscape: wide stretches of each plain terrain, with coasts between
/// them and a few long roads across them.
struct Landscape {
  struct Use {
    double weight = 1;
    /// The plain borders in whose biomes it lies. None for a tile that lies between biomes.
    std::vector<std::size_t> terrains;
    /// Every side has one plain border, on one level.
    bool fills = false;
    /// It only repeats another bare tile in another shade, as the underside of a cliff does.
    bool isSpare = false;
  };

  std::vector<Use> ofTile;
  /// The plain borders that some tile fills a cell with, the commonest first.
  std::vector<std::size_t> terrains;
  /// Plain borders that must meet each other directly, as no tile leads from one to the other.
  std::set<std::pair<std::size_t, std::size_t>> seams;
};

Landscape planLandscape(const Borders& borders, const std::vector<bool>& isBare);

} // namespace snapyard::learn
