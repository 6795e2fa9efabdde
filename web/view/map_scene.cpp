#include "web/view/map_scene.hpp"

#include "core/navigation/agent.hpp"
#include "web/view/map_chunks.hpp"
#include "web/view/scene_colors.hpp"

namespace snapyard::web {

void MapScene::add(Scene& scene, const std::string& layer, const std::shared_ptr<const void>& source,
                   const std::string& variant, const std::function<Chunk()>& make) {
  Cached& cached = layers_[layer];
  if (cached.source != source || cached.variant != variant) cached = {source, variant, std::make_shared<Chunk>(make())};
  scene.chunks.push_back(cached.chunk);
}

Scene MapScene::withOverlays(const MapFeed& feed, const std::string& coloring, const Names& overlays,
                             bool withNavigation) {
  const auto& generated = feed.generated();
  if (!generated) return {};
  Scene scene{.bounds = generated->bounds, .time = static_cast<float>(generated->map.pieces.size())};
  const auto overlay = [&](const std::string& name, const auto& source, const auto& make) {
    if (source && contains(overlays, name)) add(scene, name, source, "", [&] { return make(*source); });
  };
  add(scene, "pieces", generated, coloring, [&] { return piecesChunk(*generated, coloring); });
  overlay("connectors", generated, connectorsChunk);
  if (withNavigation) {
    const auto& report = feed.navigation();
    if (report && !report->heatMap.empty()) overlay("exposure", report, heatChunk);
    if (report && !report->baked.links.empty()) add(scene, "links", report, "", [&] { return linksChunk(*report); });
    overlay("points", feed.navigation(), pointsChunk);
    overlay("navmesh", feed.navigation(), [](const navigation::Report& report) { return navmeshChunk(report, 0.42F); });
  }
  overlay("colliders", generated, collidersChunk);
  return scene;
}

std::optional<Hit> pick(const Generated& generated, std::uint32_t pieceCount, const Ray& ray, const CutAway& cut) {
  std::optional<Hit> hit;
  double nearest = std::numeric_limits<double>::infinity();
  for (std::uint32_t piece = 0; piece < pieceCount; ++piece) {
    const Placement& placement = generated.map.pieces[piece];
    const Transform transform(placement.pose);
    const double top =
        std::min(cut.height, placement.pose.position.y + generated.kit->topFloorOf(placement.kind) + cut.headroom);
    const double skipped = ray.origin.y > top && ray.direction.y < 0 ? (top - ray.origin.y) / ray.direction.y : 0;
    const Ray local{transform.toLocal(ray.origin + ray.direction * skipped), transform.turn.inverse()(ray.direction)};
    if (!meets(local, generated.kit->bounds[placement.kind])) continue;
    const auto met = intersect(local, *generated.kit->meshes[placement.kind]);
    if (!met || skipped + met->distance >= nearest || ray.origin.y + ray.direction.y * (skipped + met->distance) > top)
      continue;
    nearest = skipped + met->distance;
    hit = {piece, ray.origin + ray.direction * nearest};
  }
  return hit;
}

CutAway cutAwayOf(const Look& look, const Bounds& bounds, const Recipe& recipe) {
  CutAway cut;
  if (look.cutAway() > 0) cut.height = bounds.high.y - bounds.size().y * look.cutAway() / 100;
  if (look.hidesRoofs()) cut.headroom = navigation::Agent::of(recipe.navigation).height;
  return cut;
}

} // namespace snapyard::web
