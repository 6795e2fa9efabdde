#include "web/editor/workbench.hpp"

#include "core/kit/piece_geometry.hpp"
#include "core/navigation/agent.hpp"
#include "core/search/metrics.hpp"
#include "web/editor/piece_picking.hpp"
#include "web/view/map_chunks.hpp"
#include "web/view/scene_colors.hpp"
#include "web/widgets/banner.hpp"
#include "web/widgets/commands.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

constexpr int previewSlot = 3;

/// A see-through copy of the selected shape or collider, or a box round the selected connector.
Chunk selectionChunk(const Piece& piece, Part part) {
  const Pose pose = poseOf(piece, part);
  Shape shape{.frame = {pose.position, Vec3(1.1), pose.yaw}};
  if (part.kind == Part::Kind::Collider) shape.frame = piece.colliders[part.index];
  if (part.kind == Part::Kind::Zone) shape.frame = piece.zones[part.index].box;
  if (part.kind == Part::Kind::Shape) shape = piece.shapes[part.index];
  return {Vec3(0),
          {{.mesh = std::make_shared<const Mesh>(meshOf(shape)),
            .instances = {{.tint = tinted(colors::ofTone(Tone::Focus))}},
            .finish = Finish::Glass,
            .opacity = 0.22F}}};
}

} // namespace

void Workbench::handleClick(const Pane& pane, ImVec2 point) {
  const Piece* piece = editor_.piece();
  if (piece == nullptr) return;
  const Camera& camera = editor_.camera.camera();
  const Ray ray = pane.rayThrough(camera, point);
  for (std::size_t index = 0; index < piece->connectors.size(); ++index) {
    const auto at = pane.project(camera, piece->connectors[index].position);
    if (at && ImLengthSqr(*at - point) < ui_.px(18) * ui_.px(18))
      return editor_.selectPart(Part{Part::Kind::Connector, index});
  }
  if (editor_.tool != PieceEditor::Tool::PlaceConnector)
    return editor_.selectPart(pickPart(*piece, ray, editor_.showColliders));
  auto connector = connectorAt(*piece, ray, editor_.snap);
  if (!connector) return notices_.notify("Click on the piece: near a floor’s edge, or on a wall.", true);
  // A new connector takes after the selected one, so that a run of them needs setting up once.
  if (const auto part = editor_.part(); part && part->kind == Part::Kind::Connector) {
    connector->pins = piece->connectors[part->index].pins;
    connector->color = piece->connectors[part->index].color;
  }
  editor_.addConnector(*connector);
}

std::string Workbench::summaryOf() const {
  const MapFeed& feed = maps_.feed();
  if (!feed.error().empty() || !feed.generated()) return "No map yet";
  const Map& map = feed.generated()->map;
  return counted(search::structureCount(map), "piece") +
         (ui_.compact() ? "" : ", " + std::string(nameOf(map.end.reason)));
}

void Workbench::updateScene() {
  const Recipe& recipe = document_.recipe();
  const Source source{recipe.input.kit,
                      editor_.pieceIndex(),
                      editor_.part(),
                      editor_.fitted(),
                      editor_.showNavmesh ? survey_.navigationOf(editor_.pieceIndex()) : nullptr,
                      editor_.showColliders,
                      navigation::Agent::of(recipe.navigation).height};
  if (source == source_) return;
  const Generated bench(recipe, editor_.workbenchMap(), {}, maps_.kitMeshes());
  const Piece* piece = editor_.piece();
  scene_ = {.bounds = bench.bounds, .time = 2};
  std::vector<Bounds> subject = bench.framing;
  const auto add = [&](Chunk chunk) { scene_.chunks.push_back(std::make_shared<const Chunk>(std::move(chunk))); };
  if (piece != nullptr) {
    add(piecesChunk(bench, "material"));
    add(connectorsChunk(bench));
    // The figure stands on the ground beside the piece, for scale.
    const Vec3 feet(bench.bounds.low.x - 1, bench.bounds.low.y, bench.bounds.high.z + 1);
    add(figureChunk({feet, 35}, source.walkerHeight));
    scene_.bounds.include(Bounds{feet, feet + Vec3(0, source.walkerHeight, 0)});
    subject.push_back(scene_.bounds.grown(1));
    if (source.navmesh) add(navmeshChunk(*source.navmesh, 0.22F));
    if (source.colliders) add(collidersChunk(bench));
    if (source.part) add(selectionChunk(*piece, *source.part));
  }
  // The camera holds still while the pointer works on the piece.
  const bool anotherSubject = source.piece != source_.piece || source.fitted != source_.fitted || !source_.kit ||
                              source.kit->pieces.size() != source_.kit->pieces.size();
  editor_.camera.setSubject(subject.empty() ? std::vector{Bounds{Vec3(-8, 0, -8), Vec3(8, 0, 8)}} : subject,
                            source.kit != source_.kit && !ImGui::IsMouseDown(0));
  if (anotherSubject) editor_.camera.frame();
  source_ = source;
}

void Workbench::draw(ViewControls& controls, const ImRect& stage, double seconds) {
  const Pane pane{{{0, 0}, ImGui::GetIO().DisplaySize}, stage};
  handles_.interact(pane);
  if (const auto click = controls.handle(editor_.camera, pane, pane, seconds).click) handleClick(pane, *click);
  survey_.update(document_.recipe(), editor_.pieceIndex());
  updateScene();
  editor_.camera.advance(seconds, pane.lens(), surroundings_.reducedMotion);
  scene_.cutAway.headroom = cutAwayOf(look_, scene_.bounds, document_.recipe()).headroom;
  scenes_.showMain(scene_, editor_.camera.camera(), pane);
  if (const Piece* piece = editor_.piece(); piece != nullptr && !editor_.part())
    editor_.hooks().annotate(*piece, editor_.camera.camera(), pane);
  handles_.paint(pane);
}

void Workbench::drawOverlays(ImRect& stage) {
  drawPreview(stage);
  const char* hint = editor_.piece() == nullptr ? "This kit is empty. Add a piece, or drop mesh files here." : nullptr;
  if (hint == nullptr && editor_.tool == PieceEditor::Tool::PlaceConnector)
    hint = "Click near a floor’s edge, or on a wall, to put a connector there.";
  if (hint == nullptr) return;
  // The hint lies over the stage without taking from it, so that the view does not move under the pointer.
  const ImRect beside(stage.Min + ImVec2(ui_.px(ui_.compact() ? 148 : 236), 0), stage.Max);
  beginFloatingCard(ui_, "hint", beside, 440);
  ui_.text(hint, {.size = 0.94F});
  ui_.endCard();
}

void Workbench::drawPreview(const ImRect& stage) {
  const MapFeed& feed = maps_.feed();
  ui_.beginCard("preview", {stage.Min, stage.Min + ImVec2(ui_.px(ui_.compact() ? 140 : 228), 0)},
                ImVec2(ui_.px(6), ui_.px(6)));
  const ImVec2 size(Ui::room(), std::floor(Ui::room() * 0.6F));
  if (ui_.area("Preview of the map", size)) panels_.editing = false;
  const ImRect picture = GImGui->LastItemData.Rect;
  ui_.tooltip(!feed.error().empty() ? feed.error() : feed.generated() ? feed.generated()->map.end.message : "");
  const bool shown = feed.generated() && feed.error().empty();
  const Lens lens = Lens::whole(toVec2(size));
  scenes_.show(previewSlot, shown ? preview_.bare(feed, look_.coloring()) : Scene(),
               shown ? Camera().fittedTo(feed.generated()->framing, lens) : Camera(), lens, picture, ui_.px(7));
  const auto& findings = survey_.findings();
  const auto problems =
      std::count_if(findings.begin(), findings.end(), [](const Finding& finding) { return !finding.isNote(); });
  const std::string count = std::to_string(problems);
  const ButtonStyle style{.icon = problems > 0 ? icon::triangleAlert : icon::circleCheck,
                          .caption = problems > 0 ? count.c_str() : "",
                          .tooltip = "The kit check found " + counted(problems, "problem"),
                          .quiet = true};
  ui_.labelBefore(" " + summaryOf(), ui_.buttonWidth("", style), {.size = 0.9F});
  if (ui_.button("Problems", style)) {
    panels_.tab = "check";
    panels_.sheetOpen = panels_.showResults = true;
  }
  ui_.endCard();
}

} // namespace snapyard::web
