#include "web/ui/ui.hpp"

#include <cmath>

namespace snapyard::web {

ImVec2 Ui::measure(std::string_view text, const TextStyle& style, float wrap) const {
  const char* begin = text.empty() ? "" : text.data();
  return fontFor(style)->CalcTextSizeA(std::round(theme_.fontSize() * style.size), FLT_MAX, wrap, begin,
                                       begin + text.size());
}

void Ui::drawText(ImVec2 at, std::string_view text, const TextStyle& style, float wrap) {
  outline.addText(text, {at, at + measure(text, style, wrap)});
  paintText(at, text, style, wrap);
}

void Ui::paintText(ImVec2 at, std::string_view text, const TextStyle& style, float wrap) const {
  if (text.empty()) return;
  ImGui::GetWindowDrawList()->AddText(fontFor(style), std::round(theme_.fontSize() * style.size), at,
                                      ImGui::GetColorU32(opaque(style.color.value_or(palette().text))), text.data(),
                                      text.data() + text.size(), wrap);
}

void Ui::text(std::string_view text, const TextStyle& style) { wrapText(text, style, Outline::Role::Text); }

void Ui::wrapText(std::string_view text, const TextStyle& style, Outline::Role role) {
  // ImGui sets lines solid, so each is drawn alone to give it room.
  const float size = std::round(theme_.fontSize() * style.size);
  const float leading = std::round(size * 0.2F);
  const float width = std::max(room(), size);
  const ImVec2 origin = ImGui::GetCursorScreenPos();
  ImVec2 used(0, 0);
  for (const std::string& paragraph : split(text, '\n')) {
    std::string_view rest = paragraph;
    do {
      const char* end = fontFor(style)->CalcWordWrapPosition(size, rest.data(), rest.data() + rest.size(), width);
      const std::string_view line =
          rest.substr(0, std::max<std::size_t>(static_cast<std::size_t>(end - rest.data()), 1));
      paintText(origin + ImVec2(0, used.y), line, style);
      used = {std::max(used.x, measure(line, style).x), used.y + size + leading};
      rest = trim(rest.substr(line.size()));
    } while (!rest.empty());
  }
  ImGui::Dummy({used.x, std::max(used.y - leading, size)});
  outline.addText(text, {origin, origin + used}, role);
}

void Ui::heading(std::string_view words) {
  space(4);
  wrapText(words, {.bold = true}, Outline::Role::Heading);
}

void Ui::fact(std::string_view label, std::string_view value, const std::string& help) {
  const ImVec2 at = ImGui::GetCursorScreenPos();
  const float width = room();
  const float valueRoom = std::max(width - measure(label).x - px(10), px(40));
  const ImVec2 valueSize = measure(value, {}, valueRoom);
  drawText(at, label, {.color = palette().muted});
  drawText(at + ImVec2(width - valueSize.x, 0), value, {}, valueRoom);
  ImGui::Dummy({width, std::max(valueSize.y, theme_.fontSize())});
  tooltip(help);
}

void Ui::labelBefore(std::string_view label, float width, const TextStyle& style) {
  const ImVec2 at = ImGui::GetCursorScreenPos();
  const ImVec2 size(std::max(room() - width, 0.0F), row());
  ImGui::PushClipRect(at, at + size, true);
  drawText(at + ImVec2(0, (size.y - measure(label, style).y) / 2), label, style);
  ImGui::PopClipRect();
  ImGui::Dummy(size);
  ImGui::SameLine(0, 0);
}

void Ui::message(const char* icon, Rgb color, std::string_view words) {
  const float indent = theme_.fontSize() + px(7);
  paintText(ImGui::GetCursorScreenPos(), icon, {.color = color});
  ImGui::Indent(indent);
  text(words);
  ImGui::Unindent(indent);
}

void Ui::tooltip(const std::string& words) {
  if (!outline.nodes().empty() && outline.last().key != 0 && outline.last().low == ImGui::GetItemRectMin())
    outline.last().help = words;
  const bool byFinger = ImGui::GetIO().MouseSource == ImGuiMouseSource_TouchScreen;
  if (words.empty() || byFinger || ImGui::IsAnyItemActive() || !ImGui::IsItemHovered(ImGuiHoveredFlags_ForTooltip))
    return;
  // After a click it would cover what the click has brought up.
  if (GImGui->LastActiveId == ImGui::GetItemID() && GImGui->LastActiveIdTimer <= GImGui->HoveredIdTimer) return;
  const TextStyle small{.size = 0.94F};
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2(px(10), px(8)));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, px(8));
  ImGui::SetNextWindowSize({measure(words, small, px(280)).x + px(24), 0});
  if (ImGui::BeginTooltip()) {
    text(words, small);
    ImGui::EndTooltip();
  }
  ImGui::PopStyleVar(2);
}

} // namespace snapyard::web
