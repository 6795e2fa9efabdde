#pragma once

#include "core/generators/tiles/revision.hpp"
#include "core/generators/tiles/tile_set.hpp"
#include "core/parameters/settings.hpp"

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
  bool operator==(const Pin&) const = default;
};

/// A recipe's tile set.
struct ChosenSet {
  TileSet content;
  /// A built-in set is written as its name alone.
  bool builtIn = false;

  bool operator==(const ChosenSet&) const = default;
};

const Immutable<ChosenSet>& defaultSet();

enum class Solver : std::uint8_t { Blocks, Neighbors, Spiral, Ac3 };
enum class LoadOrder : std::uint8_t { Travel, Rows, Random };
enum class Compensation : std::uint8_t { None, Rotation, Frequency };

/// A recipe's `tiles` block. parameters.cpp describes each field.
struct Options {
  int revision = Revision::newest;
  Immutable<ChosenSet> set = defaultSet();
  std::string subset;
  /// x, z, width and depth, in cells.
  Numbers region{0, 0, 20, 20};
  Immutable<std::vector<Pin>> pins;

  Solver solver = Solver::Blocks;
  LoadOrder order = LoadOrder::Travel;
  /// Both in cells.
  int radius = 10;
  int blending = 2;
  Compensation compensation = Compensation::Rotation;

  /// The x and z of its first cell, and of its last.
  std::optional<Numbers> path;
  bool requirePath = false;
  /// Both in levels.
  int pathClimb = 1;
  int pathDrop = 1;
  int pathSteps = 20'000;

  static const Options& of(const Settings& settings) { return settings.as<Options>(); }
  /// The thesis's solvers never change a cell, so they cannot make a path.
  bool requiresPath() const { return path && requirePath && solver == Solver::Blocks; }
};

} // namespace snapyard::tiles
