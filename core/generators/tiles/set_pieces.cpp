#include "core/generators/tiles/set_pieces.hpp"

#include "core/base/encoding.hpp"
#include "core/base/json.hpp"
#include "core/generators/tiles/edits.hpp"
#include "core/generators/tiles/parameters.hpp"
#include "core/generators/tiles/set_xml.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/kit/piece_geometry.hpp"

namespace snapyard::tiles {
namespace {

constexpr const char* placeholder = "plain tile";

/// A copy of a piece gets a copy of its tile, and a piece that some tile was waiting for gets none.
void addTileFor(TileSet& set, const std::vector<Piece>& pieces, std::size_t index) {
  const Piece& piece = pieces[index];
  const Tile* original = nullptr;
  for (const Tile& tile : set.tiles) {
    if (tile.pieceName() == piece.name) return;
    const auto shown = static_cast<std::size_t>(indexOf(pieces, tile.pieceName()));
    if (shown < index && pieces[shown].shapes == piece.shapes) original = &tile;
  }
  if (set.tiles.size() == TileSet::mostVariants) return;
  const std::string name = uniqueName(std::string(cutUtf8(piece.name, 180)), namesOf(set.tiles));
  Tile& added = original != nullptr ? set.addCopyOf(*original, name) : set.addTile(name);
  if (name != piece.name) added.piece = piece.name;
}

/// The built-in set's pieces, or none for a set of one's own.
std::shared_ptr<const Kit> piecesOfSet(const Settings& settings) {
  const ChosenSet& set = *Options::of(settings).set;
  return builtInKit(set.builtIn ? set.content.name : "plain");
}

/// `kit` is null if no pieces came with the set.
void useSet(GeneratorInput& input, ChosenSet set, std::shared_ptr<const Kit> kit) {
  input.settings.set(&Options::set, std::move(set));
  input.kit = kit ? std::move(kit) : piecesOfSet(input.settings);
}

/// A set object's `pieces`, `meshes` and `textures` are read as a kit.
void readSetAndPieces(GeneratorInput& input, const Field& value, const ReadKit& readKit) {
  Json set = value.json();
  Json kit;
  for (const char* name : {"pieces", "meshes", "textures"}) {
    if (!set.contains(name)) continue;
    kit[name] = std::move(set[name]);
    set.erase(name);
  }
  ChosenSet chosen = readChosenSet(Field(set, value.path()));
  if (kit.is_null()) return useSet(input, std::move(chosen), nullptr);
  kit["name"] = chosen.content.name;
  useSet(input, std::move(chosen), readKit(Field(kit, value.path())));
}

void readXmlFile(GeneratorInput& input, const std::string& path, const ReadFile& readFile) {
  ImportedSet imported = importXmlSet(path, readFile);
  useSet(input, {std::move(imported.set)},
         imported.kit.pieces.empty() ? nullptr : std::make_shared<const Kit>(std::move(imported.kit)));
}

bool isSetFile(const Field& root) {
  const auto tiles = root.find("tiles");
  return tiles && tiles->isList();
}

} // namespace

OwnFormat setFormat() {
  return {.name = "tile set",
          .parameter = "set",
          .recognizes = isSetFile,
          .builtInNames = builtInSetNames(),
          .read = readSetAndPieces,
          .otherEnding = ".xml",
          .readOther = readXmlFile,
          .impliedKit = piecesOfSet};
}

void startOnKit(GeneratorInput& input) {
  if (!input.kit->pieces.empty()) return;
  TileSet set{.name = "My set", .borders = {{"plain"}}};
  set.setFit("plain", "plain", 1);
  set.addTile(placeholder);
  input.settings.set(&Options::set, ChosenSet{std::move(set)});
  input.settings.set(&Options::subset, "");
  input.settings.set(&Options::pins, {});
}

std::string followKitEdit(GeneratorInput& input, const Kit& before) {
  const std::vector<Piece>& pieces = input.kit->pieces;
  TileSet set = Options::of(input.settings).set->content;
  Names gone;
  for (std::size_t index = 0; index < before.pieces.size(); ++index) {
    const std::string& name = before.pieces[index].name;
    if (indexOf(pieces, name) < std::ssize(pieces)) continue;
    for (Tile& tile : set.tiles) {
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
  return replaceSet(input, std::move(set));
}

} // namespace snapyard::tiles
