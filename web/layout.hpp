#pragma once

#include "web/editor/kit_browser.hpp"
#include "web/panels/steps_panel.hpp"

namespace snapyard::web {

/// Places the panels: beside the view in a wide window, and as one sheet under it in a narrow one.
class Layout {
public:
  /// Gives the stage: the part of the window that the panels leave.
  ImRect draw(Screen& screen);

private:
  ImRect drawWide(Screen& screen, ImRect free);
  ImRect drawSheet(Screen& screen, ImRect free);
  void drawPanel(Screen& screen, const std::string& tab);

  StepsPanel steps_;
  KitBrowser kitBrowser_;
};

} // namespace snapyard::web
