#pragma once

#include "web/model/workspace.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/generator_view.hpp"
#include "web/widgets/panel_state.hpp"

namespace snapyard::web {

std::unique_ptr<GeneratorView> makeGraphView(Workspace& workspace, Ui& ui, PanelState& panels);

} // namespace snapyard::web
