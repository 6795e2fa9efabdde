#include "core/recipe/tile_sets.hpp"

#include "core/base/encoding.hpp"
#include "core/base/json.hpp"
#include "core/generators/tiles/pins.hpp"
#include "core/generators/tiles/tiles.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/kit/piece_geometry.hpp"
#include "core/recipe/edits.hpp"

namespace snapyard {
namespace {

constexpr const char* placeholder = "plain tile";

/// A copy of a piece gets a copy of its tile, and a piece that some tile was waiting for gets none.
void addTileFor(tiles::TileSet& set, const std::vector<Piece>& pieces, std::size_t index) {
  const Piece& piece = pieces[index];
  tiles::Tile added = set.newTile("");
  for (const tiles::Tile& tile : set.tiles) {
    if (tile.pieceName() == piece.name) return;
    const auto shown = static_cast<std::size_t>(tiles::indexOf(pieces, tile.pieceName()));
    if (shown < index && pieces[shown].shapes == piece.shapes) added = tile;
  }
  if (set.tiles.size() == tiles::TileSet::mostVariants) return;
  added.name = uniqueName(std::string(cutUtf8(piece.name, 180)), tiles::namesOf(set.tiles));
  added.piece = added.name == piece.name ? std::nullopt : std::optional(piece.name);
  set.tiles.push_back(std::move(added));
}

} // namespace

bool hasTileSet(const Recipe& recipe) { return recipe.generator == &tiles::generator(); }

std::shared_ptr<const Kit> impliedKit(const Recipe& recipe) {
  if (!hasTileSet(recipe)) return nullptr;
  const std::string& set = recipe.input.settings.text("set");
  return builtInKit(set.starts_with('"') ? set.substr(1, set.size() - 2) : "plain");
}

LoadedSet splitSet(const Field& object, const KitLoader& load) {
  if (!object.isObject()) object.failExpecting("a tile set, which is a JSON object");
  Json set = object.json();
  Json kit;
  for (const char* name : {"pieces", "meshes", "textures"}) {
    if (set.contains(name)) kit[name] = std::move(set[name]);
    set.erase(name);
  }
  const tiles::TileSet read = tiles::readSet(Field(set, object.path()));
  LoadedSet loaded{compactJson(tiles::setToJson(read))};
  if (kit.is_null()) return loaded;
  kit["name"] = read.name;
  loaded.kit = readRecipeKit(Field(kit, object.path()), load);
  return loaded;
}

void chooseSet(Recipe& recipe, const Field& set, const KitLoader& load) {
  const bool isPath = set.isText() && set.text(4096).find_first_of("./\\") != std::string::npos;
  if (isPath && !load.setFile)
    set.fail("no file can be read here. `snapyard recipe` writes a recipe that holds its set");
  const LoadedSet loaded = isPath ? load.setFile(set) : set.isObject() ? splitSet(set, load) : LoadedSet();
  if (loaded.json.empty()) tiles::readSet(set);
  recipe.input.settings.setData("set", loaded.json.empty() ? set.json() : parseJson(loaded.json));
  recipe.input.kit = loaded.kit ? loaded.kit : impliedKit(recipe);
}

void startEmptySet(Recipe& recipe) {
  Json set = parseJson(R"({"name": "My set", "tiles": [{"borders": "plain"}]})");
  set["tiles"][0]["name"] = placeholder;
  recipe.input.settings.setData("set", set);
}

void followKitEdit(Recipe& recipe, const Kit& before) {
  if (!hasTileSet(recipe)) return;
  Settings& settings = recipe.input.settings;
  const std::vector<Piece>& pieces = recipe.input.kit->pieces;
  tiles::TileSet set = tiles::parseSet(settings.text("set"));
  const tiles::TileSet stated = set;
  Names gone;
  for (std::size_t index = 0; index < before.pieces.size(); ++index) {
    const std::string& name = before.pieces[index].name;
    if (tiles::indexOf(pieces, name) < std::ssize(pieces)) continue;
    for (tiles::Tile& tile : set.tiles) {
      if (tile.pieceName() != name) continue;
      if (pieces.size() != before.pieces.size()) {
        gone.push_back(tile.name);
      } else {
        tile.piece = pieces[index].name == tile.name ? std::nullopt : std::optional(pieces[index].name);
      }
    }
  }
  for (std::size_t index = before.pieces.size(); index < pieces.size(); ++index) addTileFor(set, pieces, index);
  if (set.tiles.size() > 1 && set.tiles[0].name == placeholder && before.pieces.empty()) {
    gone.emplace_back(placeholder);
    if (const Bounds bounds = meshOf(pieces[0]).bounds(); !bounds.empty())
      set.grid.size = std::clamp(std::round(std::max(bounds.size().x, bounds.size().z) * 1000) / 1000, 0.1, 100.0);
  }
  if (gone.size() < set.tiles.size()) set.removeTiles(gone);
  if (set == stated) return;
  std::vector<tiles::Pin> pins = tiles::pinsOf(settings);
  std::erase_if(pins, [&](const tiles::Pin& pin) {
    return contains(gone, pin.tile) || (!pin.group.empty() && !set.hasTilesIn(pin.group));
  });
  settings.setData("set", tiles::setToJson(set));
  settings.setData("pins", tiles::pinsToJson(pins));
}

} // namespace snapyard
