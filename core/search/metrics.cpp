#include "core/search/metrics.hpp"

#include "core/base/error.hpp"
#include "core/geometry/disjoint_sets.hpp"
#include "core/geometry/json_text.hpp"
#include "core/navigation/pathfinder.hpp"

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

template <bool TwoWay> double linkCount(const Report& report) {
  const std::vector<navigation::Link>& links = report.baked.links;
  return static_cast<double>(
      std::count_if(links.begin(), links.end(), [](const navigation::Link& link) { return link.twoWay == TwoWay; }));
}

} // namespace

std::optional<double> Metric::valueFor(const Map& map, const Report* report) const {
  if (!needsNavigation()) return ofMap(map) ? std::optional(asWritten(*ofMap(map))) : std::nullopt;
  if (report == nullptr || !report->skipped.empty()) return std::nullopt;
  return asWritten(ofNavigation(*report));
}

std::string Metric::text(double value) const {
  switch (unit) {
  case Unit::Share: return fixed(100 * value, value == 1 || value == 0 ? 0 : 1) + "%";
  case Unit::Metres: return fixed(value, value < 100 ? 1 : 0) + " m";
  case Unit::SquareMetres: return fixed(value, 0) + " m²";
  default: return shortDecimal(value, 2);
  }
}

const Metrics& layoutMetrics() {
  static const Metrics metrics{
      {"pieces", "Pieces", "Caps and props do not count.", Unit::Count,
       [](const Map& map) { return static_cast<double>(structureCount(map)); }},
      {"complete", "Complete", "1 if the run reached its goal, and otherwise 0.", Unit::Count,
       [](const Map& map) { return map.end.reason == EndReason::Complete ? 1.0 : 0.0; }},
      {"loops", "Loops", "How many joins could be cut without splitting the map.", Unit::Count, loops},
      {"deadEnds", "Dead ends", "Pieces that are joined to just one other.", Unit::Count, deadEnds}};
  return metrics;
}

const Metrics& navigationMetrics() {
  static const Metrics metrics{
      {"points", "Navigation points", "How many points measured the map: the paper's n.", Unit::Count, nullptr,
       [](const Report& report) { return static_cast<double>(report.points.size()); }},
      {"connectivity", "Connectivity, c", "The share of pairs of navigation points that can each reach the other.",
       Unit::Share, nullptr, [](const Report& report) { return report.byPoints.connectivity; }},
      {"largestRegion", "Largest region, Ar", "The share of navigation points that lie in the largest region.",
       Unit::Share, nullptr, [](const Report& report) { return report.byPoints.largestRegion; }},
      {"regions", "Regions with points",
       "Within a region, every place can reach every other. Small ones may hold no point.", Unit::Count, nullptr,
       [](const Report& report) { return static_cast<double>(report.byPoints.regions); }},
      {"walkableArea", "Walkable area", "All that the walker can stand on, within reach or not.", Unit::SquareMetres,
       nullptr, [](const Report& report) { return navigation::walkableArea(report.surface); }},
      {"longestPath", "Longest path", "The way between the two places of the largest region that are furthest apart.",
       Unit::Metres, nullptr, [](const Report& report) { return navigation::lengthOf(report.longestPath); }},
      {"heightRange", "Height range", "From the lowest floor of the largest region to its highest.", Unit::Metres,
       nullptr, [](const Report& report) { return report.heightRange; }},
      {"exposure", "Exposure", "How much of the walkable area sees a place, on average.", Unit::Share, nullptr,
       [](const Report& report) { return report.exposure; }},
      {"jumps", "Jumps", "Links across gaps and up ledges, which can be taken both ways.", Unit::Count, nullptr,
       linkCount<true>},
      {"drops", "Drops", "Links that lead down and cannot be taken back.", Unit::Count, nullptr, linkCount<false>}};
  return metrics;
}

Metrics metricsOf(const Generator& generator) {
  Metrics metrics = layoutMetrics();
  for (const MapMetric& own : generator.metrics)
    if (!contains(namesOf(metrics), own.name))
      metrics.push_back({own.name, own.label, own.help, Unit::Number, own.ofMap});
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
