#pragma once

#include "web/base/host.hpp"
#include "web/base/notices.hpp"
#include "web/model/autosave.hpp"
#include "web/model/loader.hpp"
#include "web/model/look.hpp"
#include "web/model/maps.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/commands.hpp"
#include "web/widgets/panel_state.hpp"

namespace snapyard::web {

// These lie over the stage, the part of the 3D view that no panel covers. A banner takes its room off the stage.
void drawViewTools(Ui& ui, const Look& look, const PanelState& panels, const Commands& commands, const ImRect& stage);
void drawMapError(Ui& ui, const Maps& maps, ImRect& stage);
void drawSaveFailure(Ui& ui, const Autosave& autosave, const Commands& commands, ImRect& stage);
void drawNotice(Ui& ui, const Notices& notices, const ImRect& stage);
void drawLinkError(Ui& ui, Host& host, Loader& loader, const ImRect& stage);
/// One line for a first visit: what this is, and where to start.
void drawWelcome(Ui& ui, const Commands& commands, ImRect& stage);

} // namespace snapyard::web
