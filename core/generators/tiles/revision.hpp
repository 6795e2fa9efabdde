#pragma once

namespace snapyard::tiles {

/// All that differs between the generator's revisions.
struct Revision {
  static constexpr int newest = 2;

  explicit Revision(int number)
      : drawsEndlessLines(number >= 2), walksRequiredPath(number >= 2), checksRepairs(number >= 2) {}

  /// Endless lines are drawn by weight, seed and position. Otherwise they repeat with the background's pattern.
  bool drawsEndlessLines;
  /// A required path goes by the tiles' shapes too, and stays between its ends. Otherwise it goes by borders alone.
  bool walksRequiredPath;
  /// A block in which a repair left a conflict is solved again. Otherwise the conflict stays.
  bool checksRepairs;
};

} // namespace snapyard::tiles
