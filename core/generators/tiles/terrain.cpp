#include "core/generators/tiles/terrain.hpp"

#include "core/base/hash.hpp"

#include <cmath>

namespace snapyard::tiles {

double TerrainTarget::factorFor(const Rules& rules, Variant variant) const {
  const double inGroup = group < 0 || rules.ofGroup[group].has(variant) ? 1 : softZero;
  if (!rules.ofLayer[0].has(variant)) return inGroup;
  const int off = std::min(std::abs(rules.catalogue->variants[variant].elevation - level), 12);
  return inGroup / (1 << (2 * off));
}

Terrain::Terrain(const Catalogue& catalogue, std::int32_t seed, int blending)
    : grid_{catalogue.set.grid.hex, 1}, groups_(catalogue.set.groups), hasGroups_(!groups_.empty()),
      lowest_(catalogue.lowest), highest_(catalogue.highest), seed_(seed),
      blending_(lowest_ < highest_ ? blending : 0) {
  const std::vector<Tile>& tiles = catalogue.set.tiles;
  if (!hasGroups_ &&
      std::any_of(tiles.begin(), tiles.end(), [](const Tile& tile) { return tile.lowest < tile.highest; }))
    groups_.push_back({.middle = (lowest_ + highest_) / 2.0, .spread = (highest_ - lowest_) / 2.0});
}

/// Perlin's noise, from about -1 to 1, with a hash in place of his table so that it never repeats.
double Terrain::noise(int field, const Vec2& place) const {
  static constexpr std::array<Vec2, 8> gradients{
      {{1.4, 0}, {1, 1}, {0, 1.4}, {-1, 1}, {-1.4, 0}, {-1, -1}, {0, -1.4}, {1, -1}}};
  const std::uint64_t salt = mixBits(static_cast<std::uint64_t>(std::int64_t{seed_} * 256 + field + 1));
  // Each field has its own offset, or all would be 0 at the origin.
  const Vec2 at = place + Vec2(salt & 255U, salt >> 8U & 255U) / 256.0;
  const Vec2 corner = glm::floor(at);
  const Vec2 inside = at - corner;
  const auto slope = [&](int x, int z) {
    const std::int64_t key =
        (static_cast<std::int64_t>(corner.x) + x) * (std::int64_t{1} << 32) + static_cast<std::int64_t>(corner.y) + z;
    return glm::dot(gradients[mixBits(salt + static_cast<std::uint64_t>(key)) & 7U], inside - Vec2(x, z));
  };
  const Vec2 ease = inside * inside * (3.0 - 2.0 * inside);
  return glm::mix(glm::mix(slope(0, 0), slope(1, 0), ease.x), glm::mix(slope(0, 1), slope(1, 1), ease.x), ease.y);
}

std::vector<TerrainTarget> Terrain::targetsFor(const Rect& rect) const {
  if (groups_.empty()) return {};
  std::vector<TerrainTarget> targets(rect.area());
  const Rect wide = rect.grown(blending_);
  std::vector<double> heights(wide.area());
  for (int index = 0; index < wide.area(); ++index) {
    const Cell cell = wide.cellAt(index);
    const Vec3 center = grid_.centerOf(cell);
    const Vec2 place(center.x, center.z);
    int winner = 0;
    double best = -1;
    for (int group = 0; group < static_cast<int>(groups_.size()) && groups_.size() > 1; ++group) {
      const double score = groups_[group].frequency * (1 + noise(3 * group, place / groups_[group].size));
      if (score > best) winner = group;
      best = std::max(best, score);
    }
    if (hasGroups_ && rect.contains(cell)) targets[rect.indexOf(cell)].group = winner;
    const Group& group = groups_[winner];
    heights[index] = group.middle;
    if (group.spread == 0) continue;
    const Vec2 scaled = place * ((1 + 7 * group.ruggedness) / 64);
    const double hills =
        1.5 * noise(3 * winner + 1, scaled) + 0.5 * group.ruggedness * noise(3 * winner + 2, scaled * 2.3);
    heights[index] += group.spread * std::clamp(hills, -1.0, 1.0);
  }

  // A weight that falls in a line with distance, along rows and then along columns.
  const auto blended = [&](const double* middle, int stride) {
    double sum = 0;
    for (int step = -blending_; step <= blending_; ++step)
      sum += middle[step * stride] * (blending_ + 1 - std::abs(step));
    return sum / ((blending_ + 1) * (blending_ + 1));
  };
  const Rect tall{rect.x, wide.z, rect.width, wide.depth};
  std::vector<double> rows(tall.area());
  for (int index = 0; index < tall.area(); ++index)
    rows[index] = blended(&heights[wide.indexOf(tall.cellAt(index))], 1);
  for (int index = 0; index < rect.area(); ++index) {
    const double height = blended(&rows[index + blending_ * rect.width], rect.width);
    targets[index].level = std::clamp(static_cast<int>(std::floor(height + 0.5)), lowest_, highest_);
  }
  return targets;
}

} // namespace snapyard::tiles
