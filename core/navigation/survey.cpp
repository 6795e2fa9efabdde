#include "core/navigation/survey.hpp"

#include "core/navigation/exposure.hpp"
#include "core/navigation/link_finder.hpp"
#include "core/navigation/pathfinder.hpp"

namespace snapyard::navigation {
namespace {

constexpr double eyeShare = 0.9;

double heightRangeOf(const Surface& surface) {
  Bounds bounds;
  for (const auto& [corners, region] : surface.triangles)
    if (region == 0)
      for (const glm::vec3& corner : corners) bounds.include(corner);
  // Floats leave noise in heights that are round numbers.
  return bounds.empty() ? 0 : std::floor(bounds.size().y * 1000 + 0.5) / 1000;
}

} // namespace

Survey::Survey(const Map& map, const Agent& agent, bool withHeatMap, const Report* earlier)
    : map_(map), agent_(agent), last_(withHeatMap ? Stage::Heating : Stage::Measuring) {
  if (earlier == nullptr) return;
  report_ = *earlier;
  stage_ = withHeatMap && report_.heatMap.empty() ? Stage::Heating : Stage::Done;
}

Survey::~Survey() = default;

bool Survey::advance() {
  constexpr std::array stages{&Survey::bakeMesh, &Survey::findLinks, &Survey::measureSurface, &Survey::mapHeat};
  if (stage_ == Stage::Done) return false;
  try {
    const auto index = static_cast<std::size_t>(stage_);
    if (!(this->*stages[index])()) stage_ = stage_ == last_ ? Stage::Done : static_cast<Stage>(index + 1);
  } catch (const TooLarge& error) {
    report_ = {.skipped = error.what()};
    stage_ = Stage::Done;
  }
  return stage_ != Stage::Done;
}

double Survey::progress() const {
  const double stages = 1 + (agent_.leaps() ? 1 : 0) + (last_ == Stage::Heating ? 1 : 0);
  if (stage_ == Stage::Baking) return bake_ ? bake_->progress() / stages : 0;
  if (stage_ == Stage::Heating) return (stages - 1 + (heatMapper_ ? heatMapper_->progress() : 0)) / stages;
  return stage_ == Stage::Done ? 1 : (1 + (linkFinder_ ? linkFinder_->progress() : 0)) / stages;
}

const Obstacles& Survey::obstacles() {
  if (!obstacles_) obstacles_ = std::make_unique<Obstacles>(map_);
  return *obstacles_;
}

bool Survey::bakeMesh() {
  if (!bake_) bake_.emplace(map_, agent_);
  if (bake_->advance()) return true;
  report_.baked = bake_->takeMesh();
  bake_.reset();
  return false;
}

bool Survey::findLinks() {
  if (!agent_.leaps()) return false;
  if (!linkFinder_) linkFinder_ = std::make_unique<LinkFinder>(report_.baked, obstacles(), agent_);
  if (linkFinder_->advance()) return true;
  report_.baked.links = linkFinder_->takeLinks();
  return false;
}

bool Survey::measureSurface() {
  const Pathfinder paths(report_.baked);
  std::vector<std::uint32_t> regions;
  report_.surface = surfaceOf(paths.graph(), regions);
  std::erase_if(report_.baked.links, [&](const Link& link) {
    return regions[link.fromPolygon] == noRegion || regions[link.toPolygon] == noRegion;
  });
  if (report_.surface.triangles.empty()) return false;
  report_.longestPath = paths.longestPath(regions);
  report_.heightRange = heightRangeOf(report_.surface);
  report_.exposure = meanExposure(report_.surface, obstacles(), eyeShare * agent_.height);
  return false;
}

bool Survey::mapHeat() {
  if (report_.surface.triangles.empty()) return false;
  if (!heatMapper_) heatMapper_ = std::make_unique<HeatMapper>(report_.surface, obstacles(), eyeShare * agent_.height);
  if (heatMapper_->advance()) return true;
  report_.heatMap = heatMapper_->takePatches();
  return false;
}

} // namespace snapyard::navigation
