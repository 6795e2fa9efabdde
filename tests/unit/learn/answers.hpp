#pragma once

#include "core/learn/learner.hpp"
#include "tests/support/random_rooms.hpp"
#include "tests/unit/support/support.hpp"

#include <set>

// Compares what was learnt with known answers.
namespace snapyard::test {

const Piece& pieceNamed(const Kit& kit, const std::string& name);
/// Every mesh file in and below a folder of the shared data, in the order of their paths.
Kit sharedKit(const std::string& folder);

struct DoorwayScore {
  int wanted = 0;
  /// Each names a piece and a place.
  Names missed;
  Names invented;
  /// For each number of pins in the answer, those that were learnt.
  std::map<int, std::set<int>> pins;
};

/// Over the answer's structure. A learnt connector must lie within `reach` of the answer's, which floats `lift` above
/// its floor, and face the same way to within a degree.
DoorwayScore scoreDoorways(const Kit& answer, const Kit& learnt, double reach = 0.02, double lift = 0);

/// The share of the answer's sides that have the right border, when each of its borders stands for one learnt border.
/// `sameAs` names borders of the answer that differ from another by rules alone.
double shareOfBordersRight(const Json& answer, const Recipe& learnt,
                           const std::map<std::string, std::string>& sameAs = {});

Json setOf(const Recipe& recipe);
std::string textOf(const learn::Review& review);
/// Whether the map of that seed is complete, has so many pieces of structure, and has no flaws once it is walked.
testing::AssertionResult isSound(Recipe recipe, int seed, int leastPieces);

} // namespace snapyard::test
