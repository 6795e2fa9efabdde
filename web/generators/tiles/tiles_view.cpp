#include "web/generators/tiles/tiles_view.hpp"

#include "core/base/json.hpp"
#include "core/kit/kit_json.hpp"
#include "web/generators/tiles/cell_tools.hpp"
#include "web/generators/tiles/journey.hpp"
#include "web/generators/tiles/set_editor.hpp"
#include "web/generators/tiles/tile_panels.hpp"
#include "web/widgets/banner.hpp"
#include "web/widgets/painter.hpp"

#include <utility>

namespace snapyard::web {
namespace {

using tiles::Details;
using Mode = Journey::Mode;
using Tool = CellTools::Tool;

/// A region of more cells than this is streamed like the rest of the world, and not drawn whole...
constexpr int largestDrawnInHaze = 64 * 64;
/// ...unless the camera is far enough to see all of it, and it has no more than this.
constexpr int largestDrawn = 256 * 256;

class TilesView final : public GeneratorView {
public:
  TilesView(Workspace& workspace, Ui& ui, const PanelState& panels, SceneView& scenes, const Commands& commands)
      : ui_(ui), worker_(workspace.worker), document_(workspace.document), look_(workspace.look),
        rig_(workspace.camera), timeline_(workspace.timeline), exploration_(workspace.exploration),
        maps_(workspace.maps), loader_(workspace.loader), commands_(commands),
        tileDocument_(workspace.notices, workspace.document),
        tools_(ui, workspace.camera, workspace.maps, scenes, tileDocument_, world_),
        findings_(ui, workspace.worker, workspace.document),
        setEditor_(ui, workspace.document, tileDocument_, findings_),
        journey_(ui, workspace.surroundings, workspace.worker, workspace.look, workspace.camera, workspace.timeline,
                 workspace.exploration, workspace.maps, workspace.selection, workspace.links, panels, scenes,
                 tileDocument_, world_) {}

  void drawSettings() override {
    drawSetChoice(ui_, loader_, commands_, tileDocument_);
    drawRegion(ui_, document_, rig_, tileDocument_);
    setEditor_.draw();
  }

  const char* icon() const override { return icon::hexagon; }
  PieceEditorHooks& pieceEditorHooks() override { return setEditor_; }

  void drawResults() override { drawTileResults(ui_, Details::of(maps_.ownMap()->map)); }

  void drawInspector(std::uint32_t piece) override {
    const Map& map = maps_.ownMap()->map;
    drawCellFacts(ui_, Details::of(map), Details::of(map).catalogue->set.grid.cellAt(map.pieces[piece].pose.position));
  }

  void drawOverStage(ImRect& stage) override {
    journey_.checkStillOn();
    if (exploration_.tool() != Exploration::Tool::None || maps_.pinned() != nullptr) {
      tools_.tool = Tool::None;
      return;
    }
    drawToolCard(stage);
    tools_.handleDrag(stage);
  }

  bool drawStage(ViewControls& controls, const ImRect& stage, double seconds) override {
    journey_.checkStillOn();
    if (journey_.mode() == Mode::None) return false;
    const Pane pane{{{0, 0}, ImGui::GetIO().DisplaySize}, stage};
    journey_.drawStage(controls, pane, seconds);
    if (journey_.mode() == Mode::Fly) tools_.annotate(pane);
    streaming_ = true;
    return true;
  }

  bool takeClick(const Pane& pane, ImVec2 point) override { return tools_.click(pane, point); }

  void adjustScene(Scene& scene, const Pane& /*pane*/) override {
    streaming_ = false;
    const auto map = maps_.ownMap();
    if (!map || !timeline_.atEnd()) return;
    if (Details::of(map->map).endless && maps_.pinned() == nullptr) surround(Details::of(map->map), scene);
    scene.chunks.push_back(tools_.marks());
  }

  void annotate(const Pane& pane) override {
    if (!maps_.ownMap() || !timeline_.atEnd() || exploration_.tool() == Exploration::Tool::Walk) return;
    if (streaming_) outlineRegion(pane, Details::of(maps_.ownMap()->map));
    tools_.annotate(pane);
  }

  void receive(Reply& reply) override {
    world_.receive(reply);
    findings_.receive(reply);
  }
  void workerFailed() override {
    world_.reset();
    findings_.workerFailed();
  }
  bool animating() const override { return journey_.animating(); }

  void describe(Json& view) const override {
    constexpr std::array<const char*, 4> modes{"none", "fly", "walk", "run"};
    Json& world = view["world"];
    std::size_t instances = 0;
    for (std::size_t kind = 0; streaming_ && world_.chunk() && kind < world_.chunk()->batches.size(); ++kind)
      instances += world_.chunk()->batches[kind].instances.size();
    world["loading"] = streaming_ && world_.loading();
    world["patches"] = world_.patchCount();
    world["instances"] = instances;
    if (const auto* findings = findings_.findings()) world["findings"] = findings->size();
    world["travel"] = modes[static_cast<std::size_t>(journey_.mode())];
    if (const Traveller* traveller = journey_.traveller()) {
      world["feet"] = vectorToJson(traveller->feet());
      world["fallen"] = traveller->fallen();
    }
  }

private:
  void drawToolCard(ImRect& stage) {
    const auto map = maps_.ownMap();
    const bool endless = map && Details::of(map->map).endless;
    const Banner banner(ui_, "world tools", stage, 420);
    const float width = Ui::column(5);
    bool first = true;
    const auto button = [&](const char* label, const char* caption, const char* picture, const char* help, bool on,
                            bool usable) {
      if (!std::exchange(first, false)) ImGui::SameLine();
      return ui_.button(label, {.icon = width > ui_.px(68) ? picture : nullptr,
                                .caption = caption,
                                .tooltip = help,
                                .width = width,
                                .quiet = true,
                                .on = on,
                                .disabled = !usable});
    };
    const auto travel = [&](Mode mode, const char* label, const char* picture, const char* help, bool usable) {
      if (!button(label, label, picture, help, journey_.mode() == mode, usable)) return;
      tools_.tool = Tool::None;
      journey_.mode() == mode ? journey_.stop() : journey_.start(mode);
    };
    const auto tool = [&](Tool which, const char* label, const char* caption, const char* picture, const char* help) {
      if (!button(label, caption, picture, help, tools_.tool == which, true)) return;
      if (journey_.mode() != Mode::None) journey_.stop();
      tools_.tool = tools_.tool == which ? Tool::None : which;
      timeline_.goTo(SIZE_MAX);
    };
    travel(Mode::Fly, "Fly", icon::plane, "Fly over the endless world", endless);
    travel(Mode::Walk, "Roam", icon::footprints, "Walk through the endless world", endless);
    travel(Mode::Run, "Run", icon::gamepad2,
           "Run and jump along an endless strip of square tiles, before it falls away",
           endless && !Details::of(map->map).catalogue->set.grid.hex);
    tool(Tool::Pins, "Pins", "Pins", icon::pin, "Pin tiles and groups to cells");
    tool(Tool::Path, "Find a path", "Path", icon::waypoints, "Find a path between two cells, by A*");
    if (journey_.mode() != Mode::None) journey_.drawOptions();
    if (tools_.tool != Tool::None) tools_.drawOptions();
    if (streaming_ && !world_.error().empty()) ui_.message(icon::triangleAlert, ui_.palette().bad, world_.error());
  }

  /// The endless world goes on round the region, as far as the camera can well see.
  void surround(const Details& details, Scene& scene) {
    const tiles::Catalogue& catalogue = *details.catalogue;
    const tiles::Grid& grid = catalogue.set.grid;
    // Panning moves the camera in its own plane, which over a long way would take it under the ground.
    Camera camera = rig_.camera();
    const double height = std::clamp(camera.target.y, catalogue.lowest * catalogue.set.levelHeight - 20,
                                     catalogue.highest * catalogue.set.levelHeight + 20);
    if (height != camera.target.y && !rig_.isFraming() && !rig_.moving()) {
      camera.target +=
          camera.pitch > 10 ? camera.forward() * ((height - camera.target.y) / camera.forward().y) : Vec3(0);
      camera.target.y = height;
      rig_.jumpTo(camera);
    }
    const int cells = 4 * static_cast<int>(std::min(0.14 * camera.distance / grid.size, 1e6));
    const int area = details.cells.rect.area();
    if (cells > WorldStream::widestRadius && area > largestDrawnInHaze && area <= largestDrawn) return;
    if (area > largestDrawnInHaze && !scene.chunks.empty()) scene.chunks.erase(scene.chunks.begin());
    addWorld(worker_, look_, maps_, world_,
             {grid.cellAt(camera.target), std::clamp(cells, 20, WorldStream::widestRadius),
              area > largestDrawnInHaze ? tiles::Rect{} : details.cells.rect},
             camera.target, scene);
    streaming_ = true;
  }

  void outlineRegion(const Pane& pane, const Details& details) const {
    const tiles::Rect& region = details.cells.rect;
    const tiles::Grid& grid = details.catalogue->set.grid;
    const std::array<tiles::Cell, 4> corners{
        {{0, 0}, {region.width - 1, 0}, {region.width - 1, region.depth - 1}, {0, region.depth - 1}}};
    const std::array<tiles::Cell, 4> outwards{{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}};
    std::vector<Vec3> line;
    for (std::size_t side = 0; side < 4; ++side) {
      const tiles::Cell from = corners[side] + tiles::Cell{region.x, region.z};
      const tiles::Cell to = corners[(side + 1) % 4] + tiles::Cell{region.x, region.z};
      const int steps = std::clamp(tiles::Grid().distance(from, to), 1, 64);
      for (int step = 0; step <= steps; ++step) {
        const double share = static_cast<double>(step) / steps;
        Vec3 point = glm::mix(grid.centerOf(from) + grid.centerOf(outwards[side]) / 2.0,
                              grid.centerOf(to) + grid.centerOf(outwards[(side + 1) % 4]) / 2.0, share);
        point.y =
            tools_.placeOf(details, {from.x + (to.x - from.x) * step / steps, from.z + (to.z - from.z) * step / steps})
                .y;
        line.push_back(point);
      }
    }
    line.push_back(line.front());
    Painter(ui_, rig_.camera(), pane).path(line, 0x5d6778, 0.8F);
  }

  Ui& ui_;
  WorkerLink& worker_;
  Document& document_;
  const Look& look_;
  CameraRig& rig_;
  Timeline& timeline_;
  const Exploration& exploration_;
  const Maps& maps_;
  Loader& loader_;
  const Commands& commands_;
  TileDocument tileDocument_;
  WorldStream world_;
  CellTools tools_;
  SetFindings findings_;
  SetEditor setEditor_;
  Journey journey_;
  /// Whether the last frame showed the stream.
  bool streaming_ = false;
};

} // namespace

std::unique_ptr<GeneratorView> makeTilesView(Workspace& workspace, Ui& ui, const PanelState& panels, SceneView& scenes,
                                             const Commands& commands) {
  return std::make_unique<TilesView>(workspace, ui, panels, scenes, commands);
}

} // namespace snapyard::web
