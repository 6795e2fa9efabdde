#pragma once

#include "web/base/host.hpp"
#include "web/lessons/lesson_player.hpp"
#include "web/lessons/sampling_figure.hpp"
#include "web/model/maps.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/panel_state.hpp"

namespace snapyard::web {

/// The running lesson's step, as a banner.
class LessonCard {
public:
  LessonCard(Ui& ui, Host& host, const Maps& maps, PanelState& panels, LessonPlayer& lessonPlayer)
      : ui_(ui), panels_(panels), lessonPlayer_(lessonPlayer), samplingFigure_(ui, host, maps) {}

  void draw(ImRect& stage);

private:
  void drawButtons();

  Ui& ui_;
  PanelState& panels_;
  LessonPlayer& lessonPlayer_;
  SamplingFigure samplingFigure_;
};

} // namespace snapyard::web
