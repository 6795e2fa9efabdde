#pragma once

#include "web/model/maps.hpp"
#include "web/model/selection.hpp"
#include "web/model/timeline.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/commands.hpp"
#include "web/widgets/generator_view.hpp"
#include "web/widgets/panel_state.hpp"

namespace snapyard::web {

/// The facts of one piece of the map.
class Inspector {
public:
  Inspector(Ui& ui, Timeline& timeline, const Maps& maps, Selection& selection, PanelState& panels,
            const Commands& commands, const GeneratorViews& views)
      : ui_(ui), timeline_(timeline), maps_(maps), selection_(selection), panels_(panels), commands_(commands),
        views_(views) {}

  void draw(std::uint32_t piece);

private:
  void drawConnectors(const Map& map, std::uint32_t piece);

  Ui& ui_;
  Timeline& timeline_;
  const Maps& maps_;
  Selection& selection_;
  PanelState& panels_;
  const Commands& commands_;
  const GeneratorViews& views_;
};

} // namespace snapyard::web
