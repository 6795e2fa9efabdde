#include "web/ui/ui.hpp"

#include <imgui_stdlib.h>

namespace snapyard::web {

std::optional<double> Ui::slider(const std::string& label, double share, float width, float height) {
  // The keyboard uses the field or the buttons beside a slider, so Tab passes it by.
  const bool released = ImGui::InvisibleButton(label.c_str(), {std::max(width, 1.0F), height});
  record(label);
  const ImRect rect = GImGui->LastItemData.Rect;
  const float radius = px(theme_.touch ? 9 : 7);
  const ImVec2 from(rect.Min.x + radius + 1, rect.GetCenter().y);
  const ImVec2 to(rect.Max.x - radius - 1, from.y);

  // A finger may have come to scroll, so it moves the knob only by going sideways or by a tap.
  const ImGuiIO& input = ImGui::GetIO();
  const bool meant = input.MouseSource != ImGuiMouseSource_TouchScreen ||
                     std::abs(input.MousePos.x - input.MouseClickedPos[0].x) > px(6);
  std::optional<double> moved;
  if (released || (ImGui::IsItemActive() && meant))
    moved = share = ImSaturate((input.MousePos.x - from.x) / (to.x - from.x));

  const ImVec2 knob = ImLerp(from, to, ImSaturate(static_cast<float>(share)));
  const ImVec2 half(px(2), px(2));
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddRectFilled(from - half, to + half, opaque(palette().hover), half.y);
  canvas.AddRectFilled(from - half, knob + half, opaque(palette().accent), half.y);
  canvas.AddCircleFilled(knob, radius, opaque(palette().accent));
  canvas.AddCircleFilled(knob, radius - px(ImGui::IsItemHovered() || ImGui::IsItemActive() ? 3.5F : 2),
                         opaque(palette().panel));
  return moved;
}

std::optional<TextEdit> Ui::textField(const std::string& label, std::string text, float width,
                                      const std::string& unit) {
  const std::string name = "##" + label;
  const ImGuiID id = ImGui::GetID(name.c_str());
  ImGui::SetNextItemWidth(width);
  const bool changed = ImGui::InputText(name.c_str(), &text, ImGuiInputTextFlags_AutoSelectAll);
  record(label, Widget::Role::TextField);
  const ImRect& rect = GImGui->LastItemData.Rect;
  const TextStyle faint{.color = palette().muted, .size = 0.85F};
  if (ImGui::IsItemActive()) {
    ImGui::GetWindowDrawList()->AddRect(rect.Min, rect.Max, opaque(palette().accent), px(7), 0, px(1.5F));
  } else if (const ImVec2 size = measure(unit, faint); measure(text).x + size.x + px(20) < width) {
    drawText({rect.Max.x - size.x - px(8), rect.GetCenter().y - size.y / 2 + 1}, unit, faint);
  }
  if (changed) {
    typed_ = text;
    typedIn_ = id;
  }
  if (typedIn_ != id) return std::nullopt;
  const bool finished = !ImGui::IsItemActive();
  typedFieldLastDrawn_ = ImGui::GetFrameCount();
  if (finished) typedIn_ = 0;
  if (!changed && !finished) return std::nullopt;
  entry_ = Entry{label, finished, finished && ImGui::IsKeyDown(ImGuiKey_Escape)};
  return TextEdit{typed_, finished};
}

} // namespace snapyard::web
