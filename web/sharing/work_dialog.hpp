#pragma once

#include "web/base/host.hpp"
#include "web/model/autosave.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/panel_state.hpp"

namespace snapyard::web {

/// The list of autosaved work.
class WorkDialog {
public:
  WorkDialog(Ui& ui, Host& host, const Autosave& autosave, PanelState& panels)
      : ui_(ui), host_(host), autosave_(autosave), panels_(panels) {}

  void draw();

private:
  Ui& ui_;
  Host& host_;
  const Autosave& autosave_;
  PanelState& panels_;
};

} // namespace snapyard::web
