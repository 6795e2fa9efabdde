#pragma once

#include "web/model/document.hpp"
#include "web/panels/generator_tabs.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/commands.hpp"
#include "web/widgets/generator_view.hpp"
#include "web/widgets/panel_state.hpp"

namespace snapyard::web {

/// The generators, the seed, Share and the menus.
class TopBar {
public:
  TopBar(Ui& ui, Document& document, PanelState& panels, const Commands& commands, const GeneratorViews& views,
         GeneratorTabs& tabs)
      : ui_(ui), document_(document), panels_(panels), commands_(commands), views_(views), tabs_(tabs) {}

  void draw();

private:
  void drawExportItems();
  void drawSeed(float fieldWidth, bool labelled);
  void drawMenu();
  void drawCompactBar();
  void drawWideBar();

  Ui& ui_;
  Document& document_;
  PanelState& panels_;
  const Commands& commands_;
  const GeneratorViews& views_;
  GeneratorTabs& tabs_;
};

} // namespace snapyard::web
