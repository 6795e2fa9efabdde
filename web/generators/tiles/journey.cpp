#include "web/generators/tiles/journey.hpp"

#include "web/generators/tiles/tile_document.hpp"
#include "web/panels/view_controls.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::web {
namespace {

constexpr double eyeHeight = 1.65;
constexpr double runnerEyeHeight = 2.3;
/// For each second, as a share of the camera's distance.
constexpr double flyingSpeed = 0.55;
constexpr double cruisingShare = 0.3;

} // namespace

void addWorld(Screen& screen, WorldStream& world, const WorldStream::Window& window, const Vec3& center, Scene& scene) {
  const auto map = screen.ownMap();
  const tiles::Catalogue& catalogue = *tiles::Details::of(map->map).catalogue;
  WorldStream::Window shown = window;
  shown.tintByKind = screen.workspace.look().text("coloring") == "piece";
  world.follow(screen.workspace.worker, map, shown);
  if (world.chunk()) scene.chunks.push_back(world.chunk());
  scene.hazeCenter = center;
  scene.hazeRadius = window.radius * catalogue.set.grid.size;
  const double lift = window.rise * window.center.x;
  scene.bounds = Bounds{center, center}.grown(scene.hazeRadius);
  scene.bounds.low.y = catalogue.lowest * catalogue.set.levelHeight + lift - 5;
  scene.bounds.high.y = catalogue.highest * catalogue.set.levelHeight + lift + 15;
}

void Journey::start(Screen& screen, Mode mode) {
  Workspace& workspace = screen.workspace;
  CameraRig& rig = workspace.camera;
  if (mode_ == Mode::None) sharedViewBefore_ = std::exchange(screen.shareView, true);
  mode_ = mode;
  catalogue_ = tiles::Details::of(screen.ownMap()->map).catalogue;
  lastFrame_ = ImGui::GetFrameCount();
  cruising_ = !workspace.surroundings.reducedMotion;
  workspace.selection.reset();
  workspace.exploration.setTool(Exploration::Tool::None);
  if (workspace.pinned() != nullptr) workspace.setPinned(false);
  const tiles::Grid& grid = catalogue_->set.grid;
  const Camera from = rig.goal();
  rig.release();
  rig.jumpTo({.target = from.target,
              .heading = mode == Mode::Run ? 90 : from.heading,
              .pitch = 27,
              .distance = 26 * grid.size});
  traveller_.reset();
  if (mode != Mode::Fly) traveller_.emplace(catalogue_, grid.cellAt(from.target), mode == Mode::Run);
  // The keys now steer, and must not press the button that was just used.
  ImGui::SetNavCursorVisible(false);
}

void Journey::stop(Screen& screen) {
  CameraRig& rig = screen.workspace.camera;
  if (const auto map = screen.ownMap(); map && mode_ != Mode::Run) {
    tiles::Rect region = tiles::Details::of(map->map).cells.rect;
    const tiles::Cell here = catalogue_->set.grid.cellAt(rig.goal().target);
    if (!region.contains(here))
      TileDocument::setRegion(screen.workspace,
                              {here.x - region.width / 2, here.z - region.depth / 2, region.width, region.depth});
  }
  rig.release();
  rig.orbit(0, Camera().pitch - rig.goal().pitch);
  rig.frame();
  checkStillOn(screen);
}

void Journey::checkStillOn(Screen& screen) {
  const Workspace& workspace = screen.workspace;
  const auto map = screen.ownMap();
  const bool interrupted = std::exchange(lastFrame_, ImGui::GetFrameCount()) + 1 < ImGui::GetFrameCount();
  if (mode_ == Mode::None) return;
  if (interrupted || !map || !tiles::Details::of(map->map).endless || workspace.camera.isFraming() ||
      workspace.exploration.tool() != Exploration::Tool::None) {
    mode_ = Mode::None;
    traveller_.reset();
    screen.shareView = sharedViewBefore_;
  } else if (tiles::Details::of(map->map).catalogue != catalogue_) {
    // Another map: the ground may have changed under the traveller's feet.
    catalogue_ = tiles::Details::of(map->map).catalogue;
    if (traveller_)
      traveller_.emplace(catalogue_, catalogue_->set.grid.cellAt(Vec3(traveller_->feet())), mode_ == Mode::Run);
  }
}

bool Journey::animating() const {
  if (mode_ == Mode::Fly) return cruising_;
  return traveller_ && traveller_->placed() && !traveller_->fallen() &&
         (traveller_->distance() > 0 || !traveller_->grounded()) && (mode_ == Mode::Run || !traveller_->grounded());
}

void Journey::drawOptions(Screen& screen) {
  Ui& ui = screen.ui;
  const bool touch = ui.theme().touch;
  const std::string where = "At " + catalogue_->set.grid.cellAt(screen.rig().camera().target).text() + ". ";
  const float width = Ui::column(2);
  if (mode_ == Mode::Fly) {
    ui.text(where + (touch ? "Steer with the stick." : "Steer with W, A, S, D, and drag to turn."), {.size = 0.94F});
    if (ui.button("Cruise", {.icon = icon::play, .tooltip = "Keep flying ahead", .width = width, .on = cruising_}))
      cruising_ = !cruising_;
  } else if (traveller_->fallen()) {
    ui.text("You fell after " + fixed(traveller_->distance(), 0) + " m. Your best is " + fixed(best_, 0) + " m.",
            {.bold = true});
    if (ui.button("Run again", {.icon = icon::refreshCw, .width = width, .primary = true}) ||
        ImGui::IsKeyPressed(ImGuiKey_Enter, false))
      start(screen, Mode::Run);
  } else {
    const std::string how = touch ? "Steer with the stick." : "W, A, S, D move, and Space jumps.";
    ui.text(mode_ == Mode::Walk
                ? where + how
                : fixed(traveller_->distance(), 0) + " m, at " + fixed(traveller_->speed(), 1) + " m/s. " + how,
            {.size = 0.94F});
    ui.button("Jump", {.icon = icon::chevronUp, .width = width});
    jumpPressed_ = ImGui::IsItemActivated();
  }
  ImGui::SameLine();
  if (ui.button("Stop", {.icon = icon::x, .tooltip = "Back to the map  (Esc)", .width = width}) ||
      (ImGui::IsKeyPressed(ImGuiKey_Escape, false) && screen.dialog == Dialog::None))
    stop(screen);
}

Vec3 Journey::fly(Screen& screen, const Vec2& push, double seconds) {
  CameraRig& rig = screen.workspace.camera;
  Camera camera = rig.goal();
  const Vec3 ahead = Turn::ofDegrees(camera.heading).forward();
  const double size = catalogue_->set.grid.size;
  camera.distance = std::clamp(camera.distance, 4 * size, 60 * size);
  camera.target +=
      (Vec3(push.x, 0, push.y) + ahead * (cruising_ ? cruisingShare : 0)) * (flyingSpeed * camera.distance * seconds);
  camera.target.y = (catalogue_->lowest + catalogue_->highest) / 2.0 * catalogue_->set.levelHeight;
  rig.jumpTo(camera);
  return camera.target + ahead * (0.2 * camera.distance);
}

Vec3 Journey::go(Screen& screen, const Vec2& push, double seconds) {
  const bool space = !ImGui::GetIO().WantTextInput && ImGui::IsKeyPressed(ImGuiKey_Space, false);
  const bool wasPlaced = traveller_->placed();
  traveller_->advance(world_, seconds, push, std::exchange(jumpPressed_, false) || space);
  if (mode_ == Mode::Run) best_ = std::max(best_, traveller_->distance());
  CameraRig& rig = screen.workspace.camera;
  if (traveller_->placed()) {
    rig.ride(traveller_->feet() + Vec3(0, mode_ == Mode::Run ? runnerEyeHeight : eyeHeight, 0), true,
             wasPlaced ? std::nullopt : std::optional(traveller_->openHeading()));
    // Gaps are hard to judge without looking down a little.
    if (!wasPlaced && mode_ == Mode::Run) rig.orbit(0, 16 - rig.goal().pitch);
    // In the game the eyes must not lag, or every jump would come late.
    if (mode_ == Mode::Run) rig.settle();
  }
  return traveller_->feet();
}

void Journey::drawStage(Screen& screen, ViewControls& controls, const Pane& pane, double seconds) {
  Workspace& workspace = screen.workspace;
  // Space belongs to jumping, so the timeline stays at its end.
  workspace.timeline.goTo(SIZE_MAX);
  workspace.notice.secondsLeft = std::max(0.0, workspace.notice.secondsLeft - seconds);
  const Vec2 push = controls.handle(screen, pane, pane, seconds, true).push;
  const tiles::Grid& grid = catalogue_->set.grid;
  Scene scene;
  if (traveller_) {
    // First, so that the traveller never stands on the cells of another window.
    addWorld(screen, world_, traveller_->window(), traveller_->feet(), scene);
    scene.hazeCenter = go(screen, push, seconds);
  } else {
    const Vec3 center = fly(screen, push, seconds);
    const double cells = 1.2 * workspace.camera.goal().distance / grid.size;
    addWorld(screen, world_, {grid.cellAt(center), std::clamp(static_cast<int>(cells), 20, WorldStream::widestRadius)},
             center, scene);
  }
  workspace.camera.advance(seconds, pane.lens(), workspace.surroundings.reducedMotion);
  screen.showMainScene(scene, pane);
  controls.drawStick(screen);
}

} // namespace snapyard::web
