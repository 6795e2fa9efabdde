#pragma once

#include "web/base/host.hpp"
#include "web/model/autosave.hpp"
#include "web/model/history.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/commands.hpp"
#include "web/widgets/panel_state.hpp"

namespace snapyard::web {

/// The list of autosaved work.
class WorkDialog {
public:
  WorkDialog(Ui& ui, Host& host, const History& history, const Autosave& autosave, PanelState& panels,
             const Commands& commands)
      : ui_(ui), host_(host), history_(history), autosave_(autosave), panels_(panels), commands_(commands) {}

  void draw();

private:
  void drawEntry(const Autosave::Entry& entry);

  Ui& ui_;
  Host& host_;
  const History& history_;
  const Autosave& autosave_;
  PanelState& panels_;
  const Commands& commands_;
  /// The key of the entry that one more click deletes.
  std::string toDelete_;
};

} // namespace snapyard::web
