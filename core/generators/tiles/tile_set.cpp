#include "core/generators/tiles/tile_set.hpp"

#include <algorithm>
#include <set>

namespace snapyard::tiles {

std::optional<double> TileSet::fit(const std::string& a, const std::string& b) const {
  const auto found = fits.find(std::minmax(a, b));
  return found != fits.end() ? std::optional(found->second) : std::nullopt;
}

void TileSet::setFit(const std::string& a, const std::string& b, std::optional<double> weight) {
  fits.erase(std::minmax(a, b));
  if (weight) fits[std::minmax(a, b)] = *weight;
}

int TileSet::layers() const {
  int count = 1;
  for (const Tile& tile : tiles) count = std::max(count, tile.layer + 1);
  return count;
}

Tile TileSet::newTile(const std::string& tileName) const {
  Tile tile{.name = tileName, .groups = namesOf(groups)};
  if (listsNeighbors) return tile;
  tile.borders.assign(grid.sides(), borders.empty() ? "plain" : borders[0].name);
  tile.heights.resize(grid.sides());
  return tile;
}

bool TileSet::hasTilesIn(const std::string& group) const {
  return std::any_of(tiles.begin(), tiles.end(), [&](const Tile& tile) { return contains(tile.groups, group); });
}

void TileSet::removeTiles(const Names& names) {
  const std::set<std::string> gone(names.begin(), names.end());
  std::erase_if(tiles, [&](const Tile& tile) { return gone.contains(tile.name); });
  std::erase_if(neighbors,
                [&](const auto& pair) { return gone.contains(pair.first.tile) || gone.contains(pair.second.tile); });
  for (auto& subset : subsets)
    std::erase_if(subset.second, [&](const std::string& tile) { return gone.contains(tile); });
}

void TileSet::renameTile(const std::string& from, const std::string& to) {
  const auto rename = [&](std::string& tile) { tile = tile == from ? to : tile; };
  for (Tile& tile : tiles) rename(tile.name);
  for (auto& [left, right] : neighbors) {
    rename(left.tile);
    rename(right.tile);
  }
  for (auto& subset : subsets) std::for_each(subset.second.begin(), subset.second.end(), rename);
}

} // namespace snapyard::tiles
