#pragma once

#include "web/model/workspace.hpp"
#include "web/widgets/commands.hpp"
#include "web/widgets/panel_state.hpp"
#include "web/widgets/scene_view.hpp"

namespace snapyard::web {

class PieceEditor;

std::vector<Command> mapCommands(Workspace& workspace, PanelState& panels);
/// `editorRig` is the camera while the piece editor is open.
std::vector<Command> viewCommands(Workspace& workspace, const PanelState& panels, CameraRig& editorRig);
std::vector<Command> timelineCommands(Timeline& timeline, const Maps& maps, const PanelState& panels);
std::vector<Command> pageCommands(Workspace& workspace, PanelState& panels);
std::vector<Command> fileCommands(Workspace& workspace, PanelState& panels, const SceneView& scenes,
                                  const PieceEditor& editor);

} // namespace snapyard::web
