#include "web/panels/comparison.hpp"

#include "core/recipe/edits.hpp"
#include "core/search/metrics.hpp"

namespace snapyard::web {
namespace {

/// A pinned map may come from a generator that lacks the metric.
std::string figureOf(const MapFeed& feed, const std::string& name) {
  if (!feed.generated()) return "…";
  const Map& map = feed.generated()->map;
  if (name == "complete") return std::string(nameOf(map.end.reason));
  for (const Metric& metric : search::metricsOf(*feed.generated()->generator))
    if (const auto value = metric.name == name ? feed.figure(metric) : std::nullopt) return metric.text(*value);
  return feed.busy() ? "…" : "none";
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

void drawComparison(Ui& ui, const Document& document, const Maps& maps, const MapFeed& pinned) {
  constexpr std::array<std::pair<const char*, const char*>, 12> figures{{{"Pieces", "pieces"},
                                                                         {"Run", "complete"},
                                                                         {"Flaws", "flaws"},
                                                                         {"Loops", "loops"},
                                                                         {"Dead ends", "deadEnds"},
                                                                         {"c", "connectivity"},
                                                                         {"Ar", "largestRegion"},
                                                                         {"Regions", "regions"},
                                                                         {"Area", "walkableArea"},
                                                                         {"Longest path", "longestPath"},
                                                                         {"Height range", "heightRange"},
                                                                         {"Exposure", "exposure"}}};
  std::vector<Difference> rows;
  rows.reserve(figures.size());
  for (const auto& [label, name] : figures)
    rows.push_back({label, figureOf(pinned, name), figureOf(maps.feed(), name)});
  drawTable(ui, "Results", rows);
  ui.space(4);
  const Recipe& current = document.recipe();
  const std::vector<Difference> differing = differences(pinned.recipe().value_or(current), current);
  if (differing.empty())
    return ui.muted("The two recipes are the same. Change the seed or a setting: the pinned map stays.");
  drawTable(ui, "Settings", differing);
}

} // namespace snapyard::web
