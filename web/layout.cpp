#include "web/layout.hpp"

#include "web/editor/editor_panels.hpp"
#include "web/panels/panels.hpp"

namespace snapyard::web {
namespace {

struct Tab {
  const char* label;
  const char* picture;
  const char* help;

  std::string name() const { return lowerCase(label); }
};

/// In a wide window the first is the left panel, and the others share the right one.
std::array<Tab, 3> tabsOf(const Screen& screen) {
  if (screen.editing)
    return {{{"Kit", icon::layoutGrid, ""},
             {"Edit", icon::pencilRuler, "The selected piece and its parts"},
             {"Check", icon::listChecks, "What is wrong with the kit"}}};
  return {{{"Settings", icon::slidersHorizontal, ""},
           {"Results", icon::chartColumn, "What came of the run"},
           {"Steps", icon::listOrdered, "The algorithm, and a log of its decisions"}}};
}

float toolsHeight(const Screen& screen) { return screen.editing ? editorToolsHeight(screen) : timelineHeight(screen); }
void drawTools(Screen& screen) { screen.editing ? drawEditorTools(screen) : drawTimeline(screen); }

void drawBottomCard(Screen& screen, ImRect& free) {
  Ui& ui = screen.ui;
  const ImVec2 padding(ui.px(14), ui.px(10));
  const float top = free.Max.y - toolsHeight(screen) - 2 * padding.y;
  ui.beginCard("bottom", {free.Min.x, top, free.Max.x, free.Max.y}, padding);
  drawTools(screen);
  ui.endCard();
  free.Max.y = top - ui.px(10);
}

} // namespace

ImRect Layout::draw(Screen& screen) {
  Ui& ui = screen.ui;
  ImRect free({0, 0}, ImGui::GetIO().DisplaySize);
  if (screen.workspace.inMode("embed")) {
    free.Expand(-ui.px(8));
    if (!screen.workspace.timeline.atEnd()) drawBottomCard(screen, free);
    return free;
  }
  ui.beginCard("top bar", {0, 0, free.Max.x, ui.row() + ui.px(16)}, ImVec2(ui.px(screen.compact ? 6 : 14), ui.px(8)),
               true);
  drawTopBar(screen);
  free.Min.y = ui.endCard().Max.y;
  // A key or the bar may just have brought a recipe that has no kit.
  if (!screen.workspace.recipe().generator->takesKit()) screen.editing = false;
  const std::array<Tab, 3> tabs = tabsOf(screen);
  if (screen.tab != tabs[2].name() && (screen.tab != tabs[0].name() || !screen.compact)) screen.tab = tabs[1].name();
  return screen.compact ? drawSheet(screen, free) : drawWide(screen, free);
}

ImRect Layout::drawWide(Screen& screen, ImRect free) {
  Ui& ui = screen.ui;
  const std::array<Tab, 3> tabs = tabsOf(screen);
  const float gap = ui.px(12);
  const float width = ui.px(288);
  free.Expand(-gap);
  if (screen.showSettings) {
    ui.beginCard("left", {free.Min.x, free.Min.y, free.Min.x + width, free.Max.y});
    drawPanel(screen, tabs[0].name());
    free.Min.x = ui.endCard().Max.x + gap;
  }
  if (screen.showResults) {
    ui.beginCard("right", {free.Max.x - width, free.Min.y, free.Max.x, free.Max.y});
    const auto choice = [](const Tab& tab) { return Choice{tab.name(), tab.label, tab.help}; };
    screen.tab = ui.choices({choice(tabs[1]), choice(tabs[2])}, screen.tab, Ui::room()).value_or(screen.tab);
    drawPanel(screen, screen.tab);
    free.Max.x = ui.endCard().Min.x - gap;
  }
  drawBottomCard(screen, free);
  return free;
}

ImRect Layout::drawSheet(Screen& screen, ImRect free) {
  Ui& ui = screen.ui;
  const ImVec2 padding(ui.px(12), ui.px(8));
  const float closed = toolsHeight(screen) + ui.row() + ImGui::GetStyle().ItemSpacing.y + 2 * padding.y;
  const float open = std::max(free.GetHeight() * 0.52F, std::min(closed + ui.px(130), free.GetHeight()));
  const float height = screen.sheetOpen ? open : closed;
  ui.beginCard("sheet", {free.Min.x, free.Max.y - height, free.Max.x, free.Max.y}, padding, true);
  drawTools(screen);
  const float width = Ui::column(3);
  for (const Tab& tab : tabsOf(screen)) {
    const bool shown = screen.sheetOpen && screen.tab == tab.name();
    if (ui.button(tab.label, {.icon = shown ? icon::chevronDown : tab.picture, .width = width, .on = shown})) {
      screen.tab = tab.name();
      screen.sheetOpen = !shown;
    }
    ImGui::SameLine();
  }
  ImGui::NewLine();
  if (screen.sheetOpen && height > closed) drawPanel(screen, screen.tab);
  free.Max.y = ui.endCard().Min.y;
  free.Expand(-ui.px(8));
  return free;
}

void Layout::drawPanel(Screen& screen, const std::string& tab) {
  if (tab == "settings") return drawSettings(screen);
  if (tab == "results") return drawResults(screen);
  if (tab == "steps") return steps_.draw(screen);
  if (tab == "kit") return kitBrowser_.draw(screen);
  tab == "edit" ? drawPiecePanel(screen) : drawCheckPanel(screen);
}

} // namespace snapyard::web
