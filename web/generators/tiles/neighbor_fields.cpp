// The part of the set editor for a tile of a set that lists its neighbours, as simple-tiled XML does.
#include "web/generators/tiles/set_editor.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

std::string labelOf(const tiles::TileSet& set, const tiles::Oriented& side) {
  const bool turns = tiles::turnCount(set, set.tiles[tiles::indexOf(set.tiles, side.tile)]) > 1;
  return turns ? side.tile + " " + std::to_string(side.operation) : side.tile;
}

std::vector<tiles::Oriented> turnsOf(const tiles::TileSet& set, std::span<const tiles::Tile> chosen) {
  std::vector<tiles::Oriented> turns;
  for (const tiles::Tile& tile : chosen)
    for (int turn = 0; turn < tiles::turnCount(set, tile); ++turn) turns.push_back({tile.name, turn});
  return turns;
}

/// Keeps `chosen` among the options, and lets it be picked.
void pickTurn(Ui& ui, const std::string& label, const tiles::TileSet& set, const std::vector<tiles::Oriented>& options,
              tiles::Oriented& chosen, float width) {
  if (std::find(options.begin(), options.end(), chosen) == options.end()) chosen = options[0];
  Names labels;
  for (const tiles::Oriented& option : options) labels.push_back(option.tile + " " + std::to_string(option.operation));
  if (const auto picked = nameMenu(ui, label, labelOf(set, chosen), labels, width)) chosen = options[*picked];
}

} // namespace

void SetEditor::drawNeighbors(const tiles::TileSet& set, int index) {
  const tiles::Tile& tile = set.tiles[index];
  std::vector<Choice> letters;
  letters.reserve(std::size(tiles::symmetries));
  for (const tiles::Symmetry& symmetry : tiles::symmetries)
    letters.push_back({{symmetry.letter},
                       {symmetry.letter},
                       "As symmetric as this letter: it has " + counted(std::ssize(symmetry.turned), "variant") + "."});
  ui_.muted("Symmetry");
  if (const auto picked = ui_.choices(letters, {tile.symmetry}, Ui::room()))
    edit([&](tiles::TileSet& edited) { edited.tiles[index].symmetry = picked->front(); });

  ui_.muted("Pairs that may stand side by side, west and east. Their turns and mirror images follow.", 0.88F);
  const float width = Ui::column(2);
  pickTurn(ui_, "West tile", set, turnsOf(set, {&tile, 1}), newPair_.first, width);
  ImGui::SameLine();
  pickTurn(ui_, "East tile", set, turnsOf(set, set.tiles), newPair_.second, width);
  const bool listed = std::find(set.neighbors.begin(), set.neighbors.end(), newPair_) != set.neighbors.end();
  if (ui_.button("Allow this pair", {.icon = icon::plus, .width = Ui::room(), .disabled = listed}))
    edit([&](tiles::TileSet& edited) { edited.neighbors.push_back(newPair_); });
  for (int pair = 0; pair < std::ssize(set.neighbors); ++pair) {
    const auto& [west, east] = set.neighbors[pair];
    if (west.tile != tile.name && east.tile != tile.name) continue;
    const std::string text = labelOf(set, west) + " | " + labelOf(set, east);
    ImGui::PushID(pair);
    if (ui_.button("Remove " + text, {.icon = icon::trash2,
                                      .caption = text.c_str(),
                                      .tooltip = "Remove this pair",
                                      .width = Ui::room(),
                                      .quiet = true,
                                      .leftAligned = true}))
      edit([&](tiles::TileSet& edited) { edited.neighbors.erase(edited.neighbors.begin() + pair); });
    ImGui::PopID();
  }
}

} // namespace snapyard::web
