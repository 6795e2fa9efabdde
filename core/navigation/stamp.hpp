#pragma once

#include "core/navigation/faces.hpp"
#include "core/navigation/heightfield.hpp"

#include <optional>

namespace snapyard::navigation {

/// A kind of piece as spans, at one turn and one offset within a column. It is rasterized once for all its copies in
/// all maps of its kit.
struct Stamp {
  struct Key {
    Voxels voxels;
    double yaw;
    /// In parts of a column.
    int offsetX;
    int offsetZ;

    bool operator==(const Key&) const = default;
  };
  struct Mark {
    int from;
    int to;
    Span span;
  };

  Key key;
  /// Columns count from the one that holds the piece's origin.
  int firstRow = 0;
  std::vector<std::uint32_t> firstMarkOfRow{0};
  std::vector<Mark> marks;
};

struct PlacedStamp {
  std::shared_ptr<const Stamp> stamp;
  int x;
  int z;
  double y;

  void addTo(Heightfield& field) const;
};

/// The pose is from the navmesh's origin. Nothing for a piece that is too large, or at an odd angle or place: that is
/// rasterized where it stands. The choice never depends on what has been kept.
std::optional<PlacedStamp> stampOf(const Kit& kit, std::uint32_t kind, const PieceFaces& faces, const Pose& pose);

} // namespace snapyard::navigation
