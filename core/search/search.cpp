#include "core/search/search.hpp"

#include "core/geometry/json_text.hpp"

#include <algorithm>

namespace snapyard::search {
namespace {

/// What is allowed for the screening's own error: in a share, and as a part of an area.
constexpr double shareMargin = 0.04;
constexpr double areaMargin = 0.15;
/// And for the luck of the navigation points, in standard errors.
constexpr double luckMargin = 4;

} // namespace

bool isScreened(const Metric& metric) {
  return metric.name == "connectivity" || metric.name == "largestRegion" || metric.name == "walkableArea";
}

Searcher::Searcher(Recipe recipe, Query query)
    : recipe_(std::move(recipe)), query_(std::move(query)), metrics_(metricsOf(*recipe_.generator)),
      screening_(recipe_.input.kit, navigation::Agent::of(recipe_.navigation)) {
  check(recipe_);
}

Row Searcher::trySeed(std::int32_t seed) {
  recipe_.input.seed = seed;
  Job job(recipe_, {});
  while (job.stage() == Job::Stage::Generating) job.advance();
  const Map& map = job.outcome().map;
  Row row{.seed = seed,
          .end = map.end.reason,
          .qualifies = !map.end.unsatisfied,
          .hash = hashOf(map),
          .firstPiece = map.pieces.empty() ? "" : map.pieceAt(0).name};
  for (const Metric& metric : metrics_) row.values.push_back(metric.valueFor(map, nullptr));
  judge(row);

  const auto required = [&](const auto& test) {
    return std::any_of(query_.requirements.begin(), query_.requirements.end(),
                       [&](const Requirement& requirement) { return test(metrics_[requirement.metric]); });
  };
  const Depth ofQualified = required(std::mem_fn(&Metric::needsNavigation)) ? Depth::Baked : query_.ofQualified;
  const auto wanted = [&] { return row.qualifies ? std::max(ofQualified, query_.ofAll) : query_.ofAll; };
  const bool useful = query_.screensAll || wanted() == Depth::Screened || (row.qualifies && required(isScreened));
  if (query_.screening && query_.ofAll != Depth::Baked && useful) {
    screen(map, row);
    judge(row);
  }
  if (row.depth >= wanted()) return row;

  const Outcome outcome = job.finish();
  row.depth = Depth::Baked;
  for (std::size_t index = 0; index < metrics_.size(); ++index)
    if (metrics_[index].needsNavigation())
      row.values[index] = metrics_[index].valueFor(outcome.map, outcome.navigation.get());
  judge(row);
  return row;
}

void Searcher::screen(const Map& map, Row& row) {
  std::optional<navigation::Surface> surface = screening_.estimate(map);
  if (!surface) return;
  navigation::Report estimate{.surface = std::move(*surface)};
  estimate.byPoints = navigation::measureByArea(estimate.surface);
  row.depth = Depth::Screened;
  for (std::size_t index = 0; index < metrics_.size(); ++index)
    if (isScreened(metrics_[index])) row.values[index] = metrics_[index].valueFor(map, &estimate);
}

void Searcher::judge(Row& row) const {
  for (const Requirement& requirement : query_.requirements) {
    const Metric& metric = metrics_[requirement.metric];
    const std::optional<double>& value = row.values[requirement.metric];
    const bool estimated = row.depth == Depth::Screened && metric.needsNavigation();
    if (value ? !requirement.isMetBy(*value, estimated ? marginOf(metric, *value, requirement.value) : 0)
              : row.depth == Depth::Baked)
      row.qualifies = false;
  }
}

double Searcher::marginOf(const Metric& metric, double estimate, double required) const {
  if (metric.unit != Metric::Unit::Share) return areaMargin * estimate + 1;
  const double share = std::clamp(0.5, std::min(estimate, required), std::max(estimate, required));
  const double points = recipe_.navigation.number("points");
  const double margin = shareMargin + luckMargin * std::sqrt(share * (1 - share) / points) + 1 / points;
  // c is near the square of A_r, and so moves up to twice as far.
  return metric.name == "connectivity" ? 2 * margin : margin;
}

} // namespace snapyard::search
