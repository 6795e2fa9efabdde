#pragma once

#include "web/lessons/lesson_player.hpp"
#include "web/model/links.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/panel_state.hpp"

namespace snapyard::web {

/// Writes the draft among the visitor's own lessons.
class LessonEditor {
public:
  LessonEditor(Ui& ui, Host& host, const Surroundings& surroundings, Notices& notices, const Links& links,
               PanelState& panels, OwnLessons& own, LessonPlayer& player)
      : ui_(ui), host_(host), surroundings_(surroundings), notices_(notices), links_(links), panels_(panels), own_(own),
        player_(player) {}

  /// Into the dialog that is open.
  void draw();
  /// While the dialog is closed and the teacher sets the next scene.
  void drawBanner(ImRect& stage);

private:
  /// The map and the view as they are now. Empty, with a message, if they are too large for a link.
  Changes capture();
  void addStep(Lesson& lesson);
  void drawText(const std::string& label, std::string& text);
  void drawStep(LessonStep& step);
  void drawGoals(LessonStep& step);
  void drawSteps(Lesson& lesson);
  void drawActions(const Lesson& lesson);

  Ui& ui_;
  Host& host_;
  const Surroundings& surroundings_;
  Notices& notices_;
  const Links& links_;
  PanelState& panels_;
  OwnLessons& own_;
  LessonPlayer& player_;
  /// The step that is unfolded.
  std::size_t open_ = 0;
  struct Removed {
    std::string key;
    std::size_t index;
    LessonStep step;
  };
  std::optional<Removed> removed_;
};

} // namespace snapyard::web
