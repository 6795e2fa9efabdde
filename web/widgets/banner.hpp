#pragma once

#include "web/ui/ui.hpp"

namespace snapyard::web {

/// A card at the top of the stage, open while this lives. It then takes its height off the stage.
class Banner {
public:
  /// `width` is before scaling.
  Banner(Ui& ui, const char* id, ImRect& stage, float width) : ui_(ui), stage_(stage) {
    const float half = std::min(ui.px(width), stage.GetWidth()) / 2;
    ui.beginCard(id, {stage.GetCenter().x - half, stage.Min.y, stage.GetCenter().x + half, stage.Min.y});
  }
  Banner(const Banner&) = delete;
  Banner& operator=(const Banner&) = delete;
  ~Banner() { stage_.Min.y = ui_.endCard().Max.y + ui_.px(8); }

private:
  Ui& ui_;
  ImRect& stage_;
};

} // namespace snapyard::web
