#include "core/search/metrics.hpp"
#include "web/panels/figures.hpp"
#include "web/panels/panels.hpp"
#include "web/view/map_chunks.hpp"
#include "web/view/scene_colors.hpp"
#include "web/view/stand_ins.hpp"

namespace snapyard::web {
namespace {

std::string duration(double milliseconds) {
  // Browsers round their clocks to a tenth of a millisecond or more.
  if (milliseconds < 0.1) return "under 0.1 ms";
  return milliseconds < 1000 ? fixed(milliseconds, milliseconds < 10 ? 1 : 0) + " ms"
                             : fixed(milliseconds / 1000, 1) + " s";
}

void drawOutcome(Ui& ui, const MapFeed& feed) {
  const Map& map = feed.generated()->map;
  const bool complete = map.end.reason == EndReason::Complete;
  const std::string verdict = std::string(complete ? icon::circleCheck : icon::triangleAlert) + " " +
                              verdicts[static_cast<std::size_t>(map.end.reason)];
  const TextStyle tone{.color = complete ? ui.palette().good : ui.palette().warning, .bold = true};
  ui.drawText(ImGui::GetCursorScreenPos() + ImVec2(Ui::room() - ui.measure(verdict, tone).x, ui.px(6)), verdict, tone);
  const search::Metrics& metrics = search::layoutMetrics();
  const double pieces = feed.figure(metrics[search::indexOf(metrics, "pieces")]).value_or(0);
  ui.text(counted(static_cast<std::int64_t>(pieces), "piece"), {.bold = true, .size = 1.5F});
  ui.muted(map.end.message, 0.94F);
}

void drawMetric(Ui& ui, const search::Metric& metric, const MapFeed& feed) {
  const std::optional<double> value = feed.figure(metric);
  ui.fact(metric.label, value ? metric.text(*value) : "…", metric.help);
}

void drawLayout(Ui& ui, const MapFeed& feed) {
  const Generated& generated = *feed.generated();
  for (const search::Metric& metric : search::metricsOf(*generated.generator)) {
    const bool aboutJoins = metric.name == "loops" || metric.name == "deadEnds";
    if (metric.unit == search::Metric::Unit::Number || (aboutJoins && !generated.map.joins.empty()))
      drawMetric(ui, metric, feed);
  }
}

void drawNavigation(Ui& ui, const MapFeed& feed) {
  const navigation::Report* report = feed.navigation().get();
  ui.heading("Navigation");
  if (report != nullptr && !report->skipped.empty())
    return ui.message(icon::triangleAlert, ui.palette().warning, report->skipped);
  if (report != nullptr && report->points.empty())
    return ui.message(icon::triangleAlert, ui.palette().warning,
                      "Nothing here can be walked on. A smaller walker, or wider floors, may help.");
  // The rows keep their places while the figures are on their way.
  const navigation::Report pending;
  const navigation::Report& shown = report != nullptr ? *report : pending;
  const auto figure = [&](const std::string& text) { return report != nullptr ? text : "…"; };
  const auto share = [&](const char* label, const char* help, double byPoints, double byArea) {
    ui.fact(label, figure(percent(byPoints)), help + ("\nExactly, by area: " + percent(byArea)));
    drawBar(ui, byPoints, byPoints >= 0.9 ? colors::reachable : ui.palette().warning);
  };
  share("Connectivity, c", "The share of pairs of navigation points that can each reach the other.",
        shown.byPoints.connectivity, shown.byArea.connectivity);
  share("Largest region, Ar", "The share of navigation points that lie in the largest region.",
        shown.byPoints.largestRegion, shown.byArea.largestRegion);
  ui.fact("Regions with points",
          figure(std::to_string(shown.byPoints.regions) + " of " + std::to_string(shown.byArea.regions)),
          "Within a region, every place can reach every other. Small ones may hold no point.");
  ui.fact("Exact c and Ar", figure(percent(shown.byArea.connectivity) + ", " + percent(shown.byArea.largestRegion)),
          "Measured by area: what the figures above tend to as the points grow in number.");
  const search::Metrics& metrics = search::navigationMetrics();
  for (const char* name : {"walkableArea", "longestPath", "heightRange", "exposure"})
    drawMetric(ui, metrics[indexOf(metrics, name)], feed);
  if (shown.baked.links.empty()) return;
  for (const char* name : {"jumps", "drops"}) drawMetric(ui, metrics[indexOf(metrics, name)], feed);
  ui.muted("Purple arcs are jumps. Orange ones that end in an arrow are one-way drops.", 0.88F);
}

void drawTimes(Ui& ui, const MapFeed& feed) {
  ui.heading("Time");
  ui.fact("Generation", duration(feed.timing().generateMs));
  ui.fact("Navmesh and metrics",
          feed.busy() ? fixed(100 * feed.progress(), 0) + "% done" : duration(feed.timing().navigationMs));
}

void drawHeatScale(Ui& ui, const navigation::Report& report) {
  constexpr int steps = 12;
  const ImVec2 at = ImGui::GetCursorScreenPos();
  const ImVec2 step(Ui::room() / (steps + 1), ui.px(8));
  for (int i = 0; i <= steps; ++i) {
    const ImVec2 corner = at + ImVec2(step.x * static_cast<float>(i), 0);
    ImGui::GetWindowDrawList()->AddRectFilled(corner, corner + step,
                                              opaque(colors::ofHeat(static_cast<double>(i) / steps)));
  }
  ImGui::Dummy(step);
  ui.fact("Hidden", "Seen by " + fixed(100 * hottestOf(report), 0) + "%");
}

void drawLook(Screen& screen) {
  Ui& ui = screen.ui;
  Workspace& workspace = screen.workspace;
  const Parameter& coloring = *workspace.look().find("coloring");
  ui.heading(coloring.label);
  if (const auto picked = ui.choices(coloring.choices, workspace.look().text("coloring"), Ui::room()))
    workspace.setLook("coloring", *picked);
  const Parameter& overlays = *workspace.look().find("overlays");
  ui.heading(overlays.label);
  if (ImGui::BeginTable("overlays", 2, ImGuiTableFlags_NoPadOuterX | ImGuiTableFlags_NoPadInnerX)) {
    for (const Choice& overlay : overlays.choices) {
      ImGui::TableNextColumn();
      if (ui.checkbox(overlay.label, workspace.shows(overlay.name), overlay.help))
        workspace.toggleOverlay(overlay.name);
    }
    ImGui::EndTable();
  }
  if (const auto& report = workspace.feed().navigation();
      report && !report->heatMap.empty() && workspace.shows("exposure"))
    drawHeatScale(ui, *report);
  if (workspace.shows("points")) ui.muted("Green dots lie in the largest region, red crosses elsewhere.", 0.88F);
  if (workspace.shows("connectors"))
    ui.muted("A connector has a stud for each pin, and an arrow while it is free.", 0.88F);
}

} // namespace

void drawResults(Screen& screen) {
  Ui& ui = screen.ui;
  const MapFeed& feed = screen.workspace.feed();
  const auto rule = [&] {
    ui.space(1);
    ImGui::Separator();
  };
  ui.beginScroll("results");
  if (const auto piece = screen.workspace.selection) {
    drawInspector(screen, *piece);
    rule();
  }
  if (const MapFeed* pinned = screen.workspace.pinned()) {
    drawComparison(screen, *pinned);
  } else if (feed.generated()) {
    drawOutcome(ui, feed);
    if (hasStandIns(screen.paneScene))
      ui.message(icon::info, ui.palette().muted,
                 "There is too much to draw, so the heaviest pieces are shown as boxes.");
    drawLayout(ui, feed);
    if (screen.ownMap()) screen.view().drawResults(screen);
    rule();
    drawNavigation(ui, feed);
  } else {
    ui.muted(feed.busy() ? "Generating…" : "There is no map.");
  }
  rule();
  drawLook(screen);
  if (feed.generated() && screen.workspace.pinned() == nullptr) {
    rule();
    drawTimes(ui, feed);
  }
  ui.endScroll();
}

} // namespace snapyard::web
