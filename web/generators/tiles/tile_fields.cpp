// The part of the set editor that is about one tile.
#include "web/generators/tiles/set_editor.hpp"
#include "web/widgets/number_fields.hpp"
#include "web/widgets/painter.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

using tiles::Tile;
using tiles::TileSet;

constexpr int highest = TileSet::highestLevel;

/// A layer needs a tile in every cell, so a new one starts with a tile that shows nothing.
void moveToLayer(TileSet& set, int index, int layer) {
  const int before = set.layers();
  Tile& tile = set.tiles[index];
  tile.layer = layer;
  if (layer > 0) tile.lowest = tile.highest = 0;
  if (layer < before) return;
  set.tiles.push_back({.name = uniqueName("nothing", tiles::namesOf(set.tiles)),
                       .piece = "",
                       .borders = Names(set.grid.sides(), set.borders[0].name),
                       .heights = std::vector(set.grid.sides(), 0),
                       .weight = 5,
                       .groups = tiles::namesOf(set.groups),
                       .layer = layer});
}

const Tile* tileShowing(const TileSet& set, const Piece& piece) {
  for (const Tile& tile : set.tiles)
    if (tile.pieceName() == piece.name) return &tile;
  return nullptr;
}

std::string sideName(const tiles::Grid& grid, int side) {
  constexpr std::array<const char*, 4> ofSquare{"East", "North", "West", "South"};
  constexpr std::array<const char*, 6> ofHex{"East", "North-east", "North-west", "West", "South-west", "South-east"};
  return grid.hex ? ofHex[side] : ofSquare[side];
}

} // namespace

void SetEditor::drawTiles(const TileSet& set) {
  const auto rename = [&](TileSet& edited, const std::string& name) {
    Tile& tile = edited.tiles[tile_];
    // It keeps its piece, if it has one.
    const std::string piece = tile.pieceName();
    const auto& pieces = document_.recipe().input.kit->pieces;
    if (tiles::indexOf(pieces, piece) < std::ssize(pieces))
      tile.piece = piece == name ? std::nullopt : std::optional(piece);
    edited.renameTile(std::string(tile.name), name);
  };
  if (!drawChooser(
          "tile", tiles::namesOf(set.tiles), tile_,
          [](TileSet& edited, const std::string& name) { edited.addTile(name); }, rename,
          [&](TileSet& edited) { edited.removeTiles({edited.tiles[tile_].name}); }))
    return;
  const Tile& tile = set.tiles[tile_];
  Names pieces = tiles::namesOf(document_.recipe().input.kit->pieces);
  const std::string shown = tile.pieceName().empty()             ? "Nothing"
                            : contains(pieces, tile.pieceName()) ? tile.pieceName()
                                                                 : "A plain tile";
  pieces.emplace_back("Nothing");
  ui_.labelBefore("Piece", Ui::room() * 0.7F);
  if (const auto picked = nameMenu(ui_, "The tile’s piece", shown, pieces, Ui::room()))
    edit(
        [&](TileSet& edited) { edited.tiles[tile_].piece = *picked + 1 == std::ssize(pieces) ? "" : pieces[*picked]; });
  drawTile(set, tile_);
}

void SetEditor::drawFields(const Piece& piece, const EditPiece& /*editPiece*/) {
  const auto set = tileDocument_.set();
  const Tile* found = tileShowing(*set, piece);
  ImGui::Separator();
  if (found != nullptr) return drawTile(*set, static_cast<int>(found - set->tiles.data()));
  ui_.muted("No tile shows this piece. A tile is centred on its piece’s origin, in a cell " +
                numberText(set->grid.size) + " m across.",
            0.88F);
  if (!ui_.button("Make it a tile", {.icon = icon::grid3x3, .width = Ui::room(), .primary = true})) return;
  edit([&](TileSet& edited) {
    Tile& tile = edited.addTile(uniqueName(piece.name, tiles::namesOf(edited.tiles)));
    if (tile.name != piece.name) tile.piece = piece.name;
  });
}

void SetEditor::annotate(const Piece& piece, const Camera& camera, const Pane& pane) {
  constexpr Rgb ink = 0x5d6778;
  const auto set = tileDocument_.set();
  const tiles::Grid& grid = set->grid;
  Painter painter(ui_, camera, pane);
  std::vector<Vec3> outline;
  for (const Vec2& corner : grid.corners()) outline.emplace_back(corner.x, 0, corner.y);
  outline.push_back(outline.front());
  painter.path(outline, ink, 1);
  const Tile* tile = tileShowing(*set, piece);
  for (int side = 0; tile != nullptr && side < std::ssize(tile->borders); ++side)
    painter.label(grid.centerOf(grid.step(side)) / 2.0 + Vec3(0, tile->heights[side] * set->levelHeight, 0),
                  sideName(grid, side) + ": " + tile->borders[side], ink);
}

void SetEditor::drawTile(const TileSet& set, int index) {
  const Tile& tile = set.tiles[index];
  ImGui::PushID(index);
  if (const auto weight =
          numberRow(ui_, "Weight", "How often it is drawn. With 0, only when nothing else fits.", tile.weight, 0, 1e6))
    editTyped([&](TileSet& edited) { edited.tiles[index].weight = *weight; });
  if (const auto cost = numberRow(ui_, "Path cost", "What a path pays to enter it.", tile.cost, 0.01, 1000))
    editTyped([&](TileSet& edited) { edited.tiles[index].cost = *cost; });
  if (!set.listsNeighbors) {
    drawSides(set, index);
    drawLayer(set, index);
  }
  drawMemberships(set, index);
  if (set.listsNeighbors) drawNeighbors(set, index);
  ImGui::PopID();
}

void SetEditor::drawMemberships(const TileSet& set, int index) {
  const Tile& tile = set.tiles[index];
  for (const tiles::Group& group : set.groups) {
    const bool member = contains(tile.groups, group.name);
    if (!ui_.checkbox("In " + group.name, member, "A tile of no group stands only between biomes.")) continue;
    edit([&](TileSet& edited) {
      if (std::erase(edited.tiles[index].groups, group.name) == 0) edited.tiles[index].groups.push_back(group.name);
    });
  }
  for (std::size_t subset = 0; subset < set.subsets.size(); ++subset) {
    const auto& [name, members] = set.subsets[subset];
    if (!ui_.checkbox("In the subset " + name, contains(members, tile.name),
                      "While a subset is chosen, only its tiles are used."))
      continue;
    edit([&](TileSet& edited) {
      if (std::erase(edited.subsets[subset].second, tile.name) == 0) edited.subsets[subset].second.push_back(tile.name);
    });
  }
}

void SetEditor::drawSides(const TileSet& set, int index) {
  const Tile& tile = set.tiles[index];
  const Names borders = tiles::namesOf(set.borders);
  const float heightWidth = ui_.px(40);
  ui_.muted("Each side’s border, and its height in levels. North is −z.", 0.88F);
  for (int side = 0; side < set.grid.sides(); ++side) {
    const std::string name = sideName(set.grid, side);
    ui_.labelBefore(name, Ui::room() - ui_.px(set.grid.hex ? 88 : 56));
    if (const auto picked = nameMenu(ui_, name + " border", tile.borders[side], borders,
                                     Ui::room() - heightWidth - ImGui::GetStyle().ItemSpacing.x))
      edit([&](TileSet& edited) { edited.tiles[index].borders[side] = borders[*picked]; });
    ImGui::SameLine();
    if (const auto height = integerField(ui_, name + " height", tile.heights[side], -highest, highest, heightWidth))
      editTyped([&](TileSet& edited) { edited.tiles[index].heights[side] = *height; });
  }
  ui_.muted("Turns");
  const std::vector<Choice> turns{
      {"0", "Distinct", "Each turn whose borders differ."},
      {"1", "None", "It is never turned."},
      {std::to_string(set.grid.sides()), "All", "Every turn, even where the borders are the same."}};
  if (const auto picked = ui_.choices(turns, std::to_string(tile.rotations), Ui::room()))
    edit([&](TileSet& edited) { edited.tiles[index].rotations = std::stoi(*picked); });
}

void SetEditor::drawLayer(const TileSet& set, int index) {
  const Tile& tile = set.tiles[index];
  std::vector<Choice> layers{{"0", "Ground", "The main layer."}};
  for (int layer = 1; layer <= std::min(set.layers(), TileSet::mostLayers - 1); ++layer)
    layers.push_back({std::to_string(layer), "Layer " + std::to_string(layer), "It stands on the layer below."});
  if (const auto picked = ui_.choices(layers, std::to_string(tile.layer), Ui::room()))
    edit([&](TileSet& edited) { moveToLayer(edited, index, std::stoi(*picked)); });
  const auto vertical = [&](const char* label, const char* none, std::string Tile::*member) {
    Names names = tiles::namesOf(set.borders);
    names.insert(names.begin(), none);
    ui_.labelBefore(label, Ui::room() * 0.6F);
    if (const auto picked = nameMenu(ui_, label, (tile.*member).empty() ? none : tile.*member, names, Ui::room()))
      edit([&](TileSet& edited) { edited.tiles[index].*member = *picked == 0 ? "" : names[*picked]; });
  };
  if (tile.layer + 1 < set.layers()) vertical("Top border", "None", &Tile::top);
  if (tile.layer > 0) return vertical("Rests on", "Anything", &Tile::below);
  if (const auto level = integerRow(ui_, "Lowest level", "It has a variant for each level of its range.", tile.lowest,
                                    -highest, highest)) {
    editTyped([&](TileSet& edited) {
      edited.tiles[index].lowest = *level;
      edited.tiles[index].highest = std::max(tile.highest, *level);
    });
  }
  if (const auto level = integerRow(ui_, "Highest level", "It has a variant for each level of its range.", tile.highest,
                                    tile.lowest, highest))
    editTyped([&](TileSet& edited) { edited.tiles[index].highest = *level; });
}

} // namespace snapyard::web
