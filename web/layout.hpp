#pragma once

#include "web/model/look.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/panel_state.hpp"
#include <functional>

namespace snapyard::web {

/// Places the panels so that the map keeps at least two fifths of a small window.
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
    /// The timeline, or the editor's tools. Its bottom edge stays where it is, whatever else opens.
    std::function<float(float width)> barHeight;
    std::function<void()> drawBar;
    /// In the bottom right corner of the stage that it is given.
    std::function<void(const ImRect& stage)> drawViewTools;
  };

  Layout(Ui& ui, const Look& look, PanelState& state) : ui_(ui), look_(look), state_(state) {}

  /// Gives what it leaves of the window.
  ImRect placeTopBar(const std::function<void()>& draw);
  /// Gives the stage: the part of the window that the panels leave. Banners and cards take their room off it next.
  ImRect place(const Panels& panels, ImRect free);
  /// Gives what is left for the camera to frame the map in.
  ImRect finish(ImRect stage);

private:
  enum class Form : std::uint8_t {
    Embed,
    /// A panel on each side.
    Wide,
    /// One side panel with all the tabs, as on a small projector.
    Tabbed,
    /// A sheet under the map, as on a phone held upright.
    Sheet,
    /// The sheet and the banners beside the map, as on a phone held sideways.
    Column,
  };

  Form form() const;
  float columnWidth() const;
  ImRect placeSidePanels(const Panels& panels, ImRect free);
  void placeBar(const Panels& panels, ImRect& free);
  ImRect placeSheet(const Panels& panels, ImRect free);
  ImRect placeColumn(const Panels& panels, ImRect free);
  float closedSheetHeight(const Panels& panels, float width) const;
  void drawSheet(const Panels& panels, const ImRect& rect, bool open);
  void drawOpenTab(const Panels& panels) const;
  float viewToolsHeight() const { return ui_.row() + ui_.px(8); }

  Ui& ui_;
  const Look& look_;
  PanelState& state_;
  /// As `place` gave it.
  ImRect stage_;
  bool showsViewTools_ = true;
  /// What cards took off the foot of the stage in the last frame.
  float takenAtFoot_ = 0;
};

} // namespace snapyard::web
