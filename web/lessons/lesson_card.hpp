#pragma once

#include "web/base/host.hpp"
#include "web/lessons/lesson_player.hpp"
#include "web/lessons/sampling_figure.hpp"
#include "web/model/maps.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/commands.hpp"
#include "web/widgets/panel_state.hpp"

namespace snapyard::web {

/// The running lesson's step, as a banner.
class LessonCard {
public:
  LessonCard(Ui& ui, Host& host, const Surroundings& surroundings, const Maps& maps, PanelState& panels,
             const Commands& commands, LessonPlayer& lessonPlayer)
      : ui_(ui), host_(host), surroundings_(surroundings), panels_(panels), commands_(commands),
        lessonPlayer_(lessonPlayer), samplingFigure_(ui, host, maps) {}

  void draw(ImRect& stage);
  /// Call once all controls are drawn.
  void pointAtControl();

private:
  void followStep();
  /// Folded, it shows only the task. On a phone it makes way for the sheet.
  bool isFolded() const { return folded_ || (panels_.hasSheet && panels_.sheetOpen); }
  void drawHeader();
  void drawTask(float textSize);
  void drawHandIn(float textSize);

  Ui& ui_;
  Host& host_;
  const Surroundings& surroundings_;
  PanelState& panels_;
  const Commands& commands_;
  LessonPlayer& lessonPlayer_;
  SamplingFigure samplingFigure_;
  const LessonStep* shownStep_ = nullptr;
  bool folded_ = false;
};

} // namespace snapyard::web
