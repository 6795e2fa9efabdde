#include "web/model/map_feed.hpp"

#include "core/base/json.hpp"
#include "core/kit/piece_geometry.hpp"
#include "core/recipe/recipe_json.hpp"

namespace snapyard::web {

KitMeshes::KitMeshes(const Kit& kit) {
  for (const Piece& piece : kit.pieces) {
    meshes.push_back(std::make_shared<const Mesh>(meshOf(piece)));
    bounds.push_back(meshes.back()->positions.empty() ? Bounds{Vec3(0), Vec3(0)} : meshes.back()->bounds());
  }
}

Generated::Generated(const Recipe& recipe, Map made, Trace recorded, std::shared_ptr<const KitMeshes> kitMeshes)
    : input(recipe.input), map(std::move(made)), trace(std::move(recorded)), kit(std::move(kitMeshes)) {
  map.kit = input.kit;
  narrator = recipe.generator->narrate(input, map, trace);
  for (const Placement& placement : map.pieces) bounds.include(boundsOf(placement));
}

Bounds Generated::boundsOf(const Placement& placement) const {
  const Bounds& own = kit->bounds[placement.kind];
  return OrientedBox::of({own.center(), own.size()}).moved(Transform(placement.pose)).bounds();
}

void MapFeed::request(const Recipe& recipe) {
  if (recipe_ && recipe_->input == recipe.input && recipe_->navigation == recipe.navigation) return;
  recipe_ = recipe;
  stage_ = Job::Stage::Generating;
  progress_ = 0;
  host_->sendToWorker(encode(Request{channel_, ++requestId_, options_, compactJson(recipeToJson(recipe))}));
}

void MapFeed::receive(Reply& reply) {
  if (reply.channel != channel_ || reply.id != requestId_ || !recipe_) return;
  progress_ = reply.progress;
  switch (reply.kind) {
  case Reply::Kind::Progress: break;
  case Reply::Kind::Failure: fail(reply.error); break;
  case Reply::Kind::Map:
    takeMap(*recipe_, reply.outcome);
    error_.clear();
    stage_ = options_.navigate ? Job::Stage::Navigating : Job::Stage::Done;
    break;
  case Reply::Kind::Navigation:
    navigation_ = std::move(reply.outcome.navigation);
    timing_ = reply.outcome.timing;
    stage_ = Job::Stage::Done;
    break;
  }
}

void MapFeed::takeMap(const Recipe& recipe, Outcome& outcome) {
  // When only the navigation settings changed, the map stays, and with it the selection and the timeline.
  if (hasRequestedMap()) return;
  const bool sameKit = generated_ && generated_->input.kit == recipe.input.kit;
  generated_ =
      std::make_shared<const Generated>(recipe, std::move(outcome.map), std::move(outcome.trace),
                                        sameKit ? generated_->kit : std::make_shared<KitMeshes>(*recipe.input.kit));
  navigation_.reset();
  timing_ = outcome.timing;
}

void MapFeed::fail(const std::string& message) {
  if (!busy()) return;
  error_ = message;
  stage_ = Job::Stage::Done;
}

void MapFeed::clear() {
  const std::uint32_t lastId = requestId_;
  *this = MapFeed(*host_, channel_, options_);
  requestId_ = lastId;
}

} // namespace snapyard::web
