#pragma once

#include "web/panels/sampling_figure.hpp"

namespace snapyard::web {

/// The running lesson's step, as a banner.
class LessonCard {
public:
  void draw(Screen& screen, ImRect& stage);

private:
  SamplingFigure samplingFigure_;
};

} // namespace snapyard::web
