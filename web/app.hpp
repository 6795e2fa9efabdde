#pragma once

#include "web/editor/workbench.hpp"
#include "web/layout.hpp"
#include "web/panels/gallery.hpp"
#include "web/panels/lesson_card.hpp"
#include "web/panels/share_dialog.hpp"
#include "web/panels/viewport.hpp"
#include "web/search/search_dialog.hpp"

namespace snapyard::web {

/// The whole page: it runs the panels, and knows when there is nothing more to draw.
/// It needs an ImGui context, but no window.
class App {
public:
  App(Host& host, Renderer& renderer, Surroundings surroundings, std::string_view fragment);

  /// Runs one ImGui frame, up to its draw data. True if another should follow without waiting for input.
  bool frame();
  /// Something happened that may change what is drawn.
  void wake() { quietFrames_ = 0; }
  void receive(std::string_view encodedReply);

  Workspace& workspace() { return workspace_; }
  Screen& screen() { return screen_; }
  SearchDialog& searchDialog() { return search_; }
  ViewControls& viewControls() { return controls_; }

private:
  /// Gives the stage that the panels and banners leave.
  ImRect drawPanels();
  void drawDialog();
  void followWorkspace();

  Workspace workspace_;
  LessonPlayer lessonPlayer_;
  Ui ui_;
  Screen screen_;
  Layout layout_;
  ViewControls controls_;
  Viewport viewport_;
  Workbench workbench_;
  Gallery gallery_;
  ShareDialog share_;
  SearchDialog search_{workspace_.host};
  LessonCard lessonCard_;

  /// As they were in the last frame, to notice changes.
  bool wasAtEnd_ = true;
  bool wasPinned_ = false;
  const Generated* lastMap_ = nullptr;
  std::optional<std::uint32_t> lastSelection_;
  std::string lastFocus_;
  std::size_t lastSpokenStep_ = SIZE_MAX;
  int quietFrames_ = 0;
};

} // namespace snapyard::web
