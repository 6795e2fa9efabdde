#pragma once

#include "web/generators/tiles/tile_document.hpp"
#include "web/generators/tiles/world_stream.hpp"
#include "web/panels/screen.hpp"

namespace snapyard::web {

/// What a click on a cell does: pins are painted, erased and moved, and a path's ends are picked.
class CellTools {
public:
  enum class Tool : std::uint8_t { None, Pins, Path };

  CellTools(TileDocument& document, const WorldStream& world) : document_(document), world_(world) {}

  Tool tool = Tool::None;

  /// Into the card that is open.
  void drawOptions(Screen& screen);
  /// Takes a drag of the left button for painting, before the view can turn by it.
  void handleDrag(Screen& screen, const ImRect& stage);
  /// False if no tool is on.
  bool click(Screen& screen, const Pane& pane, ImVec2 point);

  /// Conflicts and pins, as marks in the scene.
  std::shared_ptr<const Chunk> marks(Screen& screen);
  /// The path, and the pins' tags.
  void annotate(Screen& screen, const Pane& pane);
  /// The middle of the cell, at its level if that is known.
  Vec3 placeOf(const tiles::Details& details, tiles::Cell cell) const;

private:
  void drawBrush(Screen& screen);
  std::optional<tiles::Cell> cellUnder(const Screen& screen, const Pane& pane, ImVec2 point) const;
  void apply(Screen& screen, tiles::Cell cell, Document::Gesture gesture);

  TileDocument& document_;
  const WorldStream& world_;
  /// "paint", "erase" or "move".
  std::string mode_ = "paint";
  tiles::Pin brush_;
  /// The pin that is being moved, or the path's first end.
  std::optional<tiles::Cell> held_;
  std::optional<tiles::Cell> lastPainted_;
  bool dragging_ = false;

  std::shared_ptr<const Chunk> marks_;
  /// What they were made from.
  std::tuple<std::shared_ptr<const Generated>, std::shared_ptr<const void>, std::size_t, bool> marksSource_;
};

/// "The path has 57 cells and costs 41." or why there is none.
std::string pathText(const tiles::Details& details);

} // namespace snapyard::web
