#include "core/navigation/stamp.hpp"

#include "core/base/hash.hpp"
#include "core/navigation/column_set.hpp"
#include "core/navigation/rasterizer.hpp"
#include "core/navigation/scan_conversion.hpp"

namespace snapyard::navigation {
namespace {

constexpr int partsOfColumn = 10;
constexpr double degreesBetweenTurns = 15;
/// For each kind. A stamp takes the place of another that has its slot, so memory is bounded.
constexpr std::size_t slots = 64;

Stamp makeStamp(const Stamp::Key& key, const PlacedFaces& piece, const Window& window) {
  Heightfield field(key.voxels);
  field.reset(window);
  rasterize(piece, key.voxels, field);
  field.finish();
  Stamp stamp{key, window.fromZ};
  for (int row = 0; row < window.depth(); ++row) {
    for (const Stretch& stretch : field.stretchesOf(row))
      for (std::uint32_t span = stretch.firstSpan; span < stretch.endSpan; ++span)
        stamp.marks.push_back({window.fromX + stretch.from, window.fromX + stretch.to, field.spans()[span]});
    stamp.firstMarkOfRow.push_back(static_cast<std::uint32_t>(stamp.marks.size()));
  }
  stamp.marks.shrink_to_fit();
  return stamp;
}

} // namespace

std::optional<PlacedStamp> stampOf(const Kit& kit, std::uint32_t kind, const PieceFaces& faces, const Pose& pose) {
  const double turns = std::floor(pose.yaw / degreesBetweenTurns + 0.5);
  const double width = faces.voxels.width;
  if (std::abs(pose.yaw - turns * degreesBetweenTurns) > 1e-6 ||
      glm::length(glm::max(-faces.bounds.low, faces.bounds.high)) > 1e4 * width)
    return std::nullopt;
  const glm::ivec3 parts(glm::floor(pose.position / width * double{partsOfColumn} + 0.5));
  const Vec3 moved = glm::abs(Vec3(parts) * (width / partsOfColumn) - pose.position);
  if (std::max(moved.x, moved.z) > Voxels::tolerance) return std::nullopt;
  const glm::ivec3 column(glm::floor(Vec3(parts) / double{partsOfColumn}));
  const glm::ivec3 offset = parts - column * partsOfColumn;
  const Stamp::Key key{faces.voxels, wrapDegrees(turns * degreesBetweenTurns), offset.x, offset.z};

  const Transform transform(Pose{Vec3(offset.x, 0, offset.z) * (width / partsOfColumn), key.yaw});
  const Bounds bounds = boundsAfter(faces.bounds, transform).grown(width);
  const Window window{floorToInt(bounds.low.x / width), floorToInt(bounds.low.z / width),
                      floorToInt(bounds.high.x / width) + 1, floorToInt(bounds.high.z / width) + 1};
  if (std::max(window.width(), window.depth()) >= ColumnSet::capacity) return std::nullopt;
  // The four quarter turns at one offset never share a slot.
  const auto turn = static_cast<std::size_t>(key.yaw / degreesBetweenTurns);
  const auto slot = static_cast<std::size_t>((turn + mixBits(offset.x * partsOfColumn + offset.z)) % slots);
  const auto stamp = kit.derived.find<Stamp>(
      kind * slots + slot,
      [&] {
        return makeStamp(key, {&faces, transform, bounds}, window);
      },
      [&](const Stamp& kept) { return kept.key == key; });
  return PlacedStamp{stamp, column.x, column.z, pose.position.y};
}

void PlacedStamp::addTo(Heightfield& field) const {
  const Window& window = field.window();
  const int top = z + stamp->firstRow;
  const int end = std::min(top + static_cast<int>(stamp->firstMarkOfRow.size()) - 1, window.toZ);
  for (int row = std::max(top, window.fromZ); row < end; ++row) {
    for (std::uint32_t at = stamp->firstMarkOfRow[row - top]; at < stamp->firstMarkOfRow[row - top + 1]; ++at) {
      const auto& [from, to, span] = stamp->marks[at];
      if (x + from >= window.toX) break;
      if (x + to > window.fromX)
        field.add(row, std::max(x + from, window.fromX), std::min(x + to, window.toX),
                  {span.bottom + y, span.top + y, span.floorLow + y, span.floorHigh + y, span.excluded});
    }
  }
}

} // namespace snapyard::navigation
