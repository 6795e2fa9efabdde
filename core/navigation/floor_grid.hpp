#pragma once

#include "core/navigation/heightfield.hpp"
#include "core/navigation/runs.hpp"

#include <array>

namespace snapyard::navigation {

/// The tops of a heightfield's spans that the agent can stand on, linked to those that it can step to.
/// Each cell's fate depends only on the columns within `Voxels::border` of it, so tiles agree along their edges.
class FloorGrid {
public:
  explicit FloorGrid(const Voxels& voxels) : voxels_(voxels) {}

  /// Adds the walkable cells of `core`, which is the field's window without its border.
  void findRuns(const Heightfield& field, const Window& core, RunCollector& runs);

private:
  enum Direction : std::uint8_t { East, South, West, North };
  static constexpr std::uint32_t none = UINT32_MAX;

  struct Cell {
    double top;
    double ceiling;
    /// The height that a step onto it must reach, and that from which a step off it starts.
    double entry;
    double foothold;
    std::array<std::uint32_t, 4> links{none, none, none, none};
    /// Whether the ground falls away to its east or west, and to its north or south.
    std::array<bool, 2> drops{};
  };

  void findCells(const Heightfield& field);
  void linkColumns(int column, int neighbor, Direction direction);
  void findDrops(const Heightfield& field);
  bool isSafe(const Cell& cell) const;
  void measureClearance();
  void erode();
  bool isWalkable(std::uint32_t cell) const { return cell != none && walkable_[cell] != 0; }
  void addRun(std::uint32_t cell, int x, int z, int endX, RunCollector& runs) const;

  Voxels voxels_;
  /// Column by column, from the lowest up.
  std::vector<Cell> cells_;
  std::vector<std::uint32_t> firstCell_;
  /// For each cell, the columns along its row to the nearest that the agent must keep away from.
  std::vector<std::uint8_t> clearance_;
  std::vector<std::uint8_t> walkable_;
};

} // namespace snapyard::navigation
