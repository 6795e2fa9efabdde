#include "core/recipe/edits.hpp"
#include "web/panels/panels.hpp"

namespace snapyard::web {
namespace {

Names figuresOf(const MapFeed& feed) {
  Names figures;
  if (feed.generated()) {
    const Map& map = feed.generated()->map;
    figures = {std::to_string(map.pieces.size()), std::string(nameOf(map.end.reason))};
  }
  if (const auto& report = feed.navigation(); report && report->skipped.empty())
    figures.insert(figures.end(), {percent(report->byPoints.connectivity), percent(report->byPoints.largestRegion),
                                   std::to_string(report->byPoints.regions),
                                   fixed(navigation::walkableArea(report->surface), 0) + " m²"});
  figures.resize(6, "…");
  return figures;
}

void drawTable(Ui& ui, const char* title, const std::vector<Difference>& rows) {
  if (!ImGui::BeginTable(
          title, 3, ImGuiTableFlags_BordersInnerH | ImGuiTableFlags_SizingStretchSame | ImGuiTableFlags_NoPadOuterX))
    return;
  const auto drawRow = [&](const Difference& row, bool bold) {
    ImGui::TableNextColumn();
    ui.text(row.label, {.color = bold ? ui.palette().text : ui.palette().muted, .bold = bold, .size = 0.88F});
    for (const std::string& value : {row.first, row.second}) {
      ImGui::TableNextColumn();
      ui.text(value, {.bold = bold, .size = 0.88F});
    }
  };
  drawRow({title, "Pinned", "Current"}, true);
  for (const Difference& row : rows) drawRow(row, false);
  ImGui::EndTable();
}

} // namespace

void drawComparison(Screen& screen, const MapFeed& pinned) {
  Ui& ui = screen.ui;
  const Names labels{"Pieces", "Run", "c", "Ar", "Regions", "Area"};
  const Names first = figuresOf(pinned);
  const Names second = figuresOf(screen.workspace.feed());
  std::vector<Difference> rows;
  for (std::size_t row = 0; row < labels.size(); ++row) rows.push_back({labels[row], first[row], second[row]});
  drawTable(ui, "Results", rows);
  ui.space(4);
  const Recipe& current = screen.workspace.recipe();
  const std::vector<Difference> differing = differences(pinned.recipe().value_or(current), current);
  if (differing.empty())
    return ui.muted("The two recipes are the same. Change the seed or a setting: the pinned map stays.");
  drawTable(ui, "Settings", differing);
}

} // namespace snapyard::web
