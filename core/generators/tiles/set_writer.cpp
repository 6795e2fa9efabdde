#include "core/base/json.hpp"
#include "core/generators/tiles/tile_set.hpp"
#include "core/kit/kit_json.hpp"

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
