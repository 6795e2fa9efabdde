#include "core/generators/tiles/walkability.hpp"

#include "core/generators/tiles/barriers.hpp"

#include <algorithm>

namespace snapyard::tiles {

const Portals& Walkability::portalsOf(const Variant* cell) {
  const std::span layers(cell, std::find(cell, cell + catalogue_.layers, noVariant));
  Stack stack;
  stack.fill({-1, -1});
  for (std::size_t layer = 0; layer < layers.size(); ++layer)
    stack[layer] = {catalogue_.variants[cell[layer]].tile, catalogue_.variants[cell[layer]].turn};
  const auto [entry, isNew] = known_.try_emplace(stack);
  if (!isNew) return entry->second;

  std::vector<Placement> placements;
  pieces_.stack(layers, Vec3(0), [&](const Placement& placement) { placements.push_back(placement); });
  Gates gates;
  for (const Variant variant : layers) gates &= gatesOf(catalogue_, variant);
  return entry->second = findPortals(catalogue_.set.grid, *pieces_.kit, placements, gates.bothWays());
}

bool Walkability::hasPortal(const Variant* cell, int side) {
  const auto& heights = portalsOf(cell).heights[side];
  return std::any_of(heights.begin(), heights.end(), [](const auto& height) { return height.has_value(); });
}

bool Walkability::canStep(const Variant* from, int side, const Variant* to) {
  const Portals& here = portalsOf(from);
  const auto& there = portalsOf(to).heights[catalogue_.set.grid.opposite(side)];
  const int count = static_cast<int>(there.size());
  // The two cells count their places from opposite ends of the border.
  const auto riseAt = [&](int place) -> std::optional<double> {
    const std::optional<double>& near = here.heights[side][place];
    const std::optional<double>& far = there[count - 1 - place];
    return near && far ? std::optional(std::abs(*far + baseOf(to) - *near - baseOf(from))) : std::nullopt;
  };
  const int width = static_cast<int>(walkerClearance / here.spacing);
  for (int place = 0; place < count; ++place) {
    bool passable = riseAt(place).has_value();
    for (int beside = std::max(place - width, 0); passable && beside <= std::min(place + width, count - 1); ++beside)
      passable = riseAt(beside).value_or(0) <= walkerStep + 1e-6;
    if (passable) return true;
  }
  return false;
}

bool Walkability::covers(const Variant* cell, const Variant* other, int side) {
  const auto& own = portalsOf(cell).heights[side];
  const auto& wanted = portalsOf(other).heights[side];
  return std::equal(own.begin(), own.end(), wanted.begin(), [&](const auto& has, const auto& needs) {
    return !needs || (has && std::abs(*has + baseOf(cell) - *needs - baseOf(other)) < 1e-4);
  });
}

} // namespace snapyard::tiles
