#include "web/ui/ui.hpp"

#include <algorithm>

namespace snapyard::web {

void Ui::beginCard(const char* id, const ImRect& rect, std::optional<ImVec2> padding, bool flush) {
  beginCardWindow(id, rect, padding.value_or(ImGui::GetStyle().WindowPadding), flush,
                  ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
}

void Ui::beginScrollingCard(const char* id, const ImRect& rect, ImVec2 padding) {
  ImGui::SetNextWindowSizeConstraints({0, 0}, {FLT_MAX, std::floor(rect.GetHeight())});
  // ImGui rounds a fitted window down, so a fraction of padding would bring a scrollbar.
  beginCardWindow(id, {rect.Min, rect.GetTR()}, ImFloor(padding), false, ImGuiWindowFlags_None);
  if (ImGui::GetScrollMaxY() > 0) scrollByTouch();
}

void Ui::beginCardWindow(const char* id, const ImRect& rect, ImVec2 padding, bool flush, ImGuiWindowFlags flags) {
  const bool grows = rect.GetHeight() <= 0;
  outline.open(Outline::Role::Group, capitalised(id));
  ImGui::SetCursorScreenPos(ImFloor(rect.Min));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, padding);
  ImGui::PushStyleVar(ImGuiStyleVar_ChildRounding, flush ? 0 : ImGui::GetStyle().ChildRounding);
  ImGui::PushStyleColor(ImGuiCol_ChildBg, opaque(palette().panel));
  // Flattened, so that Tab runs through every card in turn.
  ImGui::BeginChild(id, ImFloor(rect.GetSize()),
                    ImGuiChildFlags_AlwaysUseWindowPadding | ImGuiChildFlags_NavFlattened |
                        (grows ? ImGuiChildFlags_AutoResizeY : ImGuiChildFlags_None),
                    flags);
  ImGui::PopStyleColor();
  ImGui::PopStyleVar(2);
}

ImRect Ui::endCard() {
  const ImGuiWindow& card = *ImGui::GetCurrentWindow();
  const ImRect rect = card.Rect();
  const float rounding = card.WindowRounding;
  ImGui::EndChild();
  outline.close();
  // Outlines just outside the card, each fainter than the last, make its border and shadow.
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  for (int ring = 6; ring >= 1; --ring) {
    const auto out = static_cast<float>(ring);
    const ImU32 color = ring == 1 ? opaque(palette().border) : opaque(0x101828, static_cast<ImU32>(14 - 2 * ring));
    canvas.AddRect(rect.Min - ImVec2(out, ring == 1 ? out : out - 1), rect.Max + ImVec2(out, out), color,
                   rounding > 0 ? rounding + out : 0);
  }
  return rect;
}

void Ui::beginScroll(const char* id, float height) {
  // It reaches into the card's padding, where the scroll bar and focus rings have room.
  const float margin = ImGui::GetStyle().WindowPadding.x - px(2);
  const float bar = ImGui::GetStyle().ScrollbarSize;
  const float width = room();
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() - margin);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2(margin, px(3)));
  ImGui::BeginChild(id, {width + margin + bar + px(2), height},
                    ImGuiChildFlags_AlwaysUseWindowPadding | ImGuiChildFlags_NavFlattened);
  ImGui::PopStyleVar();
  // The content keeps its width whether or not the scroll bar shows.
  ImGuiWindow& window = *ImGui::GetCurrentWindow();
  window.ContentRegionRect.Max.x = window.WorkRect.Max.x = window.ContentRegionRect.Min.x + width;
}

void Ui::endScroll() {
  scrollByTouch();
  ImGui::EndChild();
}

void Ui::scrollByTouch() {
  const ImGuiIO& input = ImGui::GetIO();
  ImGuiWindow& window = *ImGui::GetCurrentWindow();
  if (!input.MouseDown[0] || input.MouseSource != ImGuiMouseSource_TouchScreen) {
    touchScrolling_ = 0;
    return;
  }
  const ImVec2 dragged = input.MousePos - input.MouseClickedPos[0];
  if (touchScrolling_ == 0 && GImGui->HoveredWindow == &window &&
      std::abs(dragged.y) > std::max(px(8), 1.5F * std::abs(dragged.x)) &&
      window.InnerRect.Contains(input.MouseClickedPos[0]))
    touchScrolling_ = window.ID;
  if (touchScrolling_ != window.ID) return;
  ImGui::ClearActiveID();
  ImGui::SetScrollY(window.Scroll.y - input.MouseDelta.y);
}

bool Ui::beginDialog(const std::string& title, float width, bool& open) {
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  const float fitted = std::min(width, screen.x - 16);
  if (!ImGui::IsPopupOpen(title.c_str())) ImGui::OpenPopup(title.c_str());
  ImGui::SetNextWindowPos(screen / 2, ImGuiCond_Always, {0.5F, 0.5F});
  ImGui::SetNextWindowSizeConstraints({fitted, 0}, {fitted, screen.y - 24});
  // ImGui rounds a fitted window down, so a fraction of padding would bring a scrollbar.
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImFloor(ImVec2(px(18), px(14))));
  const bool shown =
      ImGui::BeginPopupModal(title.c_str(), nullptr,
                             ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_AlwaysAutoResize);
  ImGui::PopStyleVar();
  if (!shown) return false;
  // No fade: the page stops drawing when idle, and would stop halfway.
  GImGui->DimBgRatio = 1;
  coverWidgets();
  outline.clear();
  outline.open(Outline::Role::Dialog, title);
  const TextStyle large{.bold = true, .size = 1.25F};
  paintText(ImGui::GetCursorScreenPos() + ImVec2(0, (row() - measure(title, large).y) / 2), title, large);
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + room() - row());
  const ImGuiWindow& window = *ImGui::GetCurrentWindow();
  const bool outside = ImGui::IsMouseClicked(0) && !window.Appearing && !window.Rect().Contains(ImGui::GetMousePos());
  const bool escaped = ImGui::IsKeyPressed(ImGuiKey_Escape, false) && !ImGui::GetIO().WantTextInput;
  // The click or the key that closes a menu in the dialog closes no more.
  const bool hadMenu = menuLastDrawn_ + 1 == ImGui::GetFrameCount();
  if (button("Close", {.icon = icon::x, .caption = "", .quiet = true}) || ((outside || escaped) && !hadMenu))
    open = false;
  return true;
}

void Ui::endDialog() {
  scrollByTouch();
  ImGui::EndPopup();
  outline.close();
}

bool Ui::beginMenu(const char* id, bool opening) {
  if (opening) ImGui::OpenPopup(id);
  const ImRect& anchor = GImGui->LastItemData.Rect;
  const float width = px(250);
  const float left = std::clamp(anchor.Max.x - width, 8.0F, std::max(8.0F, ImGui::GetIO().DisplaySize.x - width - 8));
  const float height = ImGui::GetIO().DisplaySize.y;
  const bool upwards = anchor.Min.y > height / 2;
  ImGui::SetNextWindowPos({left, upwards ? anchor.Min.y - px(6) : anchor.Max.y + px(6)}, ImGuiCond_Always,
                          {0, upwards ? 1.0F : 0.0F});
  ImGui::SetNextWindowSizeConstraints({width, 0}, {width, (upwards ? anchor.Min.y : height - anchor.Max.y) - px(14)});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImFloor(ImVec2(px(6), px(6))));
  const bool shown = ImGui::BeginPopup(id, ImGuiWindowFlags_NoMove);
  ImGui::PopStyleVar();
  if (!shown) return false;
  menuLastDrawn_ = ImGui::GetFrameCount();
  outline.open(Outline::Role::Menu, capitalised(id));
  return true;
}

bool Ui::menuItem(const std::string& label, const char* icon, bool disabled) {
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, px(1));
  const bool picked =
      button(label, {.icon = icon, .width = room(), .quiet = true, .disabled = disabled, .leftAligned = true});
  ImGui::PopStyleVar();
  if (picked) ImGui::CloseCurrentPopup();
  return picked;
}

} // namespace snapyard::web
