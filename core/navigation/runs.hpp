#pragma once

#include <cmath>
#include <compare>
#include <cstdint>
#include <vector>

namespace snapyard::navigation {

/// Walkable cells that follow each other along a row, from column `from` to just before `to`.
struct Run {
  int z;
  int from;
  int to;
  /// Its part of `Runs::grades`.
  std::uint32_t firstGrade;
  std::uint32_t endGrade;
};

/// A stretch of a run that rises evenly.
struct Grade {
  int from;
  float risePerColumn;
  double height;

  double heightAt(int x) const { return height + static_cast<double>(risePerColumn) * (x - from); }
};

/// Two runs of neighbouring rows that can be stepped between, wherever they overlap.
struct Contact {
  std::uint32_t north;
  std::uint32_t south;

  auto operator<=>(const Contact&) const = default;
};

/// All the walkable floor of a map, with no trace of its tiles. North is towards -z.
struct Runs {
  /// Row by row, from west to east.
  std::vector<Run> runs;
  std::vector<Grade> grades;
  /// Sorted.
  std::vector<Contact> contacts;

  /// Of the run's cell that is nearest to column `x`.
  double heightAt(const Run& run, int x) const;
};

/// Takes runs tile by tile, and joins them up.
class RunCollector {
public:
  /// Throws TooLarge.
  void start(int x, int z);
  /// Adds so many cells of one height to the run.
  void extend(double height, int count) {
    Run& run = parts_.runs.back();
    for (const int end = run.to + count; run.to < end;) {
      if (run.to == run.from || std::abs(parts_.grades.back().heightAt(run.to) - height) > gradeTolerance) bend(height);
      run.to = parts_.grades.back().risePerColumn == 0 ? end : run.to + 1;
    }
  }
  /// Says that the run leads to a cell of the next row, or goes on in the next tile.
  void touch(int x, int z, double height);

  Runs finish(int columnsPerTile) const;

private:
  /// Metres.
  static constexpr double gradeTolerance = 0.005;

  struct Touch {
    std::uint32_t part;
    int x;
    int z;
    double height;
  };

  void bend(double height);

  /// Runs that end at the edges of tiles.
  Runs parts_;
  std::vector<Touch> touches_;
};

} // namespace snapyard::navigation
