#pragma once

#include "core/generators/tiles/held_cells.hpp"
#include "core/generators/tiles/paths.hpp"

namespace snapyard::tiles {

/// Makes a required path passable where it is not: it plans a line of cells, and has each opened along it.
class PathCutter {
public:
  /// The world and the held cells must outlive it.
  PathCutter(World& world, HeldCells& held, const GeneratorInput& input);

  /// Does a bounded amount of work. False once there is a path, or it has given up.
  bool advance();
  /// It has no cells if none could be made.
  const Path& path() const { return path_; }
  /// The tiles' borders allow the path, but their shapes left no way that the default walker is sure to pass.
  bool ignoredShapes() const { return walkability_ && queries_[query_].walkability == nullptr; }
  /// How many lines it has tried to open.
  int attempts() const { return attempts_; }

private:
  /// A cell of the line, with the sides by which the path enters and leaves it, or -1 at an end.
  struct Step {
    Cell cell;
    int in;
    int out;
  };

  Patch read(Cell cell) { return world_.read(Rect::around(cell, 0)); }
  void plan();
  void giveUpQuery();
  void cutNextCell();
  Mask openAlong(const Step& step);
  bool canWalk(const Step& step, const Variant* cell, const Patch& before);
  bool makeWalkable(const Step& step, Mask allowed);
  Mask walkedAlike(const Step& step, const Mask& allowed);

  World& world_;
  HeldCells& held_;
  const Catalogue& catalogue_;
  Ground ground_;
  std::vector<Gates> gates_;
  std::unique_ptr<Walkability> walkability_;
  /// What it will settle for, the best first, and the one that it is trying.
  std::vector<PathQuery> queries_;
  std::size_t query_ = 0;
  /// The world before any cut.
  World::Amendments uncut_;
  std::vector<Cell> line_;
  std::size_t cellsCut_ = 0;
  std::set<Cell> barred_;
  int plans_ = 0;
  int attempts_ = 0;
  bool done_ = false;
  Path path_;
};

} // namespace snapyard::tiles
