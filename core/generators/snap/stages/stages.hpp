#pragma once

#include "core/generators/snap/site.hpp"

// The site, and the settings of a pass, must outlive the stage.
namespace snapyard::snap {

/// From the starting piece, or the locked ones, to the goal.
std::unique_ptr<Stage> firstPassStage(Site& site);
/// A further floor or wing. `number` counts from 1.
std::unique_ptr<Stage> laterPassStage(Site& site, const Settings& pass, int number);
std::unique_ptr<Stage> locksStage(Site& site);
std::unique_ptr<Stage> loopsStage(Site& site);
std::unique_ptr<Stage> capsStage(Site& site);
std::unique_ptr<Stage> propsStage(Site& site, const Settings& pass, int number);

/// For each piece, how many locks lie between it and the start.
std::vector<int> lockZonesOf(const Site& site);

/// Fisher and Yates's, the same on every platform.
template <typename Item> void shuffle(std::vector<Item>& items, Random& random) {
  for (std::size_t left = items.size(); left > 1; --left) std::swap(items[left - 1], items[random.below(left)]);
}

} // namespace snapyard::snap
