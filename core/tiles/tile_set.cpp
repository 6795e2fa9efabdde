#include "core/tiles/tile_set.hpp"

#include "core/base/json.hpp"
#include "core/kit/kit_json.hpp"

#include <algorithm>
#include <set>

namespace snapyard::tiles {
namespace {

Json borderToJson(const TileSet& set, const Border& border) {
  Json fits = Json::object();
  for (auto pair = set.fits.lower_bound({border.name, ""}); pair != set.fits.end() && pair->first.first == border.name;
       ++pair)
    fits[pair->first.second] = jsonNumber(pair->second);
  Json json;
  json["name"] = border.name;
  if (fits.size() != 1 || set.fit(border.name, border.name) != 1.0) json["fits"] = std::move(fits);
  if (!border.enter) json["enter"] = false;
  if (!border.leave) json["leave"] = false;
  if (border.slack != 0) json["slack"] = border.slack;
  return json;
}

Json groupToJson(const Group& group) {
  Json json;
  json["name"] = group.name;
  json["size"] = jsonNumber(group.size);
  json["frequency"] = jsonNumber(group.frequency);
  json["middle"] = jsonNumber(group.middle);
  json["spread"] = jsonNumber(group.spread);
  json["ruggedness"] = jsonNumber(group.ruggedness);
  return json;
}

Json tileToJson(const Tile& tile) {
  Json json;
  json["name"] = tile.name;
  if (tile.piece) json["piece"] = *tile.piece;
  if (tile.symmetry != 'X') json["symmetry"] = std::string(1, tile.symmetry);
  if (!tile.borders.empty()) json["borders"] = tile.borders;
  if (tile.heights != std::vector<int>(tile.heights.size())) json["heights"] = tile.heights;
  if (tile.weight != 1) json["weight"] = jsonNumber(tile.weight);
  if (!tile.groups.empty()) json["groups"] = tile.groups;
  if (tile.rotations != 0) json["rotations"] = tile.rotations;
  if (tile.lowest != 0 || tile.highest != 0) json["elevation"] = std::vector{tile.lowest, tile.highest};
  if (tile.layer != 0) json["layer"] = tile.layer;
  if (!tile.top.empty()) json["top"] = tile.top;
  if (!tile.below.empty()) json["below"] = tile.below;
  if (tile.offset != Vec3(0)) json["offset"] = vectorToJson(tile.offset);
  if (tile.cost != 1) json["cost"] = jsonNumber(tile.cost);
  return json;
}

} // namespace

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

Json setToJson(const TileSet& set) {
  Json json;
  json["name"] = set.name;
  json["grid"] = set.grid.hex ? "hex" : "square";
  json["size"] = jsonNumber(set.grid.size);
  if (set.levelHeight != 1) json["levelHeight"] = jsonNumber(set.levelHeight);
  for (const Border& border : set.borders) json["borders"].push_back(borderToJson(set, border));
  for (const Group& group : set.groups) json["groups"].push_back(groupToJson(group));
  json["tiles"] = Json::array();
  for (const Tile& tile : set.tiles) json["tiles"].push_back(tileToJson(tile));
  if (set.listsNeighbors) json["neighbors"] = Json::array();
  const auto text = [](const Oriented& side) { return side.tile + " " + std::to_string(side.operation); };
  for (const auto& [left, right] : set.neighbors) json["neighbors"].push_back(Names{text(left), text(right)});
  for (const auto& [name, members] : set.subsets) json["subsets"][name] = members;
  return json;
}

} // namespace snapyard::tiles
