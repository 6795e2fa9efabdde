#pragma once

#include "core/learn/profile.hpp"

namespace snapyard::learn {

/// The sides of a set's tiles, sorted into borders.
struct Borders {
  struct Border {
    Profile profile;
    /// The border that it fits: itself, unless it is lopsided.
    std::size_t mate = 0;
    std::string name;
    int sides = 0;
    bool plain = false;
  };
  struct Side {
    std::size_t border = 0;
    int level = 0;
    /// Nothing was quite like it, so it got the nearest border.
    bool rough = false;
  };

  std::vector<Border> all;
  std::vector<std::vector<Side>> ofTile;
  /// As a share of the tile's size; 0 if all sides lie on one level.
  double levelHeight = 0;
};

/// `tiles` has a profile for each side of each.
Borders sortIntoBorders(const std::vector<std::vector<Profile>>& tiles);

} // namespace snapyard::learn
