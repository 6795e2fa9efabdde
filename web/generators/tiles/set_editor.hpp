#pragma once

#include "web/generators/tiles/tile_document.hpp"
#include "web/panels/screen.hpp"

namespace snapyard::web {

/// The controls for a tile set: its tiles, borders and groups, and what the check finds.
class SetEditor {
public:
  explicit SetEditor(TileDocument& document) : document_(document) {}

  void draw(Screen& screen);
  /// The tile that shows the piece, or an offer to make one.
  void drawTileOf(Screen& screen, const Piece& piece);

  /// Over the piece editor's view: the cell's outline, and the border on each side.
  void annotateTileOf(Screen& screen, const Piece& piece, const Pane& pane);

private:
  using Change = std::function<void(tiles::TileSet&)>;

  void edit(Screen& screen, const Change& change) { document_.editSet(screen.workspace, change); }
  /// For the field that was just drawn, so that a spell of typing is one undo step.
  void editTyped(Screen& screen, const Change& change) {
    document_.editSet(screen.workspace, change, ImGui::GetItemID());
  }
  /// A menu of the names, with buttons to add and delete, and a field to rename. False if there is nothing to show.
  bool drawChooser(Screen& screen, const std::string& what, const Names& names, int& chosen,
                   const std::function<void(tiles::TileSet&, const std::string&)>& add,
                   const std::function<void(tiles::TileSet&, const std::string&)>& rename, const Change& remove);
  void drawGrid(Screen& screen, const tiles::TileSet& set);
  void drawTiles(Screen& screen, const tiles::TileSet& set);
  void drawTile(Screen& screen, const tiles::TileSet& set, int index);
  void drawSides(Screen& screen, const tiles::TileSet& set, int index);
  void drawLayer(Screen& screen, const tiles::TileSet& set, int index);
  void drawBorders(Screen& screen, const tiles::TileSet& set);
  void drawGroups(Screen& screen, const tiles::TileSet& set);
  void drawCheck(Screen& screen);

  TileDocument& document_;
  int tile_ = 0;
  int border_ = 0;
  int group_ = 0;
  std::optional<GeneratorInput> checked_;
  std::vector<Finding> findings_;
};

/// For the piece editor, while the document is a tile world.
void drawTileOfPiece(Screen& screen, const Piece& piece);
void annotateTileOfPiece(Screen& screen, const Piece& piece, const Pane& pane);

/// A button that shows `current` and opens a list of `names`. Gives the index of the one that was picked.
std::optional<int> nameMenu(Ui& ui, const std::string& label, const std::string& current, const Names& names,
                            float width);

} // namespace snapyard::web
