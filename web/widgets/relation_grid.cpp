#include "web/view/scene_colors.hpp"
#include "web/widgets/parameter_controls.hpp"

namespace snapyard::web {
namespace {

/// A colour's dot, with its initial so that it does not rest on colour alone.
void drawColumnHead(Ui& ui, const Choice& choice, std::size_t index, float cell) {
  ImGui::Dummy({cell, cell});
  const ImVec2 center = GImGui->LastItemData.Rect.GetCenter();
  const Rgb color = colors::ofConnector(static_cast<std::uint8_t>(index));
  ImGui::GetWindowDrawList()->AddCircleFilled(center, cell * 0.45F, opaque(color));
  ImGui::GetWindowDrawList()->AddCircle(center, cell * 0.45F, opaque(ui.palette().muted, 110));
  const TextStyle ink{.color = (color >> 8U & 255U) > 135 ? 0x000000 : 0xffffff, .bold = true, .size = 0.7F};
  const std::string initial = choice.label.substr(0, 1);
  ui.drawText(center - ui.measure(initial, ink) / 2, initial, ink);
  ui.tooltip("Tentative piece: " + choice.label);
}

bool drawCell(Ui& ui, const std::string& guide, const std::string& tentative, bool accepted, float cell) {
  const bool pressed = ui.area(guide + " accepts " + tentative, {cell, cell});
  const ImRect rect(ImGui::GetItemRectMin() + ImVec2(1, 1), ImGui::GetItemRectMax() - ImVec2(1, 1));
  const Rgb fill = accepted ? ui.palette().accent : ImGui::IsItemHovered() ? ui.palette().border : ui.palette().field;
  ImGui::GetWindowDrawList()->AddRectFilled(rect.Min, rect.Max, opaque(fill), ui.px(3));
  if (accepted)
    ImGui::RenderCheckMark(ImGui::GetWindowDrawList(), rect.Min + rect.GetSize() * 0.24F, opaque(ui.palette().onAccent),
                           rect.GetWidth() * 0.52F);
  ui.tooltip("The guide's " + guide + (accepted ? " accepts " : " does not accept ") + "a tentative piece's " +
             tentative + ".");
  return pressed;
}

} // namespace

std::optional<Relation> relationGrid(Ui& ui, const Parameter& parameter, Relation relation) {
  const Relation before = relation;
  const std::vector<Choice>& choices = parameter.choices;
  const TextStyle small{.color = ui.palette().muted, .size = 0.8F};
  const float cell = std::floor((Ui::room() - ui.px(44)) / static_cast<float>(choices.size()));
  const float head = Ui::room() - cell * static_cast<float>(choices.size());
  ImGuiStorage& storage = *ImGui::GetStateStorage();
  const ImGuiID bothWaysId = ImGui::GetID("both ways");
  const bool bothWays = storage.GetBool(bothWaysId, false);

  ui.text("Rows: the guide. Columns: the tentative piece.", small);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(0, 0));
  ImGui::Dummy({head, cell});
  for (std::size_t column = 0; column < choices.size(); ++column) {
    ImGui::SameLine();
    drawColumnHead(ui, choices[column], column, cell);
  }
  for (std::size_t row = 0; row < choices.size(); ++row) {
    ui.drawText(ImGui::GetCursorScreenPos() + ImVec2(0, (cell - ui.measure("", small).y) / 2), choices[row].label,
                small);
    ImGui::Dummy({head, cell});
    for (std::size_t column = 0; column < choices.size(); ++column) {
      ImGui::SameLine();
      const bool accepted = (relation[row] >> column & 1U) != 0;
      if (!drawCell(ui, choices[row].label, choices[column].label, accepted, cell)) continue;
      relation[row] ^= 1U << column;
      if (bothWays) relation[column] = (relation[column] & ~(1U << row)) | (accepted ? 0U : 1U << row);
    }
  }
  ImGui::PopStyleVar();
  ui.space(2);
  if (ui.checkbox("Change both ways at once", bothWays, "A click also sets the mirrored cell."))
    storage.SetBool(bothWaysId, !bothWays);
  const auto& initial = std::get<Relation>(parameter.initial);
  if (relation != initial && ui.button("Reset the matrix", {.icon = icon::rotateCcw, .width = Ui::room()}))
    relation = initial;
  return relation != before ? std::optional(relation) : std::nullopt;
}

} // namespace snapyard::web
