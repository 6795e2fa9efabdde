#include "web/view/map_scene.hpp"

#include "web/view/map_chunks.hpp"
#include "web/view/scene_colors.hpp"

namespace snapyard::web {

void MapScene::add(Scene& scene, const std::string& layer, const std::shared_ptr<const void>& source,
                   const std::string& variant, const std::function<Chunk()>& make) {
  Cached& cached = layers_[layer];
  if (cached.source != source || cached.variant != variant) cached = {source, variant, std::make_shared<Chunk>(make())};
  scene.chunks.push_back(cached.chunk);
}

Scene MapScene::mapWithOverlays(const MapFeed& feed, const Settings& look, bool withNavigation) {
  const auto& generated = feed.generated();
  if (!generated) return {};
  Scene scene{.bounds = generated->bounds, .time = static_cast<float>(generated->map.pieces.size())};
  const auto overlay = [&](const std::string& name, const auto& source, const auto& make) {
    if (source && contains(*look.nameList("overlays"), name))
      add(scene, name, source, "", [&] { return make(*source); });
  };
  const std::string& coloring = look.text("coloring");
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

Scene MapScene::finished(const MapFeed& feed, const Settings& look) { return mapWithOverlays(feed, look, true); }

Scene MapScene::current(const Workspace& workspace) {
  const Moment* moment = workspace.moment();
  Settings look = workspace.look();
  // Pairings make no sense without their connectors, and the navmesh belongs to the finished map.
  if (moment != nullptr && workspace.timeline.grain == Timeline::Grain::Decision) {
    Names overlays = *look.nameList("overlays");
    overlays.emplace_back("connectors");
    look.set("overlays", overlays);
  }
  Scene scene = mapWithOverlays(workspace.feed(), look, moment == nullptr);
  const auto& generated = workspace.feed().generated();
  if (!generated) return scene;
  scene.time = static_cast<float>(workspace.visiblePieces());
  if (moment != nullptr)
    add(scene, "moment", generated, std::to_string(workspace.timeline.step()),
        [&] { return momentChunk(*generated, *moment); });
  if (const auto piece = workspace.selection; piece && moment == nullptr)
    add(scene, "selection", generated, std::to_string(*piece),
        [&] { return highlightChunk(*generated, generated->map.pieces[*piece], colors::ofTone(Tone::Candidate)); });
  if (const Walker* walker = workspace.exploration.walker(); walker != nullptr && !workspace.exploration.firstPerson)
    add(scene, "walker", workspace.feed().navigation(),
        fixed(walker->distanceWalked(), 3) + fixed(walker->heading(), 1), [&] {
          return figureChunk({walker->position(), walker->heading()},
                             workspace.recipe().navigation.number("agentHeight"), walker->distanceWalked());
        });
  return scene;
}

std::optional<Hit> pick(const Generated& generated, std::uint32_t pieceCount, const Ray& ray) {
  std::optional<Hit> hit;
  double nearest = std::numeric_limits<double>::infinity();
  for (std::uint32_t piece = 0; piece < pieceCount; ++piece) {
    const Placement& placement = generated.map.pieces[piece];
    const Transform transform(placement.pose);
    const Ray local{transform.toLocal(ray.origin), transform.turn.inverse()(ray.direction)};
    if (!meets(local, generated.kit->bounds[placement.kind])) continue;
    const auto met = intersect(local, *generated.kit->meshes[placement.kind]);
    if (!met || met->distance >= nearest) continue;
    nearest = met->distance;
    hit = {piece, ray.origin + ray.direction * nearest};
  }
  return hit;
}

} // namespace snapyard::web
