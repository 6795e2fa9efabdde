#pragma once

#include "core/navigation/agent.hpp"

#include <cstdint>
#include <limits>
#include <vector>

namespace snapyard::navigation {

/// A rectangle of columns, counted from the navmesh's origin. The ends are not part of it.
struct Window {
  int fromX;
  int fromZ;
  int toX;
  int toZ;

  int width() const { return toX - fromX; }
  int area() const { return width() * (toZ - fromZ); }
  int indexOf(int x, int z) const { return x - fromX + (z - fromZ) * width(); }
  Window grown(int margin) const { return {fromX - margin, fromZ - margin, toX + margin, toZ + margin}; }
};

/// A stretch of a column that the agent cannot be in. Heights are metres, and are not rounded.
struct Span {
  static constexpr double noFloor = -std::numeric_limits<double>::infinity();
  static constexpr std::uint32_t none = UINT32_MAX;

  double bottom;
  double top;
  /// The lowest and highest point of its highest floor, which differ on a slope.
  double floorLow = noFloor;
  double floorHigh = noFloor;
  /// Whether a zone rules that floor out.
  bool excluded = false;
  std::uint32_t above = none;
};

/// The spans of each column, from the lowest up. Spans with no headroom between them are one.
class Heightfield {
public:
  explicit Heightfield(const Voxels& voxels) : headroom_(voxels.headroom) {}

  /// Empties it, and keeps its memory.
  void reset(const Window& window);
  const Window& window() const { return window_; }

  /// Throws TooLarge.
  void add(int column, const Span& span) {
    if (lowest_[column] != Span::none) return insert(column, span);
    lowest_[column] = static_cast<std::uint32_t>(spans_.size());
    spans_.push_back(span);
  }
  /// Rules out the column's floors between two heights.
  void exclude(int column, double low, double high);

  /// Null where there is none.
  const Span* lowestIn(int column) const { return at(lowest_[column]); }
  const Span* above(const Span& span) const { return at(span.above); }

private:
  const Span* at(std::uint32_t index) const { return index == Span::none ? nullptr : &spans_[index]; }
  void insert(int column, const Span& span);

  double headroom_;
  Window window_{};
  std::vector<std::uint32_t> lowest_;
  std::vector<Span> spans_;
};

/// Throws TooLarge if one tile has so many of something that memory would run out.
void requireRoomInTile(std::size_t count);

} // namespace snapyard::navigation
