#include "core/search/seams.hpp"

#include "core/kit/piece_geometry.hpp"
#include "core/navigation/bake.hpp"

#include <algorithm>

namespace snapyard::search {
namespace {

using navigation::Surface;

/// Joins whose gaps all differ would otherwise fill the memory.
constexpr std::size_t mostSeams = 50'000;
constexpr int samplesPerSeam = 100;
/// Two bakes of one floor agree on its height to this, in metres.
constexpr double sameFloor = 0.3;

/// The region whose floor is at the point, if there is one.
std::optional<std::uint32_t> regionAt(const Surface& surface, const Vec3& point) {
  const Ray down{point - surface.origin + Vec3(0, sameFloor, 0), {0, -1, 0}};
  for (const auto& [corners, region] : surface.triangles)
    if (intersect(down, {corners[0], corners[1], corners[2]}).value_or(1) <= 2 * sameFloor) return region;
  return std::nullopt;
}

} // namespace

SeamBook::SeamBook(std::shared_ptr<const Kit> kit, const navigation::Agent& agent)
    : kit_(std::move(kit)), agent_(agent), pieces_(kit_ ? kit_->pieces.size() : 0) {}

const BakedPiece& SeamBook::piece(std::uint32_t kind) {
  std::optional<BakedPiece>& known = pieces_[kind];
  if (known) return *known;
  const Piece& piece = kit_->pieces[kind];
  if (!isSolid(piece.role)) return known.emplace();
  BakedPiece baked{navigation::surfaceOf(navigation::NavMesh(navigation::bake({kit_, {{kind}}}, agent_))),
                   meshOf(piece).bounds()};
  for (const Box& box : collidersOf(piece))
    baked.bounds.include(baked.colliders.emplace_back(OrientedBox::of(box)).bounds());
  std::vector<Bounds> regions(baked.surface.regionAreas.size());
  for (const auto& [corners, region] : baked.surface.triangles)
    for (const glm::vec3& corner : corners) regions[region].include(baked.surface.origin + Vec3(corner));
  const double rim = agent_.radius + 2 * navigation::Voxels(agent_).width;
  for (const Bounds& region : regions)
    baked.reaches.push_back({region.center(), region.size() / 2.0 + Vec3(rim, agent_.step / 2 + 0.1, rim), {}});
  return known.emplace(std::move(baked));
}

const std::vector<Stitch>& SeamBook::stitches(const Placement& first, const Placement& second) {
  const auto hundredths = [](double value) { return static_cast<int>(std::floor(value * 100 + 0.5)); };
  const Vec3 place = Transform(first.pose).toLocal(second.pose.position);
  const Seam seam{first.kind,
                  second.kind,
                  {hundredths(place.x), hundredths(place.y), hundredths(place.z),
                   hundredths(wrapDegrees(second.pose.yaw - first.pose.yaw)) % 36'000}};
  if (const auto known = seams_.find(seam); known != seams_.end()) return known->second;
  if (seams_.size() == mostSeams) seams_.clear();
  return seams_.emplace(seam, bake(seam)).first->second;
}

std::vector<Stitch> SeamBook::bake(const Seam& seam) {
  const BakedPiece& first = piece(seam.first);
  const BakedPiece& second = piece(seam.second);
  if (first.reaches.empty() && second.reaches.empty()) return {};
  const Pose pose{Vec3(seam.pose[0], seam.pose[1], seam.pose[2]) / 100.0, seam.pose[3] / 100.0};
  const Transform transform(pose);

  // The patch reaches well past the rim that each piece's own navmesh lacks.
  const double reach = 2 * agent_.radius + 0.5;
  const Bounds one = first.bounds.grown(reach);
  const Bounds other = boundsAfter(second.bounds, transform).grown(reach);
  if (first.bounds.empty() || second.bounds.empty() || !one.touches(other)) return {};
  const Surface patch = navigation::surfaceOf(
      navigation::NavMesh(navigation::bake({kit_, {{seam.first}, {seam.second, pose}}}, agent_,
                                           {glm::max(one.low, other.low), glm::min(one.high, other.high)})));

  std::vector<Stitch> stitches(patch.regionAreas.size());
  const auto sample = [&](const Vec3& point, std::uint32_t region, double area) {
    Stitch& stitch = stitches[region];
    stitch.addedArea += area;
    const auto note = [&](std::optional<std::uint32_t> own, std::size_t offset) {
      if (!own) return;
      stitch.addedArea -= area;
      const auto number = static_cast<std::uint32_t>(*own + offset);
      if (std::find(stitch.regions.begin(), stitch.regions.end(), number) == stitch.regions.end())
        stitch.regions.push_back(number);
    };
    note(regionAt(first.surface, point), 0);
    note(regionAt(second.surface, transform.toLocal(point)), first.surface.regionAreas.size());
  };
  for (const auto& [position, region] : navigation::scatterPoints(patch, samplesPerSeam, 0))
    sample(position, region, navigation::walkableArea(patch) / samplesPerSeam);
  // These weigh nothing, but find a narrow way in that the scattered points may miss.
  for (const auto& [corners, region] : patch.triangles)
    sample(patch.origin + Vec3(corners[0] + corners[1] + corners[2]) / 3.0, region, 0);
  std::erase_if(stitches, [](const Stitch& stitch) { return stitch.regions.empty(); });
  return stitches;
}

} // namespace snapyard::search
