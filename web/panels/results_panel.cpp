#include "web/panels/results_panel.hpp"

#include "core/search/metrics.hpp"
#include "web/panels/comparison.hpp"
#include "web/panels/look_controls.hpp"
#include "web/view/scene_colors.hpp"
#include "web/view/stand_ins.hpp"
#include "web/widgets/figures.hpp"

namespace snapyard::web {
namespace {

constexpr float oldMapAlpha = 0.45F;

std::string duration(double milliseconds) {
  // Browsers round their clocks to a tenth of a millisecond or more.
  if (milliseconds < 0.1) return "under 0.1 ms";
  return milliseconds < 1000 ? fixed(milliseconds, milliseconds < 10 ? 1 : 0) + " ms"
                             : fixed(milliseconds / 1000, 1) + " s";
}

void drawMetric(Ui& ui, const Metric& metric, const MapFeed& feed) {
  const std::optional<double> value = feed.figure(metric);
  ui.fact(metric.label, value ? metric.text(*value) : feed.busy() ? "…" : "none", metric.help);
}

void drawLayout(Ui& ui, const MapFeed& feed) {
  const Generated& generated = *feed.generated();
  for (const Metric& metric : search::metricsOf(*generated.generator)) {
    const bool aboutJoins = metric.name == "loops" || metric.name == "deadEnds";
    if (metric.name == "pieces" || metric.unit == Metric::Unit::Number || (aboutJoins && !generated.map.joins.empty()))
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
    drawMetric(ui, metrics[search::indexOf(metrics, name)], feed);
  if (shown.baked.links.empty()) return;
  for (const char* name : {"jumps", "drops"}) drawMetric(ui, metrics[search::indexOf(metrics, name)], feed);
  ui.muted("Purple arcs are jumps. Orange ones that end in an arrow are one-way drops.", 0.88F);
}

void drawTimes(Ui& ui, const MapFeed& feed) {
  ui.heading("Time");
  ui.fact("Generation", duration(feed.timing().generateMs));
  ui.fact("Navmesh and metrics",
          feed.busy() ? fixed(100 * feed.progress(), 0) + "% done" : duration(feed.timing().navigationMs));
  ui.fact("Inspection", feed.busy() ? "…" : duration(feed.timing().inspectionMs));
}

} // namespace

void ResultsPanel::draw() {
  const MapFeed& feed = maps_.feed();
  const auto rule = [&] {
    ui_.space(1);
    ImGui::Separator();
  };
  ui_.beginScroll("results");
  if (const auto piece = selection_.piece()) {
    inspector_.draw(*piece);
    rule();
  }
  if (const MapFeed* pinned = maps_.pinned()) {
    drawComparison(ui_, document_, maps_, *pinned);
  } else if (feed.generated()) {
    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, ImGui::GetStyle().Alpha * (maps_.isOld() ? oldMapAlpha : 1));
    verdict_.draw();
    rule();
    if (hasStandIns(scenes_.main().scene))
      ui_.message(icon::info, ui_.palette().muted,
                  "There is too much to draw, so the heaviest pieces are shown as boxes.");
    drawLayout(ui_, feed);
    if (maps_.ownMap()) views_.current().drawResults();
    rule();
    drawNavigation(ui_, feed);
    ImGui::PopStyleVar();
  } else {
    ui_.muted(feed.busy() ? "Generating…" : "There is no map.");
  }
  rule();
  drawLookControls(ui_, look_, maps_);
  if (feed.generated() && maps_.pinned() == nullptr) {
    rule();
    drawTimes(ui_, feed);
  }
  ui_.endScroll();
}

} // namespace snapyard::web
