#include "web/ui/ui.hpp"

#include <algorithm>
#include <cstdlib>
#include <imgui_stdlib.h>

namespace snapyard::web {

std::optional<double> Ui::slider(const std::string& label, double share, const std::string& inWords, float width,
                                 float height) {
  const bool released = ImGui::InvisibleButton(label.c_str(), {std::max(width, 1.0F), height});
  // ImGui's own keys pass a slider by. Its mirror in the page takes them.
  record(label, Widget::Role::Slider);
  outline.last().share = share;
  outline.last().value = inWords;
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
  if (const auto entered = outline.take(Outline::Request::Kind::Enter))
    moved = share = std::strtod(entered->c_str(), nullptr);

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
  outline.last().value = text;
  const ImRect& rect = GImGui->LastItemData.Rect;
  const TextStyle faint{.color = palette().muted, .size = 0.85F};
  if (ImGui::IsItemActive()) {
    ImGui::GetWindowDrawList()->AddRect(rect.Min, rect.Max, opaque(palette().accent), px(7), 0, px(1.5F));
  } else if (const ImVec2 size = measure(unit, faint); measure(text).x + size.x + px(20) < width) {
    paintText({rect.Max.x - size.x - px(8), rect.GetCenter().y - size.y / 2 + 1}, unit, faint);
  }
  return reportEdit(label, text, changed, id);
}

std::optional<TextEdit> Ui::textArea(const std::string& label, std::string text, int markedLine) {
  const std::string name = "##" + label;
  const ImGuiID id = ImGui::GetID(name.c_str());
  // ImGui's Escape would take back all that was typed.
  if (ImGui::GetActiveID() == id && ImGui::IsKeyPressed(ImGuiKey_Escape)) ImGui::ClearActiveID();
  const TextStyle small{.color = palette().muted, .size = 0.8F};
  const int lines = 1 + static_cast<int>(std::count(text.begin(), text.end(), '\n'));
  const float line = ImGui::GetFontSize();
  const float padding = ImGui::GetStyle().FramePadding.y;
  const float gutter = measure(std::to_string(std::max(lines, 10)), small).x + px(6);
  const ImVec2 origin = ImGui::GetCursorScreenPos();
  const ImVec2 size(room() - gutter, line * static_cast<float>(std::max(lines, 5) + 1) + 2 * padding);
  ImGui::SetCursorScreenPos(origin + ImVec2(gutter, 0));
  const bool changed = ImGui::InputTextMultiline(name.c_str(), &text, size);
  record(label, Widget::Role::TextArea);
  outline.last().value = text;
  if (const ImGuiPlatformImeData& caret = GImGui->PlatformImeData; changed && caret.WantVisible)
    ImGui::ScrollToRect(ImGui::GetCurrentWindow(), {caret.InputPos, caret.InputPos + ImVec2(1, 2 * line)},
                        ImGuiScrollFlags_KeepVisibleEdgeY);
  for (int number = 1; number <= lines; ++number) {
    const ImVec2 at = origin + ImVec2(0, padding + line * static_cast<float>(number - 1));
    TextStyle ink = small;
    if (number == markedLine) {
      ImGui::GetWindowDrawList()->AddRectFilled(at - ImVec2(px(4), 0), at + ImVec2(gutter, line), opaque(palette().bad),
                                                px(3));
      ink.color = palette().panel;
    }
    const std::string figure = std::to_string(number);
    paintText(at + ImVec2(gutter - px(5) - measure(figure, ink).x, line * 0.12F), figure, ink);
  }
  std::optional<TextEdit> edit = reportEdit(label, text, changed, id);
  if (edit && entry_) entry_->cancelled = false;
  return edit;
}

std::optional<TextEdit> Ui::reportEdit(const std::string& label, const std::string& text, bool changed, ImGuiID id) {
  if (const auto entered = outline.take(Outline::Request::Kind::Enter)) {
    entry_ = Entry{label, true};
    return TextEdit{*entered, true};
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
