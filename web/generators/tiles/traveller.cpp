#include "web/generators/tiles/traveller.hpp"

#include <cmath>

namespace snapyard::web {
namespace {

/// Metres and seconds.
constexpr double gravity = 18;
constexpr double jumpSpeed = 7.6;
constexpr double stepHeight = 0.55;
constexpr double bodyRadius = 0.35;
constexpr double longestStep = 1.0 / 90;
constexpr double grace = 0.13;
constexpr double risePerCell = 0.16;
constexpr double fatalDepth = 9;
constexpr Vec3 down{0, -1, 0};

} // namespace

Traveller::Traveller(std::shared_ptr<const tiles::Catalogue> catalogue, tiles::Cell near, bool running)
    : catalogue_(std::move(catalogue)), running_(running),
      feet_(catalogue_->set.grid.centerOf(running ? tiles::Cell{2, stripWidth / 2} : near)) {}

double Traveller::speed() const { return running_ ? 8 + 0.12 * elapsed_ : 6; }

WorldStream::Window Traveller::window() const {
  const tiles::Grid& grid = catalogue_->set.grid;
  WorldStream::Window window{grid.cellAt(feet_), 26};
  if (!running_) return window;
  window.only = {grid.cellAt({tailX_, 0, 0}).x, 0, 200, stripWidth};
  window.rise = risePerCell;
  return window;
}

std::optional<double> Traveller::headingFrom(const WorldStream& world, const Vec3& eyes) const {
  std::optional<double> best;
  double most = 1.2 * catalogue_->set.grid.size;
  for (int heading = 0; heading < 360; heading += 30) {
    const double room = world.distanceAlong({eyes, Turn::ofDegrees(heading).forward()}).value_or(1e9);
    if (room < 1.1) return std::nullopt;
    if (room > most) best = heading;
    most = std::max(most, room);
  }
  return best;
}

/// The middle of the nearest cell that has a floor at its own level, and nothing above it.
bool Traveller::findFooting(const WorldStream& world) {
  const tiles::Grid& grid = catalogue_->set.grid;
  for (int radius = 0; radius < 20 && !world.loading(); ++radius) {
    const tiles::Rect ring = tiles::Rect::around(grid.cellAt(feet_), radius);
    for (int index = 0; index < ring.area(); ++index) {
      const tiles::Cell cell = ring.cellAt(index);
      const tiles::Variant* layers = world.at(cell);
      if (layers == nullptr || ring.grown(-1).contains(cell)) continue;
      const double floor =
          catalogue_->variants[layers[0]].elevation * catalogue_->set.levelHeight + window().rise * cell.x;
      const Vec3 above = grid.centerOf(cell) + Vec3(0.01, floor + 50, 0.02);
      const auto drop = world.distanceAlong({above, down});
      // Further out, any surface will do.
      if (!drop || (radius < 10 && (*drop < 49.7 || *drop > 50.05))) continue;
      const auto heading = running_ ? openHeading_ : headingFrom(world, above + down * (*drop - 1.5));
      if (!heading && radius < 10) continue;
      openHeading_ = heading.value_or(openHeading_);
      feet_ = footing_ = above + down * *drop;
      startX_ = furthest_ = feet_.x;
      upwards_ = 0;
      return true;
    }
  }
  return false;
}

void Traveller::advance(const WorldStream& world, double seconds, const Vec2& push, bool jump) {
  placed_ = placed_ || findFooting(world);
  if (!placed_ || fallen_) return;
  if (jump) jumpWithin_ = grace + seconds;
  const int steps = static_cast<int>(std::ceil(seconds / longestStep));
  for (int done = 0; done < steps; ++done) step(world, seconds / steps, push);
  const tiles::TileSet& set = catalogue_->set;
  if (feet_.y > catalogue_->lowest * set.levelHeight + window().rise * feet_.x / set.grid.size - fatalDepth) return;
  fallen_ = running_;
  placed_ = running_;
}

void Traveller::step(const WorldStream& world, double seconds, const Vec2& push) {
  if (running_ && (elapsed_ > 0 || push != Vec2(0))) {
    elapsed_ += seconds;
    tailX_ = std::max(tailX_ + (speed() - 5) * seconds, feet_.x - 40);
  }
  const Vec3 knee(0, stepHeight, 0);
  // Each axis by itself, so that it slides along walls. It waits at the edge of what is loaded.
  for (const Vec3& stride : {Vec3(push.x, 0, 0) * (speed() * seconds), Vec3(0, 0, push.y) * (speed() * seconds)}) {
    if (stride == Vec3(0) || world.at(catalogue_->set.grid.cellAt(feet_ + stride)) == nullptr) continue;
    if (world.distanceAlong({feet_ + knee, glm::normalize(stride)}).value_or(1e9) > bodyRadius + glm::length(stride))
      feet_ += stride;
  }
  if (world.at(catalogue_->set.grid.cellAt(feet_)) == nullptr) return;
  if (jumpWithin_ > 0 && airborneFor_ < grace && upwards_ <= 0) {
    upwards_ = jumpSpeed;
    jumpWithin_ = 0;
  }
  jumpWithin_ -= seconds;
  const double floor = feet_.y + stepHeight - world.distanceAlong({feet_ + knee, down}).value_or(1e9);
  upwards_ -= gravity * seconds;
  feet_.y += upwards_ * seconds;
  airborneFor_ += seconds;
  if (feet_.y > floor || upwards_ > 0) return;
  feet_.y = floor;
  footing_ = feet_;
  upwards_ = airborneFor_ = 0;
  furthest_ = std::max(furthest_, feet_.x);
}

} // namespace snapyard::web
