#pragma once

#include "web/model/workspace.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/commands.hpp"
#include "web/widgets/generator_view.hpp"
#include "web/widgets/panel_state.hpp"
#include "web/widgets/scene_view.hpp"

namespace snapyard::web {

std::unique_ptr<GeneratorView> makeTilesView(Workspace& workspace, Ui& ui, const PanelState& panels, SceneView& scenes,
                                             const Commands& commands);

} // namespace snapyard::web
