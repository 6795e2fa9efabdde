#include "core/generators/tiles/tile_set.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace snapyard::tiles {

const Symmetry& symmetryOf(char letter) {
  return *std::find_if(symmetries.begin(), symmetries.end(),
                       [&](const Symmetry& each) { return each.letter == letter; });
}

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

Tile& TileSet::addTile(const std::string& tileName) {
  const auto isPlain = [&](const Tile& tile) {
    const auto joinsItself = [&](const auto& pair) {
      return pair.first.tile == tile.name && pair.second.tile == tile.name;
    };
    if (listsNeighbors) return tile.symmetry == 'X' && std::any_of(neighbors.begin(), neighbors.end(), joinsItself);
    return tile.layer == 0 && tile.borders == Names(tile.borders.size(), tile.borders[0]) &&
           tile.heights == std::vector(tile.heights.size(), tile.heights[0]);
  };
  auto model = std::find_if(tiles.begin(), tiles.end(), isPlain);
  if (model == tiles.end())
    model = std::find_if(tiles.begin(), tiles.end(), [](const Tile& tile) { return tile.layer == 0; });
  if (model == tiles.end()) {
    Tile& first = tiles.emplace_back(Tile{tileName});
    if (listsNeighbors) neighbors.push_back({{tileName}, {tileName}});
    if (listsNeighbors) return first;
    first.borders.assign(grid.sides(), borders.empty() ? "plain" : borders[0].name);
    first.heights.resize(grid.sides());
    return first;
  }
  Tile& tile = addCopyOf(*model, tileName);
  const Tile defaults;
  tile.weight = defaults.weight;
  tile.cost = defaults.cost;
  return tile;
}

Tile& TileSet::addCopyOf(const Tile& original, const std::string& tileName) {
  Tile copy = original;
  const std::string from = std::exchange(copy.name, tileName);
  copy.piece.reset();
  for (const auto& [left, right] : std::vector(neighbors)) {
    const Oriented newLeft{tileName, left.operation};
    const Oriented newRight{tileName, right.operation};
    if (left.tile == from) neighbors.emplace_back(newLeft, right);
    if (right.tile == from) neighbors.emplace_back(left, newRight);
    if (left.tile == from && right.tile == from) neighbors.emplace_back(newLeft, newRight);
  }
  for (auto& subset : subsets)
    if (contains(subset.second, from)) subset.second.push_back(tileName);
  return tiles.emplace_back(std::move(copy));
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
