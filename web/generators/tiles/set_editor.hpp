#pragma once

#include "web/generators/tiles/set_findings.hpp"
#include "web/generators/tiles/tile_document.hpp"
#include "web/model/document.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/piece_editor_hooks.hpp"

namespace snapyard::web {

/// The controls for a tile set: its tiles, borders and groups, and what the check finds.
class SetEditor final : public PieceEditorHooks {
public:
  SetEditor(Ui& ui, const Document& document, TileDocument& tileDocument, SetFindings& findings)
      : ui_(ui), document_(document), tileDocument_(tileDocument), findings_(findings) {}

  void draw();

  /// The tile that shows the piece, or an offer to make one.
  void drawFields(const Piece& piece, const EditPiece& editPiece) override;
  /// The cell's outline, and the border on each side.
  void annotate(const Piece& piece, const Camera& camera, const Pane& pane) override;

private:
  using Change = std::function<void(tiles::TileSet&)>;

  void edit(const Change& change) { tileDocument_.editSet(change); }
  /// For the field that was just drawn, so that a spell of typing is one undo step.
  void editTyped(const Change& change) { tileDocument_.editSet(change, ImGui::GetItemID()); }
  /// A menu of the names, with buttons to add and delete, and a field to rename. False if there is nothing to show.
  bool drawChooser(const std::string& what, const Names& names, int& chosen,
                   const std::function<void(tiles::TileSet&, const std::string&)>& add,
                   const std::function<void(tiles::TileSet&, const std::string&)>& rename, const Change& remove);
  void drawGrid(const tiles::TileSet& set);
  void drawTiles(const tiles::TileSet& set);
  void drawTile(const tiles::TileSet& set, int index);
  void drawSides(const tiles::TileSet& set, int index);
  void drawLayer(const tiles::TileSet& set, int index);
  void drawBorders(const tiles::TileSet& set);
  void drawGroups(const tiles::TileSet& set);
  void drawMemberships(const tiles::TileSet& set, int index);
  void drawNeighbors(const tiles::TileSet& set, int index);

  Ui& ui_;
  const Document& document_;
  TileDocument& tileDocument_;
  SetFindings& findings_;
  int tile_ = 0;
  int border_ = 0;
  int group_ = 0;
  /// What "Allow this pair" would add.
  std::pair<tiles::Oriented, tiles::Oriented> newPair_;
};

/// As `numberRow`, for a whole number.
std::optional<int> integerRow(Ui& ui, const std::string& label, const std::string& help, int value, int least, int most,
                              const std::string& unit = "");

/// A button that shows `current` and opens a list of `names`. Gives the index of the one that was picked.
std::optional<int> nameMenu(Ui& ui, const std::string& label, const std::string& current, const Names& names,
                            float width);

} // namespace snapyard::web
