#pragma once

#include "web/camera/camera_rig.hpp"
#include "web/generators/tiles/tile_document.hpp"
#include "web/generators/tiles/world_stream.hpp"
#include "web/model/document.hpp"
#include "web/model/maps.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/scene_view.hpp"

namespace snapyard::web {

/// What a click on a cell does: pins are painted, erased and moved, and a path's ends are picked.
class CellTools {
public:
  enum class Tool : std::uint8_t { None, Pins, Path };

  Tool tool = Tool::None;

  CellTools(Ui& ui, const CameraRig& rig, const Maps& maps, const SceneView& scenes, TileDocument& tileDocument,
            const WorldStream& world)
      : ui_(ui), rig_(rig), maps_(maps), scenes_(scenes), tileDocument_(tileDocument), world_(world) {}

  /// Into the card that is open.
  void drawOptions();
  /// Takes a drag of the left button for painting, before the view can turn by it.
  void handleDrag(const ImRect& stage);
  /// False if no tool is on.
  bool click(const Pane& pane, ImVec2 point);

  /// Conflicts and pins, as marks in the scene.
  std::shared_ptr<const Chunk> marks();
  /// The path, and the pins' tags.
  void annotate(const Pane& pane);
  /// The middle of the cell, at its level if that is known.
  Vec3 placeOf(const tiles::Details& details, tiles::Cell cell) const;

private:
  void drawBrush();
  std::optional<tiles::Cell> cellUnder(const Pane& pane, ImVec2 point) const;
  std::vector<tiles::Cell> strokeTo(tiles::Cell cell) const;
  void movePin(tiles::Cell cell, Document::Gesture gesture);
  /// Paints, erases or moves, by the mode.
  void apply(const std::vector<tiles::Cell>& stroke, Document::Gesture gesture);

  Ui& ui_;
  const CameraRig& rig_;
  const Maps& maps_;
  const SceneView& scenes_;
  TileDocument& tileDocument_;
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
