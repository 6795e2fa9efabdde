#include "core/search/metrics.hpp"

#include "core/base/error.hpp"
#include "core/geometry/disjoint_sets.hpp"
#include "core/navigation/pathfinder.hpp"
#include "core/navigation/report.hpp"

#include <algorithm>

namespace snapyard::search {
namespace {

using navigation::Report;
using Unit = Metric::Unit;

bool joinsStructure(const Map& map, const Join& join) {
  return map.pieceAt(join.a.piece).role == Role::Structure && map.pieceAt(join.b.piece).role == Role::Structure;
}

double loops(const Map& map) {
  DisjointSets joined(map.pieces.size());
  double closing = 0;
  for (const Join& join : map.joins)
    if (joinsStructure(map, join) && !joined.unite(join.a.piece, join.b.piece)) ++closing;
  return closing;
}

double deadEnds(const Map& map) {
  std::vector<int> joins(map.pieces.size());
  for (const Join& join : map.joins) {
    if (!joinsStructure(map, join)) continue;
    ++joins[join.a.piece];
    ++joins[join.b.piece];
  }
  return static_cast<double>(std::count(joins.begin(), joins.end(), 1));
}

double linkCount(const Report& report, bool twoWay) {
  const std::vector<navigation::Link>& links = report.baked.links;
  return static_cast<double>(
      std::count_if(links.begin(), links.end(), [&](const navigation::Link& link) { return link.twoWay == twoWay; }));
}

/// `Figure` is a function of the report. A map whose navigation was skipped lacks every such metric.
template <typename Figure>
Metric ofNavigation(const char* name, const char* label, const char* help, Unit unit, Figure /*figure*/) {
  return {.name = name,
          .label = label,
          .help = help,
          .unit = unit,
          .source = Metric::Source::Navigation,
          .ofMeasured = [](const MeasuredMap& measured) -> std::optional<double> {
            if (measured.navigation == nullptr || !measured.navigation->skipped.empty()) return std::nullopt;
            return Figure()(*measured.navigation);
          }};
}

std::optional<double> ifAnyFloor(const Report& report, double figure) {
  return report.surface.triangles.empty() ? std::nullopt : std::optional(figure);
}

} // namespace

const Metrics& layoutMetrics() {
  static const Metrics metrics{
      {"pieces", "Pieces", "Caps and props do not count.",
       [](const Map& map) { return static_cast<double>(structureCount(map)); }, Unit::Count},
      {"complete", "Complete", "1 if the run reached its goal, and otherwise 0.",
       [](const Map& map) { return map.end.reason == EndReason::Complete ? 1.0 : 0.0; }, Unit::Count},
      {"loops", "Loops", "How many joins could be cut without splitting the map.", loops, Unit::Count},
      {"deadEnds", "Dead ends", "Pieces that are joined to just one other.", deadEnds, Unit::Count},
      {.name = "flaws",
       .label = "Flaws",
       .help = "Pieces through each other, holes, blocked ways, locks that can be passed and keys out of reach.",
       .unit = Unit::Count,
       .source = Metric::Source::Inspection,
       .ofMeasured = [](const MeasuredMap& measured) { return std::optional<double>(measured.flaws.size()); }}};
  return metrics;
}

const Metrics& navigationMetrics() {
  static const Metrics metrics{
      ofNavigation("points", "Navigation points", "How many points measured the map: the paper's n.", Unit::Count,
                   [](const Report& report) { return static_cast<double>(report.points.size()); }),
      ofNavigation("connectivity", "Connectivity, c",
                   "The share of pairs of navigation points that can each reach the other.", Unit::Share,
                   [](const Report& report) { return report.byPoints.connectivity; }),
      ofNavigation("largestRegion", "Largest region, Ar",
                   "The share of navigation points that lie in the largest region.", Unit::Share,
                   [](const Report& report) { return report.byPoints.largestRegion; }),
      ofNavigation("regions", "Regions with points",
                   "Within a region, every place can reach every other. Small ones may hold no point.", Unit::Count,
                   [](const Report& report) { return static_cast<double>(report.byPoints.regions); }),
      ofNavigation("walkableArea", "Walkable area", "All that the walker can stand on, within reach or not.",
                   Unit::SquareMetres, [](const Report& report) { return navigation::walkableArea(report.surface); }),
      ofNavigation("longestPath", "Longest path",
                   "The way between the two places of the largest region that are furthest apart.", Unit::Metres,
                   [](const Report& report) { return ifAnyFloor(report, navigation::lengthOf(report.longestPath)); }),
      ofNavigation("heightRange", "Height range", "From the lowest floor of the largest region to its highest.",
                   Unit::Metres, [](const Report& report) { return ifAnyFloor(report, report.heightRange); }),
      ofNavigation("exposure", "Exposure", "How much of the walkable area sees a place, on average.", Unit::Share,
                   [](const Report& report) { return ifAnyFloor(report, report.exposure); }),
      ofNavigation("jumps", "Jumps", "Links across gaps and up ledges, which can be taken both ways.", Unit::Count,
                   [](const Report& report) { return linkCount(report, true); }),
      ofNavigation("drops", "Drops", "Links that lead down and cannot be taken back.", Unit::Count,
                   [](const Report& report) { return linkCount(report, false); })};
  return metrics;
}

Metrics metricsOf(const Generator& generator) {
  Metrics metrics = layoutMetrics();
  for (const Metric& own : generator.metrics)
    if (!contains(namesOf(metrics), own.name)) metrics.push_back(own);
  metrics.insert(metrics.end(), navigationMetrics().begin(), navigationMetrics().end());
  return metrics;
}

Names namesOf(const Metrics& metrics) {
  Names names;
  for (const Metric& metric : metrics) names.push_back(metric.name);
  return names;
}

std::size_t indexOf(const Metrics& metrics, std::string_view name) {
  if (name.starts_with("navigation.")) name.remove_prefix(name.find('.') + 1);
  for (std::size_t index = 0; index < metrics.size(); ++index)
    if (metrics[index].name == name) return index;
  throw InputError(unknownName("metric", name, namesOf(metrics)));
}

std::size_t structureCount(const Map& map) {
  return static_cast<std::size_t>(std::count_if(map.pieces.begin(), map.pieces.end(), [&](const Placement& placement) {
    return map.kit->pieces[placement.kind].role == Role::Structure;
  }));
}

} // namespace snapyard::search
