#pragma once

#include "core/learn/profile.hpp"
#include "core/map/finding.hpp"
#include "core/recipe/recipe.hpp"

namespace snapyard::learn {

/// Finds the sides of a tile set whose meshes look like another border than the one that they state.
class BorderCheck {
public:
  /// A recipe with no set of its own, or none with borders, has nothing to find.
  explicit BorderCheck(const Recipe& recipe);

  /// Measures one tile. False once all are measured.
  bool advance();
  std::vector<Finding> findings() const;

private:
  struct Tile {
    std::string name;
    std::uint32_t piece;
    Names borders;
    std::vector<int> levels;
    std::vector<Profile> profiles;
  };

  std::shared_ptr<const Kit> kit_;
  TileGrid grid_;
  double levelHeight_ = 1;
  std::vector<Tile> tiles_;
  /// For each border, those that it fits.
  std::map<std::string, Names> fits_;
  std::size_t measured_ = 0;
  Pictures pictures_;
};

} // namespace snapyard::learn
