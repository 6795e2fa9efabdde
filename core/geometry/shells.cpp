#include "core/geometry/shells.hpp"

#include "core/geometry/disjoint_sets.hpp"

#include <algorithm>
#include <cmath>

namespace snapyard {
namespace {

/// Metres.
constexpr double weldDistance = 1e-4;
constexpr double levelTolerance = 0.01;
/// About the angle, in radians, by which two edges may differ and still lie on one line.
constexpr double lineTolerance = 0.005;

/// For each vertex, the first one that has its position.
std::vector<std::uint32_t> weldedVertices(const Mesh& mesh) {
  std::vector<std::pair<std::array<double, 3>, std::uint32_t>> sorted;
  sorted.reserve(mesh.positions.size());
  for (std::uint32_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
    const Vec3 rounded = glm::floor(Vec3(mesh.positions[vertex]) / weldDistance + 0.5);
    sorted.push_back({{rounded.x, rounded.y, rounded.z}, vertex});
  }
  std::sort(sorted.begin(), sorted.end());
  std::vector<std::uint32_t> welded(sorted.size());
  for (std::size_t at = 0, first = 0; at < sorted.size(); ++at) {
    if (sorted[at].first != sorted[first].first) first = at;
    welded[sorted[at].second] = sorted[first].second;
  }
  return welded;
}

/// On a closed surface, as many edges leave a vertex along any line as arrive along it, even at a T-junction.
/// The products of a direction's coordinates name its line whichever way it points, so their signed sum is then zero.
class EdgeBalance {
public:
  void add(const Vec3& direction, double sign) {
    squares_ += sign * direction * direction;
    products_ += sign * direction * Vec3(direction.y, direction.z, direction.x);
  }
  bool isOnRim() const { return glm::length(squares_) + glm::length(products_) > lineTolerance; }

private:
  Vec3 squares_{0};
  Vec3 products_{0};
};

/// Above the shell's lowest level, so that a missing bottom makes no difference.
double enclosedVolume(const Mesh& mesh, const Shell& shell) {
  double volume = 0;
  for (const std::uint32_t triangle : shell.triangles) {
    const auto [a, b, c] = mesh.cornersOf(mesh.triangles[triangle]);
    volume += glm::cross(b - a, c - a).y / 2 * ((a.y + b.y + c.y) / 3 - shell.bounds.low.y);
  }
  return volume;
}

} // namespace

std::vector<Shell> closedShellsOf(const Mesh& mesh) {
  const std::vector<std::uint32_t> welded = weldedVertices(mesh);
  DisjointSets parts(welded.size());
  std::vector<EdgeBalance> balances(welded.size());
  for (const Mesh::Triangle& triangle : mesh.triangles)
    for (std::size_t side = 0; side < 3; ++side) {
      const std::uint32_t from = welded[triangle.corners[side]];
      const std::uint32_t to = welded[triangle.corners[(side + 1) % 3]];
      if (from == to) continue;
      parts.unite(from, to);
      const Vec3 direction = glm::normalize(Vec3(mesh.positions[to]) - Vec3(mesh.positions[from]));
      balances[from].add(direction, 1);
      balances[to].add(direction, -1);
    }

  std::vector<Shell> shells;
  std::vector<Bounds> rims;
  std::vector<std::uint32_t> shellOfPart(welded.size(), UINT32_MAX);
  for (std::uint32_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
    std::uint32_t& shell = shellOfPart[parts.find(welded[mesh.triangles[triangle].corners[0]])];
    if (shell == UINT32_MAX) {
      shell = static_cast<std::uint32_t>(shells.size());
      shells.emplace_back();
      rims.emplace_back();
    }
    shells[shell].triangles.push_back(triangle);
    for (const std::uint32_t vertex : mesh.triangles[triangle].corners) {
      shells[shell].bounds.include(mesh.positions[vertex]);
      if (balances[welded[vertex]].isOnRim()) rims[shell].include(mesh.positions[vertex]);
    }
  }

  std::vector<Shell> closed;
  for (std::size_t index = 0; index < shells.size(); ++index) {
    Shell& shell = shells[index];
    shell.bottomless = !rims[index].empty();
    if (shell.bottomless && rims[index].high.y > shell.bounds.low.y + levelTolerance) continue;
    shell.volume = enclosedVolume(mesh, shell);
    if (shell.volume != 0) closed.push_back(std::move(shell));
  }
  return closed;
}

} // namespace snapyard
