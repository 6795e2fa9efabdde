#pragma once

#include "web/model/look.hpp"
#include "web/model/timeline.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/panel_state.hpp"
#include <functional>

namespace snapyard::web {

/// Places the panels: beside the view in a wide window, and as one sheet under it in a narrow one.
class Layout {
public:
  struct Tab {
    const char* label;
    const char* icon;
    const char* help;
    std::function<void()> draw;

    std::string name() const { return lowerCase(label); }
  };

  /// What is shown round the map, or round the piece that is being edited.
  struct Panels {
    /// In a wide window the first is the left panel, and the others share the right one.
    std::array<Tab, 3> tabs;
    /// The bar under the view.
    float toolsHeight;
    std::function<void()> drawTools;
  };

  Layout(Ui& ui, const Look& look, const Timeline& timeline, PanelState& state)
      : ui_(ui), look_(look), timeline_(timeline), state_(state) {}

  /// Gives what it leaves of the window.
  ImRect placeTopBar(const std::function<void()>& draw);
  /// Gives the stage: the part of the window that the panels leave.
  ImRect place(const Panels& panels, ImRect free);

private:
  ImRect placeWide(const Panels& panels, ImRect free);
  ImRect placeSheet(const Panels& panels, ImRect free);
  void placeTools(const Panels& panels, ImRect& free);
  void drawOpenTab(const Panels& panels) const;

  Ui& ui_;
  const Look& look_;
  const Timeline& timeline_;
  PanelState& state_;
};

} // namespace snapyard::web
