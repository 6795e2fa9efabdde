#include "web/generators/tiles/tiles_view.hpp"

#include "core/base/json.hpp"
#include "core/kit/kit_json.hpp"
#include "web/generators/tiles/cell_tools.hpp"
#include "web/generators/tiles/journey.hpp"
#include "web/generators/tiles/set_editor.hpp"
#include "web/generators/tiles/tile_panels.hpp"
#include "web/panels/banner.hpp"
#include "web/panels/painter.hpp"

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
  void drawSettings(Screen& screen) override {
    drawSetChoice(screen, *document_.set(screen.workspace));
    drawRegion(screen);
    editor_.draw(screen);
  }

  SetEditor& editor() { return editor_; }

  void drawResults(Screen& screen) override { drawTileResults(screen, Details::of(screen.ownMap()->map)); }

  void drawInspector(Screen& screen, std::uint32_t piece) override {
    const Map& map = screen.ownMap()->map;
    drawCellFacts(screen, Details::of(map),
                  Details::of(map).catalogue->set.grid.cellAt(map.pieces[piece].pose.position));
  }

  void drawOverStage(Screen& screen, ImRect& stage) override {
    journey_.checkStillOn(screen);
    if (screen.workspace.exploration.tool() != Exploration::Tool::None || screen.workspace.pinned() != nullptr) {
      tools_.tool = Tool::None;
      return;
    }
    drawToolCard(screen, stage);
    tools_.handleDrag(screen, stage);
  }

  bool drawStage(Screen& screen, ViewControls& controls, const ImRect& stage, double seconds) override {
    journey_.checkStillOn(screen);
    if (journey_.mode() == Mode::None) return false;
    const Pane pane{{{0, 0}, ImGui::GetIO().DisplaySize}, stage};
    journey_.drawStage(screen, controls, pane, seconds);
    if (journey_.mode() == Mode::Fly) tools_.annotate(screen, pane);
    streaming_ = true;
    return true;
  }

  bool takeClick(Screen& screen, const Pane& pane, ImVec2 point) override { return tools_.click(screen, pane, point); }

  void adjustScene(Screen& screen, Scene& scene, const Pane& /*pane*/) override {
    streaming_ = false;
    const auto map = screen.ownMap();
    if (!map || !screen.workspace.timeline.atEnd()) return;
    if (Details::of(map->map).endless && screen.workspace.pinned() == nullptr)
      surround(screen, Details::of(map->map), scene);
    scene.chunks.push_back(tools_.marks(screen));
  }

  void annotate(Screen& screen, const Pane& pane) override {
    const Workspace& workspace = screen.workspace;
    if (!screen.ownMap() || !workspace.timeline.atEnd() || workspace.exploration.tool() == Exploration::Tool::Walk)
      return;
    if (streaming_) outlineRegion(screen, pane, Details::of(screen.ownMap()->map));
    tools_.annotate(screen, pane);
  }

  void receive(Screen& /*screen*/, Reply& reply) override { world_.receive(reply); }
  void workerFailed() override { world_.reset(); }
  bool animating() const override { return journey_.animating(); }

  void describe(const Screen& /*screen*/, Json& view) const override {
    constexpr std::array<const char*, 4> modes{"none", "fly", "walk", "run"};
    Json& world = view["world"];
    std::size_t instances = 0;
    for (std::size_t kind = 0; streaming_ && world_.chunk() && kind < world_.chunk()->batches.size(); ++kind)
      instances += world_.chunk()->batches[kind].instances.size();
    world["loading"] = streaming_ && world_.loading();
    world["patches"] = world_.patchCount();
    world["instances"] = instances;
    world["travel"] = modes[static_cast<std::size_t>(journey_.mode())];
    if (const Traveller* traveller = journey_.traveller()) {
      world["feet"] = vectorToJson(traveller->feet());
      world["fallen"] = traveller->fallen();
    }
  }

private:
  void drawToolCard(Screen& screen, ImRect& stage) {
    Ui& ui = screen.ui;
    const auto map = screen.ownMap();
    const bool endless = map && Details::of(map->map).endless;
    const Banner banner(ui, "world tools", stage, 420);
    const float width = Ui::column(5);
    bool first = true;
    const auto button = [&](const char* label, const char* caption, const char* picture, const char* help, bool on,
                            bool usable) {
      if (!std::exchange(first, false)) ImGui::SameLine();
      return ui.button(label, {.icon = width > ui.px(68) ? picture : nullptr,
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
      journey_.mode() == mode ? journey_.stop(screen) : journey_.start(screen, mode);
    };
    const auto tool = [&](Tool which, const char* label, const char* caption, const char* picture, const char* help) {
      if (!button(label, caption, picture, help, tools_.tool == which, true)) return;
      if (journey_.mode() != Mode::None) journey_.stop(screen);
      tools_.tool = tools_.tool == which ? Tool::None : which;
      screen.workspace.timeline.goTo(SIZE_MAX);
    };
    travel(Mode::Fly, "Fly", icon::plane, "Fly over the endless world", endless);
    travel(Mode::Walk, "Roam", icon::footprints, "Walk through the endless world", endless);
    travel(Mode::Run, "Run", icon::gamepad2,
           "Run and jump along an endless strip of square tiles, before it falls away",
           endless && !Details::of(map->map).catalogue->set.grid.hex);
    tool(Tool::Pins, "Pins", "Pins", icon::pin, "Pin tiles and groups to cells");
    tool(Tool::Path, "Find a path", "Path", icon::waypoints, "Find a path between two cells, by A*");
    if (journey_.mode() != Mode::None) journey_.drawOptions(screen);
    if (tools_.tool != Tool::None) tools_.drawOptions(screen);
    if (streaming_ && !world_.error().empty()) ui.message(icon::triangleAlert, ui.palette().bad, world_.error());
  }

  /// The endless world goes on round the region, as far as the camera can well see.
  void surround(Screen& screen, const Details& details, Scene& scene) {
    CameraRig& rig = screen.workspace.camera;
    const tiles::Catalogue& catalogue = *details.catalogue;
    const tiles::Grid& grid = catalogue.set.grid;
    // Panning moves the camera in its own plane, which over a long way would take it under the ground.
    Camera camera = rig.camera();
    const double height = std::clamp(camera.target.y, catalogue.lowest * catalogue.set.levelHeight - 20,
                                     catalogue.highest * catalogue.set.levelHeight + 20);
    if (height != camera.target.y && !rig.isFraming() && !rig.moving()) {
      camera.target +=
          camera.pitch > 10 ? camera.forward() * ((height - camera.target.y) / camera.forward().y) : Vec3(0);
      camera.target.y = height;
      rig.jumpTo(camera);
    }
    const int cells = 4 * static_cast<int>(std::min(0.14 * camera.distance / grid.size, 1e6));
    const int area = details.cells.rect.area();
    if (cells > WorldStream::widestRadius && area > largestDrawnInHaze && area <= largestDrawn) return;
    if (area > largestDrawnInHaze && !scene.chunks.empty()) scene.chunks.erase(scene.chunks.begin());
    addWorld(screen, world_,
             {grid.cellAt(camera.target), std::clamp(cells, 20, WorldStream::widestRadius),
              area > largestDrawnInHaze ? tiles::Rect{} : details.cells.rect},
             camera.target, scene);
    streaming_ = true;
  }

  void outlineRegion(Screen& screen, const Pane& pane, const Details& details) const {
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
    Painter(screen, pane).path(line, 0x5d6778, 0.8F);
  }

  TileDocument document_;
  WorldStream world_;
  CellTools tools_{document_, world_};
  SetEditor editor_{document_};
  Journey journey_{world_};
  /// Whether the last frame showed the stream.
  bool streaming_ = false;
};

} // namespace

std::unique_ptr<GeneratorView> makeTilesView() { return std::make_unique<TilesView>(); }

void drawTileOfPiece(Screen& screen, const Piece& piece) {
  static_cast<TilesView&>(screen.view()).editor().drawTileOf(screen, piece);
}

void annotateTileOfPiece(Screen& screen, const Piece& piece, const Pane& pane) {
  static_cast<TilesView&>(screen.view()).editor().annotateTileOf(screen, piece, pane);
}

} // namespace snapyard::web
