#include "core/generators/tiles/pins.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"

namespace snapyard::tiles {
namespace {

void checkPin(const Pin& pin, const TileSet& set) {
  if (!pin.group.empty() && indexOf(set.groups, pin.group) == static_cast<int>(set.groups.size()))
    throw InputError(set.groups.empty() ? "this set has no groups"
                                        : unknownName("group", pin.group, namesOf(set.groups)));
  if (!pin.group.empty() && !set.hasTilesIn(pin.group))
    throw InputError("the group " + inQuotes(pin.group) + " has no tiles");
  if (pin.tile.empty()) return;
  const int index = indexOf(set.tiles, pin.tile);
  if (index == static_cast<int>(set.tiles.size())) throw InputError(unknownName("tile", pin.tile, namesOf(set.tiles)));
  const Tile& tile = set.tiles[index];
  if (pin.variant >= turnCount(set, tile))
    throw InputError(inQuotes(pin.tile) + " has no variant " + std::to_string(*pin.variant) + "; its last is " +
                     std::to_string(turnCount(set, tile) - 1));
  if (pin.elevation && tile.layer == 0 && (pin.elevation < tile.lowest || pin.elevation > tile.highest))
    throw InputError(inQuotes(pin.tile) + " has elevations from " + std::to_string(tile.lowest) + " to " +
                     std::to_string(tile.highest));
}

} // namespace

std::string Pin::text() const {
  Names words;
  if (!tile.empty()) words.push_back(inQuotes(tile) + (variant ? " " + std::to_string(*variant) : ""));
  if (!group.empty()) words.push_back("group " + inQuotes(group));
  if (elevation) words.push_back("level " + std::to_string(*elevation));
  return join(words, ", ") + " at " + at.text();
}

Demand demandOf(const Pin& pin, const Catalogue& catalogue) {
  const std::vector<Tile>& tiles = catalogue.set.tiles;
  const int named = pin.tile.empty() ? -1 : indexOf(tiles, pin.tile);
  std::vector<bool> grouped(catalogue.layers);
  for (const Tile& each : tiles)
    if (contains(each.groups, pin.group)) grouped[each.layer] = true;
  return {pin.at, Mask::where(catalogue.count(), [&](Variant candidate) {
            const Catalogue::Entry& entry = catalogue.variants[candidate];
            const int layer = tiles[entry.tile].layer;
            return (named < 0 || tiles[named].layer != layer ||
                    (entry.tile == named && pin.variant.value_or(entry.turn) == entry.turn)) &&
                   (layer > 0 || pin.elevation.value_or(entry.elevation) == entry.elevation) &&
                   (!grouped[layer] || contains(tiles[entry.tile].groups, pin.group));
          })};
}

std::vector<Pin> readPins(const Field& field) {
  std::vector<Pin> pins;
  for (const Field& item : field.items(Pin::most)) {
    item.allowFields({"at", "tile", "variant", "elevation", "group"});
    const std::vector<Field> at = item.require("at").items(2);
    if (at.size() != 2) item.require("at").failExpecting("a cell, as [x, z]");
    Pin& pin = pins.emplace_back();
    pin.at.x = at[0].integer(-Cell::furthest, Cell::furthest);
    pin.at.z = at[1].integer(-Cell::furthest, Cell::furthest);
    if (const auto tile = item.find("tile")) pin.tile = tile->text(200);
    if (const auto variant = item.find("variant")) pin.variant = variant->integer(0, 7);
    if (const auto level = item.find("elevation"))
      pin.elevation = level->integer(-TileSet::highestLevel, TileSet::highestLevel);
    if (const auto group = item.find("group")) pin.group = group->text(200);
    if (pin.tile.empty() && (pin.variant || (pin.group.empty() && !pin.elevation)))
      item.fail(pin.variant ? "a variant needs its tile" : "a pin needs a tile, a group or an elevation");
  }
  return pins;
}

Json pinsToJson(const std::vector<Pin>& pins) {
  Json list = Json::array();
  for (const Pin& pin : pins) {
    Json& json = list.emplace_back();
    json["at"] = std::vector{pin.at.x, pin.at.z};
    if (!pin.tile.empty()) json["tile"] = pin.tile;
    if (pin.variant) json["variant"] = *pin.variant;
    if (pin.elevation) json["elevation"] = *pin.elevation;
    if (!pin.group.empty()) json["group"] = pin.group;
  }
  return list;
}

void checkPins(const std::vector<Pin>& pins, const Catalogue& catalogue) {
  for (std::size_t index = 0; index < pins.size(); ++index)
    within("tiles.pins[" + std::to_string(index) + "]",
           [&] { within("the pin " + pins[index].text(), [&] { checkPin(pins[index], catalogue.set); }); });
}

} // namespace snapyard::tiles
