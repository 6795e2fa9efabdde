#include "web/ui/ui.hpp"

namespace snapyard::web {
namespace {

std::string_view captionOf(const std::string& label, const ButtonStyle& style) {
  return style.caption != nullptr ? std::string_view(style.caption) : label;
}

bool hasIcon(const ButtonStyle& style) { return style.icon != nullptr && *style.icon != 0; }

void fillLastItem(ImU32 color, float inset = 0) {
  const ImRect& rect = GImGui->LastItemData.Rect;
  ImGui::GetWindowDrawList()->AddRectFilled(rect.Min + ImVec2(inset, inset), rect.Max - ImVec2(inset, inset),
                                            ImGui::GetColorU32(color), ImGui::GetStyle().FrameRounding - inset);
}

bool hoveredByMouse() { return ImGui::IsItemHovered() && ImGui::GetIO().MouseSource != ImGuiMouseSource_TouchScreen; }

/// The text size at which `wanted` of width fits into `room`, short of becoming unreadable. Fonts come in whole pixels.
float sizeToFit(const Theme& theme, float wanted, float room) {
  if (wanted <= room) return 1;
  constexpr float smallest = 11;
  return std::max(std::floor(theme.fontSize() * room / wanted), smallest) / theme.fontSize();
}

} // namespace

bool Ui::area(const std::string& label, ImVec2 size, Widget::Role role) {
  const bool pressed = ImGui::InvisibleButton(label.c_str(), ImMax(size, ImVec2(1, 1)), ImGuiButtonFlags_EnableNav);
  record(label, role);
  return outline.take(Outline::Request::Kind::Press) || pressed;
}

float Ui::buttonWidth(const std::string& label, const ButtonStyle& style) const {
  if (style.width > 0) return style.width;
  const std::string_view caption = captionOf(label, style);
  if (caption.empty()) return row();
  return measure(caption, {.bold = style.primary}).x + px(20) + (hasIcon(style) ? theme_.fontSize() + px(6) : 0);
}

bool Ui::button(const std::string& label, const ButtonStyle& style) {
  const Palette& colors = palette();
  const std::string_view caption = captionOf(label, style);
  const ImVec2 size(buttonWidth(label, style), row());
  ImGui::BeginDisabled(style.disabled);
  const bool pressed = area(label, size);
  outline.last().on = style.on;
  // A caption that says more than the label is a state, such as the speed.
  if (label.find(caption) == std::string::npos) outline.last().value = caption;
  const bool lit = hoveredByMouse() || ImGui::IsItemActive();
  if (style.primary) {
    fillLastItem(opaque(colors.accent, lit ? 220 : 255));
  } else if (style.on || lit || !style.quiet) {
    fillLastItem(opaque(style.on ? colors.accentSoft : lit ? colors.hover : colors.field));
  }
  TextStyle ink{.color = style.primary ? colors.onAccent
                         : style.on    ? colors.accent
                                       : colors.text,
                .bold = style.primary};
  float iconWidth = !hasIcon(style) ? 0 : theme_.fontSize() + (caption.empty() ? 0 : px(style.leftAligned ? 10 : 6));
  float captionWidth = measure(caption, ink).x;
  if (!style.leftAligned && !caption.empty() && iconWidth + captionWidth > size.x - px(6)) {
    iconWidth = 0;
    ink.size = sizeToFit(theme_, captionWidth, size.x - px(6));
    captionWidth = measure(caption, ink).x;
  }
  const float left = style.leftAligned ? px(10) : (size.x - iconWidth - captionWidth) / 2;
  const ImVec2 at = ImGui::GetItemRectMin() + ImVec2(left, (size.y - theme_.fontSize() * ink.size) / 2);
  if (iconWidth > 0) paintText(at, style.icon, ink);
  ImGui::PushClipRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), true);
  paintText(at + ImVec2(iconWidth, 0), caption, ink);
  ImGui::PopClipRect();
  ImGui::EndDisabled();
  const std::string& hint = style.tooltip.empty() && caption.empty() ? label : style.tooltip;
  if (hint != caption) tooltip(hint);
  return pressed;
}

bool Ui::checkbox(const std::string& label, bool checked, const std::string& help, std::optional<Rgb> swatch) {
  const float side = px(17);
  const float height = theme_.touch ? px(32) : px(22);
  const bool pressed = area(label, {room(), height}, Widget::Role::Checkbox);
  outline.last().on = checked;
  const ImRect rect = GImGui->LastItemData.Rect;
  const ImVec2 corner = ImFloor(rect.Min + ImVec2(1, (height - side) / 2));
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  if (checked) {
    canvas.AddRectFilled(corner, corner + ImVec2(side, side), opaque(palette().accent), px(4.5F));
    ImGui::RenderCheckMark(&canvas, corner + ImVec2(side, side) * 0.22F, opaque(palette().onAccent), side * 0.56F);
  } else {
    canvas.AddRect(corner, corner + ImVec2(side, side), opaque(palette().muted, hoveredByMouse() ? 255 : 200), px(4.5F),
                   0, px(1.3F));
  }
  canvas.PushClipRect(rect.Min, rect.Max - ImVec2(swatch ? side : 0, 0), true);
  paintText(rect.Min + ImVec2(side + px(9), (height - theme_.fontSize()) / 2), label);
  canvas.PopClipRect();
  if (swatch) canvas.AddCircleFilled({rect.Max.x - side / 2, rect.GetCenter().y}, px(5), opaque(*swatch));
  tooltip(help);
  return pressed;
}

std::optional<std::string> Ui::choices(const std::vector<Choice>& options, const std::string& current, float width) {
  const ImVec2 origin = ImGui::GetCursorScreenPos();
  ImGui::GetWindowDrawList()->AddRectFilled(origin, origin + ImVec2(width, row()), opaque(palette().field), px(7));
  const auto count = static_cast<float>(options.size());
  TextStyle ink;
  const auto labelsWidth = [&] {
    float total = 0;
    for (const Choice& option : options) total += measure(option.label, ink).x;
    return total;
  };
  ink.size = sizeToFit(theme_, labelsWidth(), width - count * px(8));
  const float padding = (width - labelsWidth()) / count;
  std::optional<std::string> picked;
  const bool isLabelled = !outline.nodes().empty() && outline.last().role == Widget::Role::Text;
  outline.open(Widget::Role::RadioGroup, isLabelled ? std::string(outline.last().name) : "Choices");
  ImGui::BeginGroup();
  for (const Choice& option : options) {
    if (&option != options.data()) ImGui::SameLine(0, 0);
    const ImVec2 labelSize = measure(option.label, ink);
    const ImVec2 size(labelSize.x + padding, row());
    const bool chosen = option.name == current;
    if (area(option.label, size, Widget::Role::Radio)) picked = option.name;
    outline.last().on = chosen;
    if (chosen || hoveredByMouse()) fillLastItem(opaque(chosen ? palette().accent : palette().hover), px(2));
    ink.color = chosen ? palette().onAccent : palette().text;
    paintText(ImGui::GetItemRectMin() + (size - labelSize) / 2, option.label, ink);
    tooltip(option.help);
  }
  ImGui::EndGroup();
  outline.close();
  return picked;
}

bool Ui::fold(const std::string& label, bool openAtFirst) {
  ImGuiStorage& storage = *ImGui::GetStateStorage();
  const ImGuiID id = ImGui::GetID(label.c_str());

  bool open = storage.GetBool(id, openAtFirst) || (framesToScroll_ > 0 && pointed_ == label);
  if (area(label, {room(), row() - px(4)}, Widget::Role::Fold)) open = !open;
  outline.last().on = open;
  storage.SetBool(id, open);
  const ImRect& rect = GImGui->LastItemData.Rect;
  const float top = rect.GetCenter().y - theme_.fontSize() / 2;
  paintText({rect.Min.x, top}, label, {.color = openAtFirst ? palette().text : palette().accent, .bold = openAtFirst});
  paintText({rect.Max.x - theme_.fontSize(), top}, open ? icon::chevronUp : icon::chevronDown,
            {.color = hoveredByMouse() ? palette().text : palette().muted});
  return open;
}

} // namespace snapyard::web
