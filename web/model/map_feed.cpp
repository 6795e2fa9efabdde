#include "web/model/map_feed.hpp"

#include "core/kit/piece_geometry.hpp"
#include "core/recipe/generators.hpp"
#include "web/model/explanation.hpp"

namespace snapyard::web {

KitMeshes::KitMeshes(std::shared_ptr<const Kit> source, const KitMeshes* earlier) : kit(std::move(source)) {
  for (std::size_t kind = 0; kind < kit->pieces.size(); ++kind) {
    const Piece& piece = kit->pieces[kind];
    const Piece* before = earlier != nullptr && kind < earlier->meshes.size() ? &earlier->kit->pieces[kind] : nullptr;
    const bool same = before != nullptr && before->shapes == piece.shapes &&
                      (!piece.shapes.empty() || before->colliders == piece.colliders);
    meshes.push_back(same ? earlier->meshes[kind] : std::make_shared<const Mesh>(drawnPartOf(meshOf(piece))));
    bounds.push_back(same                               ? earlier->bounds[kind]
                     : meshes.back()->triangles.empty() ? Bounds{Vec3(0), Vec3(0)}
                                                        : meshes.back()->bounds());
  }
}

double KitMeshes::topFloorOf(std::size_t kind) const {
  return snapyard::topFloorOf(kit->pieces[kind]).value_or(bounds[kind].low.y);
}

Generated::Generated(const Recipe& recipe, Map made, Trace recorded, std::shared_ptr<const KitMeshes> kitMeshes)
    : generator(recipe.generator), input(recipe.input), map(std::move(made)), trace(std::move(recorded)),
      kit(std::move(kitMeshes)) {
  if (map.details || !trace.events().empty()) narrator = makeNarrator(recipe, map, trace);
  constexpr std::size_t mostBoxes = 2000;
  const std::size_t run = map.pieces.size() / mostBoxes + 1;
  framing.resize((map.pieces.size() + run - 1) / run);
  for (std::size_t index = 0; index < map.pieces.size(); ++index)
    framing[index / run].include(boundsOf(map.pieces[index]));
  for (const Bounds& box : framing) bounds.include(box);
}

Bounds Generated::boundsOf(const Placement& placement) const {
  return boundsAfter(kit->bounds[placement.kind], Transform(placement.pose));
}

void MapFeed::request(const Recipe& recipe) {
  // After a failure it is worth asking again: the worker may have been replaced.
  if (recipe_ && recipe_->input == recipe.input && recipe_->navigation == recipe.navigation &&
      (busy() || error_.empty()))
    return;
  recipe_ = recipe;
  send(recipe);
}

std::optional<double> MapFeed::figure(const Metric& metric) const {
  if (!generated_) return std::nullopt;
  const MeasuredMap measured{generated_->map, navigation_.get(), flaws_};
  if (metric.source == Metric::Source::Inspection && busy()) return std::nullopt;
  if (metric.source != Metric::Source::Map) return metric.valueFor(measured);
  const auto [entry, isNew] = figures_.try_emplace(metric.name);
  if (isNew && contains(search::namesOf(search::metricsOf(*generated_->generator)), metric.name))
    entry->second = metric.valueFor(measured);
  return entry->second;
}

void MapFeed::wantHeatMap(bool wanted) {
  const bool missing = wanted && !options_.heatMap && (busy() || (navigation_ && navigation_->heatMap.empty()));
  options_.heatMap = wanted;
  if (missing && recipe_) send(*recipe_);
}

void MapFeed::send(const Recipe& recipe) {
  stage_ = Job::Stage::Generating;
  progress_ = 0;
  worker_->send(channel_, ++requestId_, options_, recipe);
}

void MapFeed::receive(Reply& reply) {
  if (reply.channel != channel_ || reply.id != requestId_ || !recipe_) return;
  progress_ = reply.progress;
  switch (reply.kind) {
  case Reply::Kind::Progress:
  case Reply::Kind::Answer: break;
  case Reply::Kind::Failure: fail(reply.error); break;
  case Reply::Kind::Map:
    takeMap(*recipe_, reply);
    error_.clear();
    errorSubjects_.clear();
    stage_ = options_.navigate ? Job::Stage::Navigating : Job::Stage::Done;
    break;
  case Reply::Kind::Navigation:
    navigation_ = std::move(reply.outcome.navigation);
    flaws_ = std::move(reply.outcome.flaws);
    timing_ = reply.outcome.timing;
    stage_ = Job::Stage::Done;
    break;
  }
}

void MapFeed::takeMap(const Recipe& recipe, Reply& reply) {
  // When only the navigation settings changed, the map stays, and with it the selection and the timeline.
  if (hasRequestedMap()) return;
  Map map = reply.takeMap(recipe);
  const auto meshes = std::make_shared<const KitMeshes>(map.kit, generated_ ? generated_->kit.get() : nullptr);
  generated_ = std::make_shared<const Generated>(recipe, std::move(map), std::move(reply.outcome.trace), meshes);
  figures_.clear();
  navigation_.reset();
  flaws_ = std::move(reply.outcome.flaws);
  timing_ = reply.outcome.timing;
}

void MapFeed::fail(const std::string& message) {
  if (!busy()) return;
  Explanation explanation = explain(*recipe_, message);
  error_ = std::move(explanation.text);
  errorSubjects_ = std::move(explanation.subjects);
  stage_ = Job::Stage::Done;
}

void MapFeed::clear() {
  const std::uint32_t lastId = requestId_;
  *this = MapFeed(*worker_, channel_, options_);
  requestId_ = lastId;
}

} // namespace snapyard::web
