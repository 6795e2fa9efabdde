#include "web/layout.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

/// Of the window, with a little to spare for rounding.
constexpr float leastMapShare = 0.405F;
/// Of the stage, in a window that has room for side panels.
constexpr float mostBannerShare = 0.55F;

// Before scaling.
constexpr float sidePanelWidth = 288;
constexpr float widestColumn = 340;
/// Between side panels that leave less than this, the bar runs under them.
constexpr float narrowestBar = 648;
constexpr ImVec2 barPadding(14, 10);
constexpr ImVec2 sheetPadding(12, 6);
constexpr float stageMargin = 8;

} // namespace

Layout::Form Layout::form() const {
  const ImVec2 window = ImGui::GetIO().DisplaySize;
  if (look_.inMode("embed")) return Form::Embed;
  if (!ui_.compact()) return Form::Wide;
  if (window.x < 1.15F * window.y || window.x < ui_.px(640)) return Form::Sheet;
  return window.y < ui_.px(500) ? Form::Column : Form::Tabbed;
}

float Layout::columnWidth() const {
  return std::floor(std::min(ui_.px(widestColumn), 0.45F * ImGui::GetIO().DisplaySize.x));
}

ImRect Layout::placeTopBar(const std::function<void()>& draw) {
  ImRect free({0, 0}, ImGui::GetIO().DisplaySize);
  if (form() == Form::Embed) return free;
  const float width = free.Max.x - (form() == Form::Column ? columnWidth() : 0);
  ui_.beginCard("top bar", {0, 0, width, ui_.row() + ui_.px(16)}, ImVec2(ui_.px(ui_.compact() ? 6 : 14), ui_.px(8)),
                true);
  draw();
  free.Min.y = ui_.endCard().Max.y;
  return free;
}

ImRect Layout::place(const Panels& panels, ImRect free) {
  const Form now = form();
  const auto& tabs = panels.tabs;
  if (state_.tab != tabs[2].name() && (state_.tab != tabs[0].name() || now == Form::Wide)) state_.tab = tabs[1].name();
  state_.hasSheet = now == Form::Sheet || now == Form::Column;
  // The editor's way back to the map is among them.
  showsViewTools_ = now != Form::Sheet || !state_.sheetOpen || state_.editing;
  if (state_.hasSheet) {
    stage_ = now == Form::Sheet ? placeSheet(panels, free) : placeColumn(panels, free);
  } else {
    free.Expand(-ui_.px(now == Form::Embed ? stageMargin : 12));
    if (now == Form::Embed) placeBar(panels, free);
    stage_ = now == Form::Embed ? free : placeSidePanels(panels, free);
    ui_.banners.begin(mostBannerShare * stage_.GetHeight());
  }
  if (showsViewTools_) panels.drawViewTools(stage_);
  return stage_;
}

ImRect Layout::finish(ImRect stage) {
  takenAtFoot_ = stage_.Max.y - stage.Max.y;
  // On a small stage the tools in its corner would hide a part of the map.
  if (state_.hasSheet && showsViewTools_ && !state_.editing)
    stage.Max.y = std::min(stage.Max.y, stage_.Max.y - viewToolsHeight());
  return stage;
}

void Layout::placeBar(const Panels& panels, ImRect& free) {
  const ImVec2 padding = ImFloor(barPadding * ui_.px(1));
  const float top = free.Max.y - panels.barHeight(std::floor(free.GetWidth()) - 2 * padding.x) - 2 * padding.y;
  ui_.beginCard("bottom", {free.Min.x, top, free.Max.x, free.Max.y}, padding);
  ui_.outline.last().name = "Bottom bar";
  panels.drawBar();
  ui_.endCard();
  free.Max.y = top - ui_.px(10);
}

ImRect Layout::placeSidePanels(const Panels& panels, ImRect free) {
  const bool tabbed = form() == Form::Tabbed;
  const bool left = !tabbed && state_.showSettings;
  const bool right = state_.showResults;
  const float gap = ui_.px(12);
  const float width = ui_.px(sidePanelWidth);
  const float leftWidth = state_.wideSettings ? std::clamp(0.34F * free.GetWidth(), width, 2 * width) : width;
  const float between = free.GetWidth() - (left ? leftWidth + gap : 0) - (right ? width + gap : 0);
  const bool barUnderPanels = between < ui_.px(narrowestBar);
  if (barUnderPanels) placeBar(panels, free);
  if (left) {
    ui_.beginCard("left", {free.Min.x, free.Min.y, free.Min.x + leftWidth, free.Max.y});
    ui_.outline.last().name = panels.tabs[0].label;
    panels.tabs[0].draw();
    free.Min.x = ui_.endCard().Max.x + gap;
  }
  if (right) {
    ui_.beginCard("right", {free.Max.x - width, free.Min.y, free.Max.x, free.Max.y});
    ui_.outline.last().name = "Side panel";
    std::vector<Choice> choices;
    for (const Tab& tab : panels.tabs)
      if (tabbed || &tab != panels.tabs.data()) choices.push_back({tab.name(), tab.label, tab.help});
    state_.tab = ui_.choices(choices, state_.tab, Ui::room()).value_or(state_.tab);
    drawOpenTab(panels);
    free.Max.x = ui_.endCard().Min.x - gap;
  }
  if (!barUnderPanels) placeBar(panels, free);
  return free;
}

float Layout::closedSheetHeight(const Panels& panels, float width) const {
  const ImVec2 padding = sheetPadding * ui_.px(1);
  return std::ceil(panels.barHeight(width - 2 * padding.x) + ImGui::GetStyle().ItemSpacing.y + ui_.row() +
                   2 * padding.y);
}

ImRect Layout::placeSheet(const Panels& panels, ImRect free) {
  const ImVec2 window = ImGui::GetIO().DisplaySize;
  const float margins = 2 * ui_.px(stageMargin);
  const float forMap = leastMapShare * window.x * window.y / std::max(window.x - margins, 1.0F) + margins +
                       std::max(takenAtFoot_, showsViewTools_ && !state_.editing ? viewToolsHeight() : 0);
  const float closed = closedSheetHeight(panels, window.x);
  const float spare = free.GetHeight() - closed - forMap;
  const float least = std::clamp(free.GetHeight() - closed, 0.0F, 2.5F * ui_.row());
  ui_.banners.begin(spare - (state_.sheetOpen ? least : 0));
  const float content = state_.sheetOpen ? std::floor(std::max(spare - ui_.banners.wanted(), least)) : 0;
  const float top = free.Max.y - closed - content;
  drawSheet(panels, {free.Min.x, top, free.Max.x, free.Max.y}, state_.sheetOpen);
  free.Max.y = top;
  free.Expand(-ui_.px(stageMargin));
  return free;
}

ImRect Layout::placeColumn(const Panels& panels, ImRect free) {
  const float margin = ui_.px(4);
  const ImRect column(free.Max.x - columnWidth(), 0, free.Max.x, free.Max.y);
  const float closed = closedSheetHeight(panels, column.GetWidth());
  const float spare = column.GetHeight() - closed;
  const float least = std::clamp(spare, 0.0F, 2.5F * ui_.row());
  ui_.banners.begin(spare - (state_.sheetOpen ? least : 0),
                    ImRect(column.Min + ImVec2(margin, margin), column.Max - ImVec2(margin, 0)));
  // The column is there in any case, so a tab fills it unless banners do.
  const bool open = state_.sheetOpen || ui_.banners.wanted() == 0;
  const float content = open ? std::floor(std::max(spare - ui_.banners.wanted(), least)) : 0;
  drawSheet(panels, {{column.Min.x, column.Max.y - closed - content}, column.Max}, open);
  free.Max.x = column.Min.x;
  free.Expand(-ui_.px(stageMargin));
  return free;
}

void Layout::drawSheet(const Panels& panels, const ImRect& rect, bool open) {
  const ImVec2 padding = sheetPadding * ui_.px(1);
  const float foot = rect.Max.y - closedSheetHeight(panels, rect.GetWidth());
  if (open && foot > rect.Min.y + ui_.row()) {
    ui_.beginCard("sheet", {rect.Min.x, rect.Min.y, rect.Max.x, foot}, ImVec2(padding.x, ui_.px(2)), true);
    drawOpenTab(panels);
    ui_.endCard();
  }
  ui_.beginCard("foot", {rect.Min.x, foot, rect.Max.x, rect.Max.y}, padding, true);
  ui_.outline.last().name = "Bottom bar";
  panels.drawBar();
  const float width = Ui::column(3);
  for (const Tab& tab : panels.tabs) {
    const bool shown = open && state_.tab == tab.name();
    const bool closes = shown && state_.sheetOpen;
    if (ui_.button(tab.label, {.icon = closes ? icon::chevronDown : tab.icon, .width = width, .on = shown})) {
      state_.tab = tab.name();
      state_.sheetOpen = !closes;
    }
    ImGui::SameLine();
  }
  ui_.endCard();
}

void Layout::drawOpenTab(const Panels& panels) const {
  const std::string open = state_.tab;
  for (const Tab& tab : panels.tabs) {
    if (tab.name() != open) continue;
    ui_.outline.open(Outline::Role::Group, tab.label);
    tab.draw();
    ui_.outline.close();
  }
}

} // namespace snapyard::web
