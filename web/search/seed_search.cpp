#include "web/search/seed_search.hpp"

#include "core/base/json.hpp"
#include "core/recipe/recipe_json.hpp"
#include "core/search/row_text.hpp"
#include "core/search/sweep.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::web {
namespace {

/// Each worker holds the kit and a navmesh of its own.
constexpr int mostWorkers = 16;

} // namespace

void SeedSearch::start(const Recipe& recipe, const search::Query& query, search::SeedRange seeds) {
  clear();
  recipe_ = recipe;
  query_ = query;
  seeds_ = seeds;
  workers_ = static_cast<int>(std::min<std::int64_t>(std::clamp(host_.cores(), 1, mostWorkers), seeds.count()));
  Request request{.channel = channel, .id = ++id_, .recipeJson = compactJson(recipeToJson(recipe))};
  for (int worker = 0; worker < workers_; ++worker) {
    request.search = search::encode({query, {seeds.first + worker, seeds.last}, workers_});
    host_.startSearchWorker(encode(request));
  }
}

void SeedSearch::cancel() {
  if (std::exchange(workers_, 0) > 0) host_.stopSearchWorkers();
}

void SeedSearch::clear() {
  cancel();
  recipe_.reset();
  rows_.clear();
  found_ = 0;
  error_.clear();
  ++version_;
}

void SeedSearch::fail(const std::string& message) {
  if (!running()) return;
  cancel();
  error_ = message;
  host_.announce(message);
}

void SeedSearch::receive(const Reply& reply) {
  if (reply.channel != channel || reply.id != id_ || !running()) return;
  if (reply.kind == Reply::Kind::Failure) return fail(reply.error);
  for (search::Row& row : search::decodeRows(reply.answer)) {
    found_ += row.qualifies ? 1 : 0;
    rows_.push_back(std::move(row));
  }
  ++version_;
  if (reply.progress < 1 || --workers_ > 0) return;
  host_.stopSearchWorkers();
  host_.announce("The search is over. " + summary() + ".");
}

void SeedSearch::follow(const Recipe& recipe, const Names& ignored) {
  if (!recipe_) return;
  const Settings& settings = recipe.input.settings;
  const auto differs = [&](const Parameter& parameter) {
    return !contains(ignored, parameter.name) &&
           settings.value(parameter.name) != recipe_->input.settings.value(parameter.name);
  };
  if (recipe_->generator != recipe.generator || recipe_->input.kit != recipe.input.kit ||
      recipe_->navigation != recipe.navigation ||
      std::any_of(settings.parameters().begin(), settings.parameters().end(), differs))
    clear();
}

std::string SeedSearch::summary() const {
  return std::to_string(found_) + " of " + counted(static_cast<std::int64_t>(rows_.size()), "seed") +
         (found_ == 1 ? " qualifies" : " qualify");
}

std::vector<search::Row> SeedSearch::best(std::size_t metric, bool highest, std::size_t count) const {
  std::vector<search::Row> top;
  const auto rank = [&](const search::Row& row) {
    return std::pair{row.values[metric].value_or(0) * (highest ? -1 : 1), row.seed};
  };
  for (const search::Row& row : rows_) {
    if (!row.qualifies || !row.values[metric] || (top.size() == count && rank(top.back()) < rank(row))) continue;
    top.insert(std::find_if(top.begin(), top.end(), [&](const search::Row& other) { return rank(row) < rank(other); }),
               row);
    if (top.size() > count) top.pop_back();
  }
  return top;
}

std::string SeedSearch::csv() const {
  if (!recipe_) return "";
  Names lines(static_cast<std::size_t>(seeds_.count()));
  for (const search::Row& row : rows_) lines[static_cast<std::size_t>(row.seed - seeds_.first)] = search::csvLine(row);
  return search::csvHeader(search::metricsOf(*recipe_->generator)) + join(lines, "");
}

} // namespace snapyard::web
