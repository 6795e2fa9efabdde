#pragma once

#include "core/generators/tiles/block_solver.hpp"

namespace snapyard::tiles {

/// What a cell must hold. Whatever it does not state is left to the solver.
struct Pin {
  static constexpr std::size_t most = 16'384;

  Cell at;
  std::string tile;
  std::optional<int> variant;
  std::optional<int> elevation;
  std::string group;

  /// "\"road\" 1 at [3, 4]".
  std::string text() const;
  /// With all variants of the layers that it says nothing of.
  Demand demand(const Catalogue& catalogue) const;
  bool operator==(const Pin&) const = default;
};

/// Throws InputError.
std::vector<Pin> readPins(const Field& field);
std::vector<Pin> pinsOf(const Settings& settings);
Json pinsToJson(const std::vector<Pin>& pins);
/// Throws InputError if one names what the set does not have.
void checkPins(const std::vector<Pin>& pins, const Catalogue& catalogue);

} // namespace snapyard::tiles
