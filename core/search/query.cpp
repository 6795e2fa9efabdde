#include "core/search/query.hpp"

#include "core/base/error.hpp"
#include "core/recipe/edits.hpp"

namespace snapyard::search {

bool Requirement::isMetBy(const std::optional<double>& figure) const {
  return figure && (test == Test::AtMost || *figure >= value) && (test == Test::AtLeast || *figure <= value);
}

Requirement parseRequirement(const Metrics& metrics, std::string_view text) {
  const std::size_t equals = text.find('=');
  if (equals == std::string_view::npos || equals == 0)
    throw InputError("expected METRIC>=N, METRIC<=N or METRIC=N, but found " + inQuotes(text));
  const char sign = text[equals - 1];
  const auto test = sign == '>'   ? Requirement::Test::AtLeast
                    : sign == '<' ? Requirement::Test::AtMost
                                  : Requirement::Test::Exactly;
  const std::size_t metric =
      indexOf(metrics, trim(text.substr(0, test == Requirement::Test::Exactly ? equals : equals - 1)));
  const Parameter number{.type = ValueType::Number,
                         .initial = 0.0,
                         .least = metrics[metric].unit == Metric::Unit::Number ? -1e12 : 0,
                         .most = 1e12};
  return {metric, test, std::get<double>(valueFromText(number, text.substr(equals + 1), metrics[metric].name))};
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

} // namespace snapyard::search
