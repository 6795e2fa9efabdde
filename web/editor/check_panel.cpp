#include "web/editor/check_panel.hpp"

namespace snapyard::web {

void CheckPanel::draw() {
  const std::vector<Finding>& findings = survey_.findings();
  const Kit& kit = editor_.kit();
  ui_.beginScroll("check");
  if (survey_.busy()) {
    ui_.muted("Checking…");
  } else if (findings.empty()) {
    ui_.message(icon::circleCheck, ui_.palette().good, "No problems were found.");
  }
  for (const Finding& finding : findings) {
    // The findings may be a frame older than the kit.
    if (finding.subject.empty() && finding.piece >= kit.pieces.size()) continue;
    ImGui::PushID(static_cast<int>(&finding - findings.data()));
    const ButtonStyle style{.icon = finding.isNote() ? icon::info : icon::triangleAlert,
                            .tooltip = "Select it",
                            .width = Ui::room(),
                            .leftAligned = true};
    if (ui_.button(subjectOf(finding, kit), style)) {
      if (finding.piece < kit.pieces.size()) editor_.selectPiece(finding.piece);
      if (finding.connector) editor_.selectPart(Part{Part::Kind::Connector, *finding.connector});
      panels_.tab = "edit";
      notices_.notify(finding.problem + " " + finding.advice, true);
    }
    ui_.text(finding.problem, {.size = 0.92F});
    ui_.muted(finding.advice, 0.92F);
    ui_.space(2);
    ImGui::PopID();
  }
  ui_.endScroll();
}

} // namespace snapyard::web
