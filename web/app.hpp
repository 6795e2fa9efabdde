#pragma once

#include "web/editor/check_panel.hpp"
#include "web/editor/editor_tools.hpp"
#include "web/editor/import_dialog.hpp"
#include "web/editor/kit_browser.hpp"
#include "web/editor/piece_panel.hpp"
#include "web/editor/workbench.hpp"
#include "web/layout.hpp"
#include "web/learning/learning_card.hpp"
#include "web/lessons/lesson_card.hpp"
#include "web/lessons/lesson_editor.hpp"
#include "web/model/workspace.hpp"
#include "web/panels/gallery.hpp"
#include "web/panels/note_card.hpp"
#include "web/panels/results_panel.hpp"
#include "web/panels/settings_panel.hpp"
#include "web/panels/steps_panel.hpp"
#include "web/panels/timeline_panel.hpp"
#include "web/panels/top_bar.hpp"
#include "web/panels/viewport.hpp"
#include "web/search/search_dialog.hpp"
#include "web/sharing/share_dialog.hpp"
#include "web/sharing/work_banners.hpp"
#include "web/sharing/work_dialog.hpp"

namespace snapyard::web {

/// The whole page: it hands each panel the parts that it uses, runs them, and knows when there is nothing more to draw.
/// It needs an ImGui context, but no window.
class App : public Workspace {
public:
  App(Host& page, Renderer& graphics, Surroundings around, std::string_view fragment);

  /// Runs one ImGui frame, up to its draw data. True if another should follow without waiting for input.
  bool frame();
  /// Something happened that may change what is drawn.
  void wake() { quietFrames_ = 0; }
  void receive(std::string_view encodedReply);
  /// The camera of the main view, which is the piece editor's while that is open.
  CameraRig& activeCamera() { return panels.editing ? editor.camera : camera; }
  /// The outline as JSON, or nothing if it is as it was when last taken.
  std::string takeOutline();
  void forgetOutline() { lastOutline_.clear(); }

  Renderer& renderer;
  Ui ui;
  PanelState panels;
  SceneView scenes{ui, renderer};
  Commands commands{ui};
  GeneratorViews views{document};
  ViewControls viewControls{ui};
  LessonPlayer lessonPlayer{notices, document, look, timeline, exploration, maps, loader, learning, worker};
  OwnLessons ownLessons{host};

  PieceEditor editor{notices, document, loader, views};
  KitSurvey survey{worker};
  FileInbox inbox;
  ImportDialog importDialog{ui, notices, document, saver, loader, panels, commands, editor, inbox, learning};

  SearchDialog searchDialog{ui, host, worker, document, look, camera, panels, scenes, lessonPlayer};

private:
  Layout::Panels mapPanels();
  Layout::Panels editorPanels();
  /// Gives the stage that the panels and banners leave.
  ImRect drawPanels();
  void drawDialog();
  void followWorkspace();

  Layout layout_{ui, look, panels};
  GeneratorTabs tabs_{ui, document, loader, panels};
  TopBar topBar_{ui, document, panels, commands, views, tabs_};
  ParameterControls parameters_{ui, document, look, views};
  SettingsPanel settings_{ui, document, views, tabs_, parameters_};
  StepsPanel steps_{ui, timeline, maps, playback, commands};
  TimelinePanel timelinePanel_{ui, timeline, maps, commands};
  Viewport viewport_{ui,          surroundings, notices,   document, look,   camera, timeline,
                     exploration, maps,         selection, playback, scenes, views};
  Gallery gallery_{ui, worker, document, loader, panels, scenes};
  LessonCard lessonCard_{ui, host, surroundings, maps, panels, commands, lessonPlayer};
  LessonEditor lessonEditor_{ui, host, surroundings, notices, links, panels, ownLessons, lessonPlayer};
  LearningCard learningCard_{ui, document, learning, panels, editor};
  NoteCard note_{ui, document};
  Inspector inspector_{ui, timeline, maps, selection, panels, commands, views};

  VerdictSection verdict_{ui, worker, document, maps, selection};
  ResultsPanel results_{ui, document, look, maps, selection, scenes, views, inspector_, verdict_};

  KitBrowser kitBrowser_{ui, document, maps, scenes, commands, editor};
  PiecePanel piecePanel_{ui, notices, document, commands, editor};
  CheckPanel checkPanel_{ui, notices, panels, editor, survey};
  EditorTools editorTools_{ui, document, commands, editor};
  Workbench workbench_{ui, surroundings, notices, document, look, maps, panels, scenes, editor, survey};

  ShareDialog share_{ui, host, surroundings, notices, document, links, panels, commands};
  WorkDialog workDialog_{ui, host, history, autosave, panels, commands};
  WorkBanners workBanners_{ui, notices, history, autosave, loader, commands};

  /// The visitor came with no link, and has changed nothing yet.
  bool isNewcomer_;
  /// As they were in the last frame, to notice changes.
  bool wasAtEnd_ = true;
  bool wasPinned_ = false;
  const Generated* lastMap_ = nullptr;
  std::optional<std::uint32_t> lastSelection_;
  std::string lastNews_;
  std::size_t lastSpokenStep_ = SIZE_MAX;
  int quietFrames_ = 0;
  std::vector<Outline::Node> lastOutline_;
  ImGuiID lastFocused_ = 0;
};

} // namespace snapyard::web
