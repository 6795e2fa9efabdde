#include "web/view/current_scene.hpp"

#include "core/navigation/agent.hpp"
#include "web/view/map_chunks.hpp"
#include "web/view/mission_chunk.hpp"
#include "web/view/scene_colors.hpp"

namespace snapyard::web {

Scene CurrentScene::build() {
  const Moment* moment = playback_.moment();
  Names overlays = look_.overlays();
  // Pairings make no sense without their connectors, and the navmesh belongs to the finished map.
  if (moment != nullptr && timeline_.grain == Timeline::Grain::Decision) overlays.emplace_back("connectors");
  Scene scene = layers_.withOverlays(maps_.feed(), look_.coloring(), overlays, moment == nullptr);
  const auto& generated = maps_.feed().generated();
  if (!generated) return scene;
  scene.cutAway = cutAwayOf(look_, scene.bounds, document_.recipe());
  scene.time = static_cast<float>(timeline_.settledPieces());
  if (moment != nullptr)
    layers_.add(scene, "moment", generated, std::to_string(timeline_.step()),
                [&] { return momentChunk(*generated, *moment); });
  if (moment == nullptr && (generated->map.goal || generated->map.mission)) {
    const play::Game* game = exploration_.playthrough() != nullptr ? &exploration_.playthrough()->game() : nullptr;
    layers_.add(scene, "mission", generated, game != nullptr ? std::to_string(game->deeds()) : "",
                [&] { return missionChunk(*generated, game); });
  }
  if (const auto piece = selection_.piece(); piece && moment == nullptr)
    layers_.add(scene, "selection", generated, std::to_string(*piece), [&] {
      return highlightChunk(*generated, generated->map.pieces[*piece], colors::ofTone(Tone::Candidate));
    });
  for (std::size_t index = 0; moment == nullptr && index < selection_.highlighted().size(); ++index) {
    const std::uint32_t piece = selection_.highlighted()[index];
    layers_.add(scene, "highlight " + std::to_string(index), generated, std::to_string(piece), [&] {
      return highlightChunk(*generated, generated->map.pieces[piece], colors::ofTone(Tone::Rejected));
    });
  }
  if (const Walker* walker = exploration_.walker(); walker != nullptr && !exploration_.firstPerson)
    layers_.add(scene, "walker", maps_.feed().navigation(),
                fixed(walker->distanceWalked(), 3) + fixed(walker->heading(), 1), [&] {
                  return figureChunk({walker->position(), walker->heading()},
                                     navigation::Agent::of(document_.recipe().navigation).height,
                                     walker->distanceWalked());
                });
  return scene;
}

} // namespace snapyard::web
