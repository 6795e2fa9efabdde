#include "core/recipe/tile_sets.hpp"

#include "core/base/json.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/recipe/edits.hpp"
#include "core/tiles/tile_set.hpp"
#include "core/tiles/tiles.hpp"

namespace snapyard {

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

void followKitEdit(Recipe& recipe, const Kit& before) {
  const std::vector<Piece>& pieces = recipe.input.kit->pieces;
  if (!hasTileSet(recipe) || pieces.size() != before.pieces.size()) return;
  tiles::TileSet set = tiles::parseSet(recipe.input.settings.text("set"));
  const tiles::TileSet stated = set;
  for (std::size_t index = 0; index < pieces.size(); ++index)
    for (tiles::Tile& tile : set.tiles)
      if (pieces[index].name != before.pieces[index].name && tile.pieceName() == before.pieces[index].name)
        tile.piece = pieces[index].name == tile.name ? std::nullopt : std::optional(pieces[index].name);
  if (set != stated) recipe.input.settings.setData("set", tiles::setToJson(set));
}

} // namespace snapyard
