#include "core/check/connector_checks.hpp"

#include "core/kit/piece_geometry.hpp"

#include <algorithm>
#include <map>

namespace snapyard {
namespace {

using Kind = Finding::Kind;

/// A connector may float this far above its floor, or lie this far below it. Metres.
constexpr double mostAbove = 2.5;
constexpr double mostBelow = 0.6;
/// How far ahead of a connector and behind it the piece is looked for: past a wall's half thickness.
constexpr double lookAhead = 0.75;

/// Whether there is floor under the point, or the point is inside something.
bool isOverPiece(const Mesh& mesh, const Vec3& point) {
  const auto hit = intersect({point + Vec3(0.001, mostBelow, 0.002), {0, -1, 0}}, mesh);
  return hit && (hit->distance <= mostAbove + mostBelow || hit->normal.y < 0);
}

Vec3 nearestOnEdge(const Vec3& point, const Vec3& from, const Vec3& to) {
  const Vec3 along = (to - from) * Vec3(1, 0, 1);
  const double squared = glm::dot(along, along);
  return glm::mix(from, to, squared > 0 ? std::clamp(glm::dot(point - from, along) / squared, 0.0, 1.0) : 0);
}

/// The largest region whose edge comes up to the connector.
std::optional<std::uint32_t> regionAt(const Connector& connector, const navigation::Surface& surface,
                                      const navigation::Agent& agent) {
  // The navmesh keeps the agent's radius and a voxel or two from the floor's edge.
  const double reach = agent.radius + 2.5 * navigation::Voxels(agent).width;
  const Vec3 point = connector.position - surface.origin;
  std::optional<std::uint32_t> region;
  for (const navigation::Surface::Triangle& triangle : surface.triangles) {
    for (std::size_t side = 0; side < 3; ++side) {
      const Vec3 offset = point - nearestOnEdge(point, triangle.corners[side], triangle.corners[(side + 1) % 3]);
      if (glm::length(Vec2(offset.x, offset.z)) <= reach && offset.y <= mostAbove && offset.y >= -mostBelow)
        region = std::min(region.value_or(triangle.region), triangle.region);
    }
  }
  return region;
}

} // namespace

std::vector<Finding> checkConnectors(const Piece& piece, std::uint32_t index, const navigation::Surface& surface,
                                     const navigation::Agent& agent) {
  const Mesh mesh = meshOf(piece);
  std::vector<std::optional<std::uint32_t>> regions;
  std::map<std::uint32_t, int> connectorsIn;
  // A reserved connector may be a prop's place on a roof, so it does not decide which floor is the main one.
  for (const Connector& connector : piece.connectors)
    if (const auto region = regions.emplace_back(regionAt(connector, surface, agent)))
      connectorsIn[*region] += connector.reserved.empty() && !connector.isVertical() ? 1 : 0;
  const auto busiest = std::max_element(connectorsIn.begin(), connectorsIn.end(),
                                        [](const auto& a, const auto& b) { return a.second < b.second; });

  std::vector<Finding> findings;
  for (std::uint32_t number = 0; number < piece.connectors.size(); ++number) {
    const Connector& connector = piece.connectors[number];
    // A hatch lies within its floor, and may be reached by a ladder.
    if (connector.isVertical()) continue;
    const Vec3 step = Turn::ofDegrees(connector.heading).forward() * lookAhead;
    if (isOverPiece(mesh, connector.position + step)) {
      findings.push_back(isOverPiece(mesh, connector.position - step)
                             ? Finding{Kind::Buried, index, number,
                                       "It is buried in its own piece, which the next piece would run into.",
                                       "Move it out to the edge."}
                             : Finding{Kind::FacesInwards, index, number,
                                       "It faces inwards, so the next piece would land on top of this one.",
                                       "Turn it by 180°."});
    } else if (!regions[number]) {
      findings.push_back({Kind::Unreachable, index, number,
                          "It cannot be walked to: no floor with room for the walker comes up to it.",
                          "Move it to a floor's edge, or clear the way."});
    } else if (regions[number] != busiest->first) {
      findings.push_back({Kind::Unreachable, index, number, "It cannot be walked to from the piece's other connectors.",
                          "Join their floors with stairs or a ramp, or open a door."});
    }
  }
  return findings;
}

} // namespace snapyard
