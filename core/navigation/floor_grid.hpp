#pragma once

#include "core/navigation/column_set.hpp"
#include "core/navigation/heightfield.hpp"
#include "core/navigation/runs.hpp"

namespace snapyard::navigation {

/// The tops of a heightfield's spans that the agent can stand on, linked to those that it can step to.
/// Each column's fate depends only on those within `Voxels::border` of it, so tiles agree along their edges.
class FloorGrid {
public:
  explicit FloorGrid(const Voxels& voxels) : voxels_(voxels) {}

  /// Adds the walkable cells of `core`, which is the field's window without its border.
  void findRuns(const Heightfield& field, const Window& core, RunCollector& runs);

private:
  static constexpr std::uint32_t none = UINT32_MAX;

  /// One floor of a stretch. Columns and rows count from the window's edges.
  struct Cell {
    double top;
    double ceiling;
    /// The height that a step onto it must reach, and that from which a step off it starts.
    double entry;
    double foothold;
    int from;
    int to;
    std::uint32_t strip = none;
    std::uint32_t east = none;
  };
  /// The cells of one stretch.
  struct Stack {
    std::uint32_t first;
    std::uint32_t end;
  };
  /// Cells that lead to each other along a row.
  struct Strip {
    int row;
    std::uint32_t firstCell;
    int to = 0;
    std::uint32_t lastSeam = none;
    /// Where the ground falls away to the east or west, and to the north or south.
    ColumnSet dropsAlong;
    ColumnSet dropsAcross;
    /// Where it leads southwards, and where a step in any direction is over half the highest.
    ColumnSet leadsSouth;
    ColumnSet steep;
    /// Those that the agent may stand on, were it a point.
    ColumnSet safe;
  };
  /// Where a cell leads to one of the next row.
  struct Step {
    std::uint32_t north;
    std::uint32_t south;
    int from;
    int to;
  };
  /// The same for strips.
  struct Seam {
    std::uint32_t north;
    std::uint32_t south;
    int from;
    int to = 0;
    ColumnSet columns;
  };

  /// Calls `visit(a, b)` for each pair of cells that can be stepped between, and with `none` for each that is left.
  template <typename Visit> void pairUp(const Stack& a, const Stack& b, const Visit& visit);
  bool isDrop(const Cell& cell, const Stretch& beside) const;
  bool isSteep(const Cell& a, const Cell& b) const;
  void addRow(int row);
  void linkToRowBefore(int row);
  void findSafeColumns();
  bool isFalseStep(std::uint32_t strip, int column) const;
  void erode();
  void addRuns(const Window& core, RunCollector& runs);
  const Cell& cellAt(std::uint32_t strip, int column) const;

  Voxels voxels_;
  const Heightfield* field_ = nullptr;
  std::vector<Cell> cells_;
  /// For each stretch of this row, and of the one before.
  std::vector<Stack> stacks_;
  std::vector<Stack> stacksBefore_;
  std::vector<Strip> strips_;
  std::vector<Step> steps_;
  /// For each row, the first step from it southwards.
  std::vector<std::uint32_t> firstStep_;
  std::vector<Seam> seams_;
  std::vector<std::uint32_t> partners_;
  /// For each strip.
  std::vector<ColumnSet> walkable_;
  std::array<std::vector<ColumnSet>, 4> scratch_;
};

} // namespace snapyard::navigation
