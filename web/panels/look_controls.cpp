#include "web/panels/look_controls.hpp"

#include "web/view/map_chunks.hpp"
#include "web/view/scene_colors.hpp"
#include "web/widgets/parameter_controls.hpp"

namespace snapyard::web {
namespace {

void drawHeatScale(Ui& ui, const navigation::Report& report) {
  constexpr int steps = 12;
  const ImVec2 at = ImGui::GetCursorScreenPos();
  const ImVec2 step(Ui::room() / (steps + 1), ui.px(8));
  for (int i = 0; i <= steps; ++i) {
    const ImVec2 corner = at + ImVec2(step.x * static_cast<float>(i), 0);
    ImGui::GetWindowDrawList()->AddRectFilled(corner, corner + step,
                                              opaque(colors::ofHeat(static_cast<double>(i) / steps)));
  }
  ImGui::Dummy(step);
  ui.fact("Hidden", "Seen by " + fixed(100 * hottestOf(report), 0) + "%");
}

} // namespace

void drawLookControls(Ui& ui, Look& look, const Maps& maps) {
  const Parameter& coloring = *look.settings().find("coloring");
  ui.heading(coloring.label);
  if (const auto picked = ui.choices(coloring.choices, look.coloring(), Ui::room())) look.setColoring(*picked);
  const Parameter& overlays = *look.settings().find("overlays");
  ui.heading(overlays.label);
  if (ImGui::BeginTable("overlays", 2, ImGuiTableFlags_NoPadOuterX | ImGuiTableFlags_NoPadInnerX)) {
    for (const Choice& overlay : overlays.choices) {
      ImGui::TableNextColumn();
      if (ui.checkbox(overlay.label, look.shows(overlay.name), overlay.help)) look.toggleOverlay(overlay.name);
    }
    ImGui::EndTable();
  }
  const Parameter& roofs = *look.settings().find("hideRoofs");
  if (ui.checkbox(roofs.label, look.hidesRoofs(), roofs.help)) look.setCutAway(!look.hidesRoofs(), look.cutAway());
  const Parameter& cut = *look.settings().find("cutAway");
  const float field = ui.px(58);
  const float slider = Ui::room() * 0.4F;
  ui.labelBefore(cut.label, slider + field + ImGui::GetStyle().ItemSpacing.x);
  if (const auto share = ui.slider(cut.label + " slider", look.cutAway() / 100.0, std::to_string(look.cutAway()) + "%",
                                   slider, ui.row()))
    look.setCutAway(look.hidesRoofs(), static_cast<int>(std::lround(100 * *share)));
  ImGui::SameLine();
  if (const auto typed = ui.textField(cut.label, std::to_string(look.cutAway()), field, cut.unit);
      typed && typed->finished)
    if (const auto percent = readTyped(ui, cut, *typed)) look.set(cut.name, *percent);
  ui.tooltip(cut.help);
  if (const auto& report = maps.feed().navigation(); report && !report->heatMap.empty() && look.shows("exposure"))
    drawHeatScale(ui, *report);
  if (look.shows("points")) ui.muted("Green dots lie in the largest region, red crosses elsewhere.", 0.88F);
  if (look.shows("connectors")) ui.muted("A connector has a stud for each pin, and an arrow while it is free.", 0.88F);
}

} // namespace snapyard::web
