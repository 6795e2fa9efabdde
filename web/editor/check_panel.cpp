#include "web/editor/editor_panels.hpp"

namespace snapyard::web {

void drawCheckPanel(Screen& screen) {
  Ui& ui = screen.ui;
  const std::vector<Finding>& findings = screen.survey.findings();
  const Kit& kit = screen.editor.kit();
  ui.beginScroll("check");
  if (screen.survey.busy()) {
    ui.muted("Checking…");
  } else if (findings.empty()) {
    ui.message(icon::circleCheck, ui.palette().good,
               kit.pieces.empty() ? "There is nothing to check yet." : "No problems were found.");
  }
  for (const Finding& finding : findings) {
    // The findings may be a frame older than the kit.
    if (finding.subject.empty() && finding.piece >= kit.pieces.size()) continue;
    ImGui::PushID(static_cast<int>(&finding - findings.data()));
    const ButtonStyle style{.icon = finding.isNote() ? icon::info : icon::triangleAlert,
                            .tooltip = "Select it",
                            .width = Ui::room(),
                            .leftAligned = true};
    if (ui.button(subjectOf(finding, kit), style)) {
      if (finding.piece < kit.pieces.size()) screen.editor.selectPiece(finding.piece);
      if (finding.connector) screen.editor.selectPart(Part{Part::Kind::Connector, *finding.connector});
      screen.tab = "edit";
      screen.workspace.notify(finding.problem + " " + finding.advice, true);
    }
    ui.text(finding.problem, {.size = 0.92F});
    ui.muted(finding.advice, 0.92F);
    ui.space(2);
    ImGui::PopID();
  }
  ui.endScroll();
}

} // namespace snapyard::web
