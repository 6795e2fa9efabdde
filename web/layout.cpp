#include "web/layout.hpp"

namespace snapyard::web {

ImRect Layout::placeTopBar(const std::function<void()>& draw) {
  ImRect free({0, 0}, ImGui::GetIO().DisplaySize);
  if (look_.inMode("embed")) return free;
  ui_.beginCard("top bar", {0, 0, free.Max.x, ui_.row() + ui_.px(16)},
                ImVec2(ui_.px(ui_.compact() ? 6 : 14), ui_.px(8)), true);
  draw();
  free.Min.y = ui_.endCard().Max.y;
  return free;
}

ImRect Layout::place(const Panels& panels, ImRect free) {
  if (look_.inMode("embed")) {
    free.Expand(-ui_.px(8));
    if (!timeline_.atEnd()) placeTools(panels, free);
    return free;
  }
  const auto& tabs = panels.tabs;
  if (state_.tab != tabs[2].name() && (state_.tab != tabs[0].name() || !ui_.compact())) state_.tab = tabs[1].name();
  return ui_.compact() ? placeSheet(panels, free) : placeWide(panels, free);
}

void Layout::placeTools(const Panels& panels, ImRect& free) {
  const ImVec2 padding(ui_.px(14), ui_.px(10));
  const float top = free.Max.y - panels.toolsHeight - 2 * padding.y;
  ui_.beginCard("bottom", {free.Min.x, top, free.Max.x, free.Max.y}, padding);
  panels.drawTools();
  ui_.endCard();
  free.Max.y = top - ui_.px(10);
}

ImRect Layout::placeWide(const Panels& panels, ImRect free) {
  const auto& tabs = panels.tabs;
  const float gap = ui_.px(12);
  const float width = ui_.px(288);
  free.Expand(-gap);
  if (state_.showSettings) {
    ui_.beginCard("left", {free.Min.x, free.Min.y, free.Min.x + width, free.Max.y});
    tabs[0].draw();
    free.Min.x = ui_.endCard().Max.x + gap;
  }
  if (state_.showResults) {
    ui_.beginCard("right", {free.Max.x - width, free.Min.y, free.Max.x, free.Max.y});
    const auto choice = [](const Tab& tab) { return Choice{tab.name(), tab.label, tab.help}; };
    state_.tab = ui_.choices({choice(tabs[1]), choice(tabs[2])}, state_.tab, Ui::room()).value_or(state_.tab);
    drawOpenTab(panels);
    free.Max.x = ui_.endCard().Min.x - gap;
  }
  placeTools(panels, free);
  return free;
}

ImRect Layout::placeSheet(const Panels& panels, ImRect free) {
  const ImVec2 padding(ui_.px(12), ui_.px(8));
  const float closed = panels.toolsHeight + ui_.row() + ImGui::GetStyle().ItemSpacing.y + 2 * padding.y;
  const float open = std::max(free.GetHeight() * 0.52F, std::min(closed + ui_.px(130), free.GetHeight()));
  const float height = state_.sheetOpen ? open : closed;
  ui_.beginCard("sheet", {free.Min.x, free.Max.y - height, free.Max.x, free.Max.y}, padding, true);
  panels.drawTools();
  const float width = Ui::column(3);
  for (const Tab& tab : panels.tabs) {
    const bool shown = state_.sheetOpen && state_.tab == tab.name();
    if (ui_.button(tab.label, {.icon = shown ? icon::chevronDown : tab.icon, .width = width, .on = shown})) {
      state_.tab = tab.name();
      state_.sheetOpen = !shown;
    }
    ImGui::SameLine();
  }
  ImGui::NewLine();
  if (state_.sheetOpen && height > closed) drawOpenTab(panels);
  free.Max.y = ui_.endCard().Min.y;
  free.Expand(-ui_.px(8));
  return free;
}

void Layout::drawOpenTab(const Panels& panels) const {
  const std::string open = state_.tab;
  for (const Tab& tab : panels.tabs)
    if (tab.name() == open) tab.draw();
}

} // namespace snapyard::web
