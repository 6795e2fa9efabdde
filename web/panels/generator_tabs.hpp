#pragma once

#include "web/model/document.hpp"
#include "web/model/loader.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/panel_state.hpp"

namespace snapyard::web {

/// A row of tabs, one for each generator. Null unless one was just pressed.
const Generator* pickGenerator(Ui& ui, const Generator& current);

/// Changes the document's generator.
class GeneratorTabs {
public:
  GeneratorTabs(Ui& ui, const Document& document, Loader& loader, PanelState& panels)
      : ui_(ui), document_(document), loader_(loader), panels_(panels) {}

  /// Goes back to the last recipe that this visit had for the generator, so that looking at another loses nothing.
  void switchTo(const Generator& generator);
  /// Stands in for the top bar's tabs, for which a phone has no room.
  void draw();

private:
  Ui& ui_;
  const Document& document_;
  Loader& loader_;
  PanelState& panels_;
};

} // namespace snapyard::web
