#pragma once

#include "web/editor/file_inbox.hpp"
#include "web/editor/kit_survey.hpp"
#include "web/editor/piece_editor.hpp"
#include "web/model/lesson_player.hpp"
#include "web/panels/generator_view.hpp"
#include "web/ui/ui.hpp"
#include "web/view/scene.hpp"

namespace snapyard::web {

enum class Dialog : std::uint8_t { None, Examples, Lessons, Share, LargeCode, Shortcuts, Import, Work, Search };

/// What every panel works with.
struct Screen {
  Ui& ui;
  Workspace& workspace;
  LessonPlayer& lessonPlayer;
  Renderer& renderer;
  PieceEditor editor{workspace};
  KitSurvey survey{workspace.worker};
  FileInbox inbox;
  std::vector<std::unique_ptr<GeneratorView>> views = makeGeneratorViews();

  /// The piece editor takes the place of the map.
  bool editing = false;
  Dialog dialog = Dialog::None;
  /// Narrow: the panels are one sheet at the bottom.
  bool compact = false;
  bool showSettings = true;
  bool showResults = true;
  /// The tab of the right panel or of the sheet, by its label in lower case.
  std::string tab = "results";
  bool sheetOpen = false;
  /// Whether a shared link carries the camera, overlays and step.
  bool shareView = false;
  bool exportNavmesh = false;
  /// The main 3D view as it was last drawn.
  Pane pane;
  Camera paneCamera;
  Scene paneScene;

  /// The view of the document's generator.
  GeneratorView& view() const;
  /// The map on show, if that generator made it.
  std::shared_ptr<const Generated> ownMap() const;

  CameraRig& rig() { return editing ? editor.camera : workspace.camera; }
  const CameraRig& rig() const { return editing ? editor.camera : workspace.camera; }
  void setEditing(bool edit);
  void showMainScene(const Scene& scene, const Pane& in);

  /// Draws a scene in the theme's colours, and shows it in `rect`.
  void showScene(int slot, Scene scene, const Camera& camera, const Lens& lens, const ImRect& rect,
                 float rounding = 0) const;
};

} // namespace snapyard::web
