#pragma once

#include "web/base/notices.hpp"
#include "web/editor/kit_survey.hpp"
#include "web/editor/piece_editor.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/panel_state.hpp"

namespace snapyard::web {

/// What the kit check has found.
class CheckPanel {
public:
  CheckPanel(Ui& ui, Notices& notices, PanelState& panels, PieceEditor& editor, const KitSurvey& survey)
      : ui_(ui), notices_(notices), panels_(panels), editor_(editor), survey_(survey) {}

  void draw();

private:
  Ui& ui_;
  Notices& notices_;
  PanelState& panels_;
  PieceEditor& editor_;
  const KitSurvey& survey_;
};

} // namespace snapyard::web
