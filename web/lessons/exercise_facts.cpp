#include "web/lessons/exercise_facts.hpp"

#include "core/search/sweep.hpp"

#include <numbers>

namespace snapyard::web {
namespace {

constexpr int seedCount = 100;

} // namespace

double heightOf(const Map& map) {
  Bounds bounds;
  for (const Placement& piece : map.pieces) bounds.include(piece.pose.position);
  return map.pieces.empty() ? 0 : bounds.size().y;
}

double turnsOf(const Map& map) {
  std::vector<double> turned(map.pieces.size());
  double most = 0;
  for (const auto& [a, b] : map.joins) {
    const Vec3 from = map.pieces[a.piece].pose.position - map.pieces[0].pose.position;
    const Vec3 to = map.pieces[b.piece].pose.position - map.pieces[0].pose.position;
    if (a.piece == 0 || a.piece > b.piece) continue;
    turned[b.piece] = turned[a.piece] + std::atan2(from.x * to.z - from.z * to.x, from.x * to.x + from.z * to.z);
    most = std::max(most, std::abs(turned[b.piece]));
  }
  return most / (2 * std::numbers::pi);
}

std::optional<HundredSeeds::Tally> HundredSeeds::of(Recipe recipe) {
  recipe.input.seed = 1;
  if (!asked_ || asked_->input != recipe.input) {
    asked_ = recipe;
    rows_.clear();
    busy_ = true;
    const search::Query query{.ofQualified = search::Depth::Layout};
    worker_.send({.channel = channel, .id = ++id_, .search = search::encode({query, {1, seedCount}})}, recipe);
  }
  if (rows_.size() < seedCount) return std::nullopt;
  const Names metrics = search::namesOf(search::metricsOf(*recipe.generator));
  const auto size = static_cast<std::size_t>(std::find(metrics.begin(), metrics.end(), "pieces") - metrics.begin());
  std::optional<double> fewest;
  int stalls = 0;
  for (const search::Row& row : rows_) {
    if (row.end != EndReason::Complete) {
      ++stalls;
    } else if (!fewest || row.values[size] < fewest) {
      fewest = row.values[size];
    }
  }
  return Tally{stalls, fewest.value_or(0)};
}

void HundredSeeds::receive(const Reply& reply) {
  if (reply.channel != channel || reply.id != id_) return;
  busy_ = reply.kind != Reply::Kind::Failure && reply.progress < 1;
  if (reply.kind == Reply::Kind::Failure) return;
  for (search::Row& row : search::decodeRows(reply.answer)) rows_.push_back(std::move(row));
}

} // namespace snapyard::web
