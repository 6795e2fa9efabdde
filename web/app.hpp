#pragma once

#include "web/panels/gallery.hpp"
#include "web/panels/lesson_card.hpp"
#include "web/panels/share_dialog.hpp"
#include "web/panels/steps_panel.hpp"
#include "web/panels/viewport.hpp"

namespace snapyard::web {

/// The whole page: it lays the panels out and knows when there is nothing more to draw.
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
  const Screen& screen() const { return screen_; }
  ViewControls& viewControls() { return viewport_.controls; }

private:
  /// Each draws the panels and gives the stage that they leave.
  ImRect drawWideLayout(ImRect free);
  ImRect drawSheetLayout(ImRect free);
  ImRect drawPanels();
  void drawTimelineCard(ImRect& free);
  void drawTab();
  void drawDialog();
  void followWorkspace();

  Workspace workspace_;
  LessonPlayer lessonPlayer_;
  Ui ui_;
  Screen screen_;
  Viewport viewport_;
  StepsPanel steps_;
  Gallery gallery_;
  ShareDialog share_;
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
