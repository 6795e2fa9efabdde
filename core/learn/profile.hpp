#pragma once

#include "core/learn/tile_grid.hpp"

namespace snapyard::learn {

/// The ground along one side of a tile, anticlockwise as seen from above.
struct Profile {
  static constexpr int length = 32;
  /// Two sides that differ in no more samples than this are alike.
  static constexpr int slack = 2;

  struct Sample {
    /// As a share of the tile's size.
    double height = 0;
    /// At the edge, and a little way in, past a line that is painted along the edge.
    Vec3 color{0};
    Vec3 innerColor{0};
  };

  std::array<Sample, length> samples;

  /// As the tile beyond that side would have it.
  Profile reversed() const;
  /// Of one height and colour all along.
  bool isPlain() const;
  /// Its colours in words, such as "green-sand-green".
  std::string name() const;
};

/// Heights that differ by less than this share of the tile's size are the same.
inline constexpr double heightTolerance = 0.03;

/// One for each side.
std::vector<Profile> profilesOf(const Probe& probe, const TileGrid& grid, const Vec3& center, Pictures& pictures);

/// In how many samples they differ, once `first` is lowered by `rise`. A feature may lie one sample off.
int differenceOf(const Profile& first, const Profile& second, double rise = 0);
/// By how much most of `first` lies above `second`.
double riseBetween(const Profile& first, const Profile& second);

bool isWater(const Vec3& color);

} // namespace snapyard::learn
