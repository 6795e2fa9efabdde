#include "core/search/search.hpp"

#include "core/inspection/inspection.hpp"
#include "core/job/job.hpp"
#include "core/navigation/agent.hpp"

#include <algorithm>

namespace snapyard::search {
namespace {

Depth firstKnownAt(const Metric& metric) {
  switch (metric.source) {
  case Metric::Source::Map: return Depth::Layout;
  case Metric::Source::Inspection: return Depth::Inspected;
  default: return Depth::Baked;
  }
}

} // namespace

Searcher::Searcher(Recipe recipe, Query query)
    : recipe_(std::move(recipe)), query_(std::move(query)), metrics_(metricsOf(*recipe_.generator)) {
  check(recipe_);
  for (const Requirement& requirement : query_.requirements)
    if (firstKnownAt(metrics_[requirement.metric]) > query_.ofQualified) query_.ofQualified = Depth::Baked;
  query_.ofQualified = std::max(query_.ofQualified, query_.ofAll);
}

Row Searcher::trySeed(std::int32_t seed) {
  return trySeed(seed, [] { return false; }).value_or(Row());
}

std::optional<Row> Searcher::trySeed(std::int32_t seed, const std::function<bool()>& stop) {
  recipe_.input.seed = seed;
  // The job's own inspection could not keep the kit's shapes from one seed to the next.
  Job job(recipe_, {.inspect = false});
  const Outcome& outcome = job.outcome();
  const Map& map = outcome.map;
  std::vector<Flaw> flaws;
  const auto finishStage = [&] {
    for (const Job::Stage stage = job.stage(); job.stage() == stage; job.advance())
      if (stop()) return false;
    return true;
  };
  const auto finishInspection = [&](inspection::Inspection&& inspection) {
    while (inspection.advance())
      if (stop()) return false;
    flaws = inspection.finish();
    return true;
  };

  if (!finishStage()) return std::nullopt;
  Row row{.seed = seed,
          .end = map.end.reason,
          .qualifies = !map.end.unsatisfied,
          .hash = hashOf(map),
          .firstPiece = map.pieces.empty() ? "" : map.pieceAt(0).name,
          .values = std::vector<std::optional<double>>(metrics_.size())};
  const auto isDone = [&] { return row.depth >= (row.qualifies ? query_.ofQualified : query_.ofAll); };
  measure({map}, Depth::Layout, row);
  if (isDone()) return row;

  if (!finishInspection(inspection::Inspection(map))) return std::nullopt;
  measure({map, nullptr, flaws}, Depth::Inspected, row);
  if (isDone()) return row;

  const auto agent = navigation::Agent::of(recipe_.navigation);
  if (!finishStage() || !finishInspection(inspection::Inspection(map, flaws, agent, *outcome.navigation)))
    return std::nullopt;
  measure({map, outcome.navigation.get(), flaws}, Depth::Baked, row);
  return row;
}

void Searcher::measure(const MeasuredMap& measured, Depth depth, Row& row) const {
  row.depth = depth;
  for (std::size_t index = 0; index < metrics_.size(); ++index)
    if (const Depth first = firstKnownAt(metrics_[index]); first <= depth && (first == depth || first != Depth::Layout))
      row.values[index] = metrics_[index].valueFor(measured);
  row.qualifies = row.qualifies && std::none_of(query_.requirements.begin(), query_.requirements.end(),
                                                [&](const Requirement& each) { return rulesOut(each, row); });
}

bool Searcher::rulesOut(const Requirement& requirement, const Row& row) const {
  const Depth first = firstKnownAt(metrics_[requirement.metric]);
  const std::optional<double>& value = row.values[requirement.metric];
  if (row.depth < first) return false;
  const bool mayGrow = first == Depth::Inspected && row.depth < query_.ofQualified;
  if (!mayGrow) return !requirement.isMetBy(value);
  return query_.screening && requirement.test != Requirement::Test::AtLeast && value > requirement.value;
}

} // namespace snapyard::search
