#pragma once

#include "core/assembly/matching.hpp"
#include "core/generators/graph/design.hpp"
#include "core/parameters/settings.hpp"

namespace snapyard::graph {

/// A recipe's `graph` block. parameters.cpp describes each field, and lengths are metres.
struct Options {
  int revision = 2;

  double doorWidth = 2;
  Immutable<std::optional<Numbers>> rotations;
  Immutable<Numbers> scales = Numbers{1};
  bool corridors = false;
  bool distinctNeighbors = false;
  bool avoidFacingDoors = false;
  bool followDrawing = false;
  double wallHeight = 1.5;

  int corridorLength = 10;
  double propShare = 0.7;
  MatchingRules matching;

  int layout = 1;
  int layouts = 1;
  double variability = 0.5;
  int maxSteps = 2'000'000;

  Immutable<std::optional<std::vector<Node>>> nodes;
  Immutable<std::optional<std::vector<Edge>>> edges;
  Immutable<std::optional<std::vector<Block>>> blocks;
  Immutable<std::vector<Obstacle>> obstacles;
  Names spentKeys;

  /// What revision 2 adds: a second search for hard graphs, remedies, and the proof for odd rings.
  bool triesHarder() const { return revision >= 2; }
};

inline const Options& optionsOf(const Settings& settings) { return settings.as<Options>(); }

/// With the example standing in for what is unset. The lists are not checked against each other.
Design readDesign(const Settings& settings);
/// States every list. Throws InputError, and then nothing has changed.
void writeDesign(const Design& design, Settings& settings);

} // namespace snapyard::graph
