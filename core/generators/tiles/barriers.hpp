#pragma once

#include "core/generators/tiles/catalogue.hpp"

#include <bitset>

// What the borders' `enter` and `leave` forbid.
namespace snapyard::tiles {

/// The sides by which a cell may be entered, and left. Bits past the grid's sides mean nothing.
struct Gates {
  std::bitset<6> enter = ~0U;
  std::bitset<6> leave = ~0U;

  std::bitset<6> bothWays() const { return enter & leave; }
  /// Each layer of a cell must allow a step.
  Gates& operator&=(const Gates& other) {
    enter &= other.enter;
    leave &= other.leave;
    return *this;
  }
};

Gates gatesOf(const Catalogue& catalogue, Variant variant);
/// For each variant.
std::vector<Gates> gatesOf(const Catalogue& catalogue);

/// Boxes for the navmesh to keep out of: over each cell that cannot be entered, and along each other border that
/// cannot be crossed both ways.
std::vector<Box> barriersIn(const Patch& cells, const Catalogue& catalogue);

} // namespace snapyard::tiles
