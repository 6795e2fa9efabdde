#pragma once

#include "core/navigation/agent.hpp"

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace snapyard::navigation {

/// A rectangle of columns, counted from the navmesh's origin. The ends are not part of it.
struct Window {
  int fromX;
  int fromZ;
  int toX;
  int toZ;

  int width() const { return toX - fromX; }
  int depth() const { return toZ - fromZ; }
  Window grown(int margin) const { return {fromX - margin, fromZ - margin, toX + margin, toZ + margin}; }
};

/// A stretch of a column that the agent cannot be in. Heights are metres, and are not rounded.
struct Span {
  static constexpr double noFloor = -std::numeric_limits<double>::infinity();

  double bottom;
  double top;
  /// The lowest and highest point of its highest floor, which differ on a slope.
  double floorLow = noFloor;
  double floorHigh = noFloor;
  /// Whether a zone rules that floor out.
  bool excluded = false;

  bool operator==(const Span&) const = default;
};

/// Neighbouring columns of a row that have the same spans, which may be none. They count from the window's edge.
struct Stretch {
  int from;
  int to;
  /// Its part of the heightfield's spans, from the lowest up.
  std::uint32_t firstSpan;
  std::uint32_t endSpan;
};

/// The spans of a tile, row by row in stretches, so that a level floor costs no more than its outline. Spans with no
/// headroom between them are one.
class Heightfield {
public:
  explicit Heightfield(const Voxels& voxels) : headroom_(voxels.headroom) {}

  /// Empties it, and keeps its memory.
  void reset(const Window& window);
  const Window& window() const { return window_; }

  /// To the columns from `fromX` to just before `toX`. Throws TooLarge.
  void add(int z, int fromX, int toX, const Span& span) {
    Row& row = rows_[z - window_.fromZ];
    if (!row.strokes.empty() && row.strokes.back().to == fromX - window_.fromX && row.strokes.back().span == span) {
      row.strokes.back().to = toX - window_.fromX;
      return;
    }
    row.strokes.push_back({fromX - window_.fromX, toX - window_.fromX, span});
    if (row.strokes.size() > row.mostStrokes) condense(row);
  }
  /// Rules out their floors between two heights, whenever those are added.
  void exclude(int z, int fromX, int toX, double low, double high) {
    rows_[z - window_.fromZ].exclusions.push_back({fromX - window_.fromX, toX - window_.fromX, {low, high}});
  }
  /// Call once all is added, and before the stretches are read. Throws TooLarge.
  void finish();

  /// They cover the row, which counts from the window's edge.
  std::span<const Stretch> stretchesOf(int row) const {
    return {stretches_.data() + firstStretch_[row], stretches_.data() + firstStretch_[row + 1]};
  }
  const std::vector<Span>& spans() const { return spans_; }

private:
  struct Stroke {
    int from;
    int to;
    Span span;
  };
  struct Row {
    std::vector<Stroke> strokes;
    std::vector<Stroke> exclusions;
    /// A dense mesh is merged as it comes, which bounds the memory.
    std::size_t mostStrokes;
  };
  struct Listed {
    Span span;
    std::uint32_t above;
  };
  static constexpr std::uint32_t none = UINT32_MAX;

  /// Appends the row's stretches and spans.
  void resolve(const Row& row);
  void condense(Row& row);
  void insert(std::uint32_t& lowest, const Span& span);

  double headroom_;
  Window window_{};
  std::vector<Row> rows_;
  std::vector<std::uint32_t> firstStretch_;
  std::vector<Stretch> stretches_;
  std::vector<Span> spans_;
  /// The spans of the row that is being resolved, as a list for each of its stretches.
  std::vector<Listed> listed_;
};

/// Throws TooLarge if one tile has so many of something that memory would run out.
void requireRoomInTile(std::size_t count);

} // namespace snapyard::navigation
