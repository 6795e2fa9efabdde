#include "core/search/search.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/job/job.hpp"
#include "core/recipe/edits.hpp"

#include <algorithm>

namespace snapyard::search {
namespace {

struct Metric {
  const char* name;
  /// One of the two.
  double (*ofMap)(const Map&);
  double (*ofNavigation)(const navigation::Report&) = nullptr;
};

double deadEnds(const Map& map) {
  std::vector<int> joins(map.pieces.size());
  for (const Join& join : map.joins) {
    ++joins[join.a.piece];
    ++joins[join.b.piece];
  }
  return static_cast<double>(std::count(joins.begin(), joins.end(), 1));
}

constexpr std::array<Metric, 9> metrics{{
    {"pieces", [](const Map& map) { return static_cast<double>(map.pieces.size()); }},
    {"complete", [](const Map& map) { return map.end.reason == EndReason::Complete ? 1.0 : 0.0; }},
    {"loops", [](const Map& map) { return static_cast<double>(map.joins.size() + 1 - map.pieces.size()); }},
    {"deadEnds", deadEnds},
    {"points", nullptr, [](const navigation::Report& report) { return static_cast<double>(report.points.size()); }},
    {"connectivity", nullptr, [](const navigation::Report& report) { return report.byPoints.connectivity; }},
    {"largestRegion", nullptr, [](const navigation::Report& report) { return report.byPoints.largestRegion; }},
    {"regions", nullptr, [](const navigation::Report& report) { return static_cast<double>(report.byPoints.regions); }},
    {"walkableArea", nullptr,
     [](const navigation::Report& report) { return navigation::walkableArea(report.surface); }},
}};

/// Rounded as the map's JSON has it, so that a figure read from there can be asked for. Nothing if it is not known.
std::optional<double> valueOf(const Metric& metric, const Outcome& outcome) {
  if (metric.ofMap != nullptr) return metric.ofMap(outcome.map);
  if (!outcome.navigation || !outcome.navigation->skipped.empty()) return std::nullopt;
  return std::floor(metric.ofNavigation(*outcome.navigation) * 1e6 + 0.5) / 1e6;
}

bool meets(const Outcome& outcome, const Requirement& requirement) {
  const std::optional<double> value = valueOf(metrics[requirement.metric], outcome);
  if (!value) return false;
  if (requirement.test == Requirement::Test::Exactly) return *value == requirement.value;
  return requirement.test == Requirement::Test::AtLeast ? *value >= requirement.value : *value <= requirement.value;
}

bool needsNavigation(const Requirement& requirement) { return metrics[requirement.metric].ofMap == nullptr; }

} // namespace

Names metricNames() {
  Names names;
  for (const Metric& metric : metrics) names.emplace_back(metric.name);
  return names;
}

Requirement parseRequirement(std::string_view text) {
  const std::size_t equals = text.find('=');
  if (equals == std::string_view::npos || equals == 0)
    throw InputError("expected METRIC>=N, METRIC<=N or METRIC=N, but found " + inQuotes(text));
  const char sign = text[equals - 1];
  const auto test = sign == '>'   ? Requirement::Test::AtLeast
                    : sign == '<' ? Requirement::Test::AtMost
                                  : Requirement::Test::Exactly;
  std::string name(trim(text.substr(0, test == Requirement::Test::Exactly ? equals : equals - 1)));
  if (name.starts_with("navigation.")) name.erase(0, name.find('.') + 1);
  const Names names = metricNames();
  if (!contains(names, name)) throw InputError(unknownName("metric", name, names));
  const Parameter number{.type = ValueType::Number, .initial = 0.0, .least = 0, .most = 1e12};
  return {static_cast<std::size_t>(std::find(names.begin(), names.end(), name) - names.begin()), test,
          std::get<double>(valueFromText(number, text.substr(equals + 1), name))};
}

SeedRange parseSeedRange(std::string_view text) {
  const std::size_t dots = text.find("..");
  if (dots == std::string_view::npos) throw InputError("expected a range like 1..100, but found " + inQuotes(text));
  const auto seedOf = [](std::string_view part) {
    return static_cast<std::int32_t>(std::get<double>(valueFromText(seedParameter(), part, "")));
  };
  const SeedRange range{seedOf(text.substr(0, dots)), seedOf(text.substr(dots + 2))};
  if (range.first > range.last) throw InputError("the first seed of " + inQuotes(text) + " is past the last");
  return range;
}

std::optional<std::string> trySeed(Recipe recipe, std::int32_t seed, const std::vector<Requirement>& requirements,
                                   bool alwaysNavigate) {
  recipe.input.seed = seed;
  Job job(std::move(recipe),
          {.navigate = alwaysNavigate || std::any_of(requirements.begin(), requirements.end(), needsNavigation)});
  while (job.stage() == Job::Stage::Generating) job.advance();
  if (job.outcome().map.end.unsatisfied) return std::nullopt;
  for (const Requirement& requirement : requirements)
    if (!needsNavigation(requirement) && !meets(job.outcome(), requirement)) return std::nullopt;
  const Outcome outcome = job.finish();
  for (const Requirement& requirement : requirements)
    if (!meets(outcome, requirement)) return std::nullopt;
  Json line;
  line["seed"] = seed;
  line["hash"] = hashOf(outcome.map);
  for (const Metric& metric : metrics)
    if (const auto value = valueOf(metric, outcome)) line[metric.name] = jsonNumber(*value);
  return compactJson(line);
}

} // namespace snapyard::search
