#pragma once

#include "web/model/lesson_player.hpp"
#include "web/panels/pane.hpp"
#include "web/ui/ui.hpp"
#include "web/view/scene.hpp"

namespace snapyard::web {

enum class Dialog : std::uint8_t { None, Examples, Lessons, Share, LargeCode, Shortcuts };

/// What every panel works with.
struct Screen {
  Ui& ui;
  Workspace& workspace;
  LessonPlayer& lessonPlayer;
  Renderer& renderer;

  Dialog dialog = Dialog::None;
  /// Narrow: the panels are one sheet at the bottom.
  bool compact = false;
  bool showSettings = true;
  bool showResults = true;
  /// The tab of the right panel or of the sheet: "settings", "results" or "steps".
  std::string tab = "results";
  bool sheetOpen = false;
  /// Whether a shared link carries the camera, overlays and step.
  bool shareView = false;
  /// Where the main 3D view was last drawn, and from where.
  Pane pane;
  Camera paneCamera;

  /// Draws a scene in the theme's colours, and shows it in `rect`.
  void showScene(int slot, Scene scene, const Camera& camera, const Lens& lens, const ImRect& rect,
                 float rounding = 0) const;
};

} // namespace snapyard::web
