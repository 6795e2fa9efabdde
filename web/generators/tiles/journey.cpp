#include "web/generators/tiles/journey.hpp"

#include "web/generators/tiles/tile_document.hpp"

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

void addWorld(WorkerLink& worker, const Look& look, const Maps& maps, WorldStream& world,
              const WorldStream::Window& window, const Vec3& center, Scene& scene) {
  const auto map = maps.ownMap();
  const tiles::Catalogue& catalogue = *tiles::Details::of(map->map).catalogue;
  WorldStream::Window shown = window;
  shown.tintByKind = look.coloring() == "piece";
  world.follow(worker, map, shown);
  if (world.chunk()) scene.chunks.push_back(world.chunk());
  scene.hazeCenter = center;
  scene.hazeRadius = window.radius * catalogue.set.grid.size;
  const double lift = window.rise * window.center.x;
  scene.bounds = Bounds{center, center}.grown(scene.hazeRadius);
  scene.bounds.low.y = catalogue.lowest * catalogue.set.levelHeight + lift - 5;
  scene.bounds.high.y = catalogue.highest * catalogue.set.levelHeight + lift + 15;
}

void Journey::start(Mode mode) {
  if (mode_ == Mode::None) sharedViewBefore_ = std::exchange(links_.shareView, true);
  mode_ = mode;
  catalogue_ = tiles::Details::of(maps_.ownMap()->map).catalogue;
  lastFrame_ = ImGui::GetFrameCount();
  cruising_ = !surroundings_.reducedMotion;
  selection_.clear();
  timeline_.goTo(SIZE_MAX);
  exploration_.setTool(Exploration::Tool::None);
  exploration_.journey = mode == Mode::Fly ? Viewpoint::Fly : mode == Mode::Walk ? Viewpoint::Roam : Viewpoint::Orbit;
  if (maps_.pinned() != nullptr) maps_.setPinned(false);
  const tiles::Grid& grid = catalogue_->set.grid;
  const Camera from = rig_.goal();
  rig_.release();
  rig_.jumpTo({.target = from.target,
               .heading = mode == Mode::Run ? 90 : from.heading,
               .pitch = 27,
               .distance = 26 * grid.size});
  traveller_.reset();
  if (mode != Mode::Fly) traveller_.emplace(catalogue_, grid.cellAt(from.target), mode == Mode::Run);
  // The keys now steer, and must not press the button that was just used.
  ImGui::SetNavCursorVisible(false);
}

void Journey::startLinked() {
  const auto map = maps_.ownMap();
  if (!map || maps_.isOld() || !tiles::Details::of(map->map).endless) return;
  const auto arrival = exploration_.takeArrival(Viewpoint::Fly, Viewpoint::Roam);
  if (!arrival) return;
  start(arrival->viewpoint == Viewpoint::Fly ? Mode::Fly : Mode::Walk);
  if (!arrival->camera) return;
  const Camera& camera = *arrival->camera;
  cruising_ = false;
  rig_.jumpTo(camera);
  if (!traveller_) return;
  traveller_->standAt(camera.target - Vec3(0, eyeHeight, 0));
  rig_.ride(camera.target, true, std::nullopt);
  rig_.turnTo(camera.heading, camera.pitch);
  rig_.settle();
}

void Journey::stop() {
  if (const auto map = maps_.ownMap(); map && mode_ != Mode::Run) {
    tiles::Rect region = tiles::Details::of(map->map).cells.rect;
    const tiles::Cell here = catalogue_->set.grid.cellAt(rig_.goal().target);
    if (!region.contains(here))
      tileDocument_.setRegion({here.x - region.width / 2, here.z - region.depth / 2, region.width, region.depth});
  }
  rig_.release();
  rig_.orbit(0, Camera().pitch - rig_.goal().pitch);
  rig_.frame();
  checkStillOn();
}

void Journey::checkStillOn() {
  startLinked();
  const auto map = maps_.ownMap();
  const bool interrupted = std::exchange(lastFrame_, ImGui::GetFrameCount()) + 1 < ImGui::GetFrameCount();
  if (mode_ == Mode::None) return;
  // Space starts the timeline too, but here it belongs to jumping.
  if (!timeline_.atEnd() && !ImGui::IsKeyPressed(ImGuiKey_Space)) rig_.frame();
  if (interrupted || !exploration_.journey || !map || !tiles::Details::of(map->map).endless || rig_.isFraming() ||
      exploration_.tool() != Exploration::Tool::None) {
    mode_ = Mode::None;
    exploration_.journey.reset();
    traveller_.reset();
    links_.shareView = sharedViewBefore_;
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

void Journey::drawOptions() {
  const bool touch = ui_.theme().touch;
  const std::string where = "At " + catalogue_->set.grid.cellAt(rig_.camera().target).text() + ". ";
  const float width = Ui::column(2);
  if (mode_ == Mode::Fly) {
    ui_.text(where + (touch ? "Steer with the stick." : "Steer with W, A, S, D, and drag to turn."), {.size = 0.94F});
    if (ui_.button("Cruise", {.icon = icon::play, .tooltip = "Keep flying ahead", .width = width, .on = cruising_}))
      cruising_ = !cruising_;
  } else if (traveller_->fallen()) {
    ui_.text("You fell after " + fixed(traveller_->distance(), 0) + " m. Your best is " + fixed(best_, 0) + " m.",
             {.bold = true});
    if (ui_.button("Run again", {.icon = icon::refreshCw, .width = width, .primary = true}) ||
        ImGui::IsKeyPressed(ImGuiKey_Enter, false))
      start(Mode::Run);
  } else {
    const std::string how = touch ? "Steer with the stick." : "W, A, S, D move, and Space jumps.";
    ui_.text(mode_ == Mode::Walk
                 ? where + how
                 : fixed(traveller_->distance(), 0) + " m, at " + fixed(traveller_->speed(), 1) + " m/s. " + how,
             {.size = 0.94F});
    ui_.button("Jump", {.icon = icon::chevronUp, .width = width});
    jumpPressed_ = ImGui::IsItemActivated();
  }
  ImGui::SameLine();
  if (ui_.button("Stop", {.icon = icon::x, .tooltip = "Back to the map  (Esc)", .width = width}) ||
      (ImGui::IsKeyPressed(ImGuiKey_Escape, false) && panels_.dialog == Dialog::None))
    stop();
}

Vec3 Journey::fly(const Vec2& push, double seconds) {
  Camera camera = rig_.goal();
  const Vec3 ahead = Turn::ofDegrees(camera.heading).forward();
  const double size = catalogue_->set.grid.size;
  camera.distance = std::clamp(camera.distance, 4 * size, 60 * size);
  camera.target +=
      (Vec3(push.x, 0, push.y) + ahead * (cruising_ ? cruisingShare : 0)) * (flyingSpeed * camera.distance * seconds);
  camera.target.y = (catalogue_->lowest + catalogue_->highest) / 2.0 * catalogue_->set.levelHeight;
  rig_.jumpTo(camera);
  return camera.target + ahead * (0.2 * camera.distance);
}

Vec3 Journey::go(const Vec2& push, double seconds) {
  const bool space = !ImGui::GetIO().WantTextInput && ImGui::IsKeyPressed(ImGuiKey_Space, false);
  const bool wasPlaced = traveller_->placed();
  traveller_->advance(world_, seconds, push, std::exchange(jumpPressed_, false) || space);
  if (mode_ == Mode::Run) best_ = std::max(best_, traveller_->distance());
  if (traveller_->fallen()) {
    // From below there is nothing to see, so the view goes back up to where the run ended.
    rig_.ride(traveller_->footing(), false, std::nullopt);
    rig_.settle();
  } else if (traveller_->placed()) {
    rig_.ride(traveller_->feet() + Vec3(0, mode_ == Mode::Run ? runnerEyeHeight : eyeHeight, 0), true,
              wasPlaced ? std::nullopt : std::optional(traveller_->openHeading()));
    // Gaps are hard to judge without looking down a little.
    if (!wasPlaced && mode_ == Mode::Run) rig_.orbit(0, 16 - rig_.goal().pitch);
    // In the game the eyes must not lag, or every jump would come late.
    if (mode_ == Mode::Run) rig_.settle();
  }
  return traveller_->feet();
}

void Journey::drawStage(ViewControls& controls, const Pane& pane, double seconds) {
  // Space belongs to jumping, so the timeline stays at its end.
  timeline_.goTo(SIZE_MAX);
  const Vec2 push = controls.handle(rig_, pane, pane, seconds, true).push;
  const tiles::Grid& grid = catalogue_->set.grid;
  Scene scene;
  if (traveller_) {
    // First, so that the traveller never stands on the cells of another window.
    addWorld(worker_, look_, maps_, world_, traveller_->window(), traveller_->feet(), scene);
    scene.hazeCenter = go(push, seconds);
  } else {
    const Vec3 center = fly(push, seconds);
    const double cells = 1.2 * rig_.goal().distance / grid.size;
    addWorld(worker_, look_, maps_, world_,
             {grid.cellAt(center), std::clamp(static_cast<int>(cells), 20, WorldStream::widestRadius)}, center, scene);
  }
  rig_.advance(seconds, pane.lens(), surroundings_.reducedMotion);
  scenes_.showMain(scene, rig_.camera(), pane);
  controls.drawStick();
}

} // namespace snapyard::web
