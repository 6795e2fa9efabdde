#include "core/search/screening.hpp"

#include "core/kit/piece_geometry.hpp"
#include "core/navigation/bake.hpp"
#include "core/navigation/disjoint_sets.hpp"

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

bool joinsSolids(const Map& map, const Join& join) {
  return isSolid(map.pieceAt(join.a.piece).role) && isSolid(map.pieceAt(join.b.piece).role);
}

bool isHeldTogether(const Map& map) {
  navigation::DisjointSets joined(map.pieces.size());
  std::size_t parts = 0;
  for (std::size_t piece = 0; piece < map.pieces.size(); ++piece) parts += isSolid(map.pieceAt(piece).role) ? 1 : 0;
  for (const Join& join : map.joins)
    parts -= joinsSolids(map, join) && joined.unite(join.a.piece, join.b.piece) ? 1 : 0;
  return parts == 1;
}

} // namespace

Screening::Screening(std::shared_ptr<const Kit> kit, const navigation::Agent& agent)
    : kit_(std::move(kit)), agent_(agent), kinds_(kit_ ? kit_->pieces.size() : 0) {}

std::optional<Surface> Screening::estimate(const Map& map) {
  if (map.kit != kit_ || agent_.leaps() || !isHeldTogether(map)) return std::nullopt;
  try {
    return stitchTogether(map);
  } catch (const navigation::TooLarge&) {
    return std::nullopt;
  }
}

std::optional<Surface> Screening::stitchTogether(const Map& map) {
  std::vector<double> areas;
  std::vector<std::uint32_t> firstRegion{0};
  for (const Placement& placement : map.pieces) {
    const std::vector<double>& own = kind(placement.kind).surface.regionAreas;
    // A piece too small to stand on by itself may still carry the way between two others.
    if (own.empty() && kit_->pieces[placement.kind].role == Role::Structure) return std::nullopt;
    areas.insert(areas.end(), own.begin(), own.end());
    firstRegion.push_back(static_cast<std::uint32_t>(areas.size()));
  }
  navigation::DisjointSets stitched(areas.size());
  for (const Join& join : map.joins) {
    if (!joinsSolids(map, join)) continue;
    const auto endOf = [&](const Socket& socket) {
      return std::array{map.pieces[socket.piece].kind, socket.connector};
    };
    const auto [a, b] = endOf(join.b) < endOf(join.a) ? std::pair{join.b, join.a} : std::pair{join.a, join.b};
    const Vec3 gap = Transform(map.pieces[a.piece].pose).toLocal(map.poseOf(b).position) -
                     map.pieceAt(a.piece).connectors[a.connector].position;
    const glm::ivec3 centimetres(glm::floor(gap * 100.0 + 0.5));
    const std::uint32_t inFirst = firstRegion[a.piece + 1] - firstRegion[a.piece];
    const std::array<std::uint32_t, 2> starts{firstRegion[a.piece], firstRegion[b.piece] - inFirst};
    const auto placed = [&](std::uint32_t region) { return starts[region < inFirst ? 0 : 1] + region; };
    for (const Stitch& stitch : stitchesOf({endOf(a), endOf(b), {centimetres.x, centimetres.y, centimetres.z}})) {
      areas[placed(stitch.regions.front())] += stitch.addedArea;
      for (const std::uint32_t region : stitch.regions) stitched.unite(placed(stitch.regions.front()), placed(region));
    }
  }
  Surface whole{.regionAreas = std::vector<double>(areas.size())};
  for (std::uint32_t region = 0; region < areas.size(); ++region)
    whole.regionAreas[stitched.find(region)] += areas[region];
  std::erase_if(whole.regionAreas, [](double area) { return area <= 0; });
  std::sort(whole.regionAreas.begin(), whole.regionAreas.end(), std::greater<>());
  return whole;
}

const Screening::Kind& Screening::kind(std::uint32_t index) {
  std::optional<Kind>& known = kinds_[index];
  if (known) return *known;
  const navigation::NavMesh mesh(navigation::bake({kit_, {{index}}}, agent_));
  return known.emplace(Kind{meshOf(kit_->pieces[index]).bounds(), navigation::surfaceOf(mesh)});
}

const std::vector<Screening::Stitch>& Screening::stitchesOf(const Seam& seam) {
  if (const auto known = seams_.find(seam); known != seams_.end()) return known->second;
  if (seams_.size() == mostSeams) seams_.clear();
  return seams_.emplace(seam, bakeSeam(seam)).first->second;
}

std::vector<Screening::Stitch> Screening::bakeSeam(const Seam& seam) {
  const Kind& first = kind(seam.first[0]);
  const Kind& second = kind(seam.second[0]);
  if (first.bounds.empty() || second.bounds.empty()) return {};
  const Connector& from = kit_->pieces[seam.first[0]].connectors[seam.first[1]];
  const Connector& to = kit_->pieces[seam.second[0]].connectors[seam.second[1]];
  Pose pose{.yaw = wrapDegrees(from.heading + 180 - to.heading)};
  pose.position = from.position + Vec3(seam.gap[0], seam.gap[1], seam.gap[2]) / 100.0 - Transform(pose)(to.position);
  const Transform transform(pose);

  // The patch reaches well past the rim that each piece's own navmesh lacks.
  const double reach = 2 * agent_.radius + 0.5;
  const Bounds one = first.bounds.grown(reach);
  const Bounds other = boundsAfter(second.bounds, transform).grown(reach);
  if (!one.touches(other)) return {};
  const Surface patch = navigation::surfaceOf(
      navigation::NavMesh(navigation::bake({kit_, {{seam.first[0]}, {seam.second[0], pose}}}, agent_,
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
