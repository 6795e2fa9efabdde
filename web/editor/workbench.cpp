#include "web/editor/workbench.hpp"

#include "core/kit/piece_geometry.hpp"
#include "core/recipe/tile_sets.hpp"
#include "core/search/metrics.hpp"
#include "web/editor/piece_picking.hpp"
#include "web/generators/tiles/set_editor.hpp"
#include "web/panels/banner.hpp"
#include "web/panels/commands.hpp"
#include "web/panels/view_controls.hpp"
#include "web/view/map_chunks.hpp"
#include "web/view/scene_colors.hpp"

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

void handleClick(Screen& screen, const Pane& pane, ImVec2 point) {
  PieceEditor& editor = screen.editor;
  const Piece* piece = editor.piece();
  if (piece == nullptr) return;
  const Camera& camera = editor.camera.camera();
  const Ray ray = pane.rayThrough(camera, point);
  for (std::size_t index = 0; index < piece->connectors.size(); ++index) {
    const auto at = pane.project(camera, piece->connectors[index].position);
    if (at && ImLengthSqr(*at - point) < screen.ui.px(18) * screen.ui.px(18))
      return editor.selectPart(Part{Part::Kind::Connector, index});
  }
  if (editor.tool != PieceEditor::Tool::PlaceConnector)
    return editor.selectPart(pickPart(*piece, ray, editor.showColliders));
  auto connector = connectorAt(*piece, ray, editor.snap);
  if (!connector) return screen.workspace.notify("Click on the piece: near a floor’s edge, or on a wall.", true);
  // A new connector takes after the selected one, so that a run of them needs setting up once.
  if (const auto part = editor.part(); part && part->kind == Part::Kind::Connector) {
    connector->pins = piece->connectors[part->index].pins;
    connector->color = piece->connectors[part->index].color;
  }
  editor.addConnector(*connector);
}

std::string summaryOf(const Screen& screen) {
  const MapFeed& feed = screen.workspace.feed();
  if (!feed.error().empty() || !feed.generated()) return "No map yet";
  const Map& map = feed.generated()->map;
  return counted(search::structureCount(map), "piece") +
         (screen.compact ? "" : ", " + std::string(nameOf(map.end.reason)));
}

} // namespace

void Workbench::updateScene(Screen& screen) {
  PieceEditor& editor = screen.editor;
  const Recipe& recipe = screen.workspace.recipe();
  const Source source{recipe.input.kit,
                      editor.pieceIndex(),
                      editor.part(),
                      editor.fitted(),
                      editor.showNavmesh ? screen.survey.navigationOf(editor.pieceIndex()) : nullptr,
                      editor.showColliders,
                      recipe.navigation.number("agentHeight")};
  if (source == source_) return;
  const Generated bench(recipe, workbenchMap(editor, recipe), {}, screen.workspace.kitMeshes());
  const Piece* piece = editor.piece();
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
  editor.camera.setSubject(subject.empty() ? std::vector{Bounds{Vec3(-8, 0, -8), Vec3(8, 0, 8)}} : subject,
                           source.kit != source_.kit && !ImGui::IsMouseDown(0));
  if (anotherSubject) editor.camera.frame();
  source_ = source;
}

void Workbench::draw(Screen& screen, ViewControls& controls, const ImRect& stage, double seconds) {
  CameraRig& rig = screen.editor.camera;
  const Pane pane{{{0, 0}, ImGui::GetIO().DisplaySize}, stage};
  handles_.interact(screen, pane);
  if (const auto click = controls.handle(screen, pane, pane, seconds).click) handleClick(screen, pane, *click);
  screen.workspace.advance(seconds);
  screen.survey.update(screen.workspace.recipe(), screen.editor.pieceIndex());
  updateScene(screen);
  rig.advance(seconds, pane.lens(), screen.workspace.surroundings.reducedMotion);
  screen.showMainScene(scene_, pane);
  if (const Piece* piece = screen.editor.piece();
      piece != nullptr && !screen.editor.part() && hasTileSet(screen.workspace.recipe()))
    annotateTileOfPiece(screen, *piece, pane);
  handles_.paint(screen, pane);
}

void Workbench::drawOverlays(Screen& screen, ImRect& stage) {
  drawPreview(screen, stage);
  const char* hint =
      screen.editor.piece() == nullptr ? "This kit is empty. Add a piece, or drop mesh files here." : nullptr;
  if (hint == nullptr && screen.editor.tool == PieceEditor::Tool::PlaceConnector)
    hint = "Click near a floor’s edge, or on a wall, to put a connector there.";
  if (hint == nullptr) return;
  // The hint lies over the stage without taking from it, so that the view does not move under the pointer.
  ImRect beside(stage.Min + ImVec2(screen.ui.px(screen.compact ? 148 : 236), 0), stage.Max);
  const Banner banner(screen.ui, "hint", beside, 440);
  screen.ui.text(hint, {.size = 0.94F});
}

void Workbench::drawPreview(Screen& screen, const ImRect& stage) {
  Ui& ui = screen.ui;
  const MapFeed& feed = screen.workspace.feed();
  ui.beginCard("preview", {stage.Min, stage.Min + ImVec2(ui.px(screen.compact ? 140 : 228), 0)},
               ImVec2(ui.px(6), ui.px(6)));
  const ImVec2 size(Ui::room(), std::floor(Ui::room() * 0.6F));
  if (ui.area("Preview of the map", size)) screen.setEditing(false);
  const ImRect picture = GImGui->LastItemData.Rect;
  ui.tooltip(!feed.error().empty() ? feed.error() : feed.generated() ? feed.generated()->map.end.message : "");
  const bool shown = feed.generated() && feed.error().empty();
  const Lens lens = Lens::whole(toVec2(size));
  Settings look = screen.workspace.look();
  look.set("overlays", Names{});
  screen.showScene(previewSlot, shown ? preview_.finished(feed, look) : Scene(),
                   shown ? Camera().fittedTo(feed.generated()->framing, lens) : Camera(), lens, picture, ui.px(7));
  const auto& findings = screen.survey.findings();
  const auto problems =
      std::count_if(findings.begin(), findings.end(), [](const Finding& finding) { return !finding.isNote(); });
  const std::string count = std::to_string(problems);
  const ButtonStyle style{.icon = problems > 0 ? icon::triangleAlert : icon::circleCheck,
                          .caption = problems > 0 ? count.c_str() : "",
                          .tooltip = "The kit check found " + counted(problems, "problem"),
                          .quiet = true};
  ui.labelBefore(" " + summaryOf(screen), ui.buttonWidth("", style), {.size = 0.9F});
  if (ui.button("Problems", style)) {
    screen.tab = "check";
    screen.sheetOpen = screen.showResults = true;
  }
  ui.endCard();
}

} // namespace snapyard::web
