#include "core/navigation/detail_mesh.hpp"

#include "core/geometry/delaunay.hpp"
#include "core/navigation/scan_conversion.hpp"
#include "core/navigation/too_large.hpp"

#include <algorithm>
#include <span>

// Until they are stored, points have their x and z in columns and their y in metres.
namespace snapyard::navigation {
namespace {

/// The columns between samples of the floor's height, and the metres by which the triangles may miss one.
constexpr int sampleSpacing = 4;
constexpr double heightError = 0.08;
constexpr std::size_t mostNavTriangles = 5'000'000;

using Chain = std::vector<Vec3>;

/// The Douglas-Peucker algorithm on heights: adds the samples that the line from the chain's end to `to` needs.
void followSamples(Chain& chain, std::span<const Vec3> samples, const Vec3& to, int axis) {
  const Vec3 from = chain.back();
  const double slope = (to.y - from.y) / (to[axis] - from[axis]);
  double worst = heightError;
  std::optional<std::size_t> bend;
  for (std::size_t index = 0; index < samples.size(); ++index) {
    const double error = std::abs(from.y + (samples[index][axis] - from[axis]) * slope - samples[index].y);
    if (error <= worst) continue;
    worst = error;
    bend = index;
  }
  if (!bend) return chain.push_back(to);
  followSamples(chain, samples.first(*bend), samples[*bend], axis);
  followSamples(chain, samples.subspan(*bend + 1), to, axis);
}

/// Extends the chain eastwards (axis 0) or southwards (axis 2). `pointAt` gives the floor at a whole coordinate.
template <typename PointAt> void extendChain(Chain& chain, const Vec3& to, int axis, const PointAt& pointAt) {
  Chain samples;
  const int first = (static_cast<int>(chain.back()[axis]) + 1) / sampleSpacing * sampleSpacing + sampleSpacing;
  for (int along = first; along + 1 < to[axis]; along += sampleSpacing) samples.push_back(pointAt(along));
  // In short stretches, which bounds the recursion along a very long edge.
  constexpr std::size_t longest = 256;
  std::span<const Vec3> rest = samples;
  for (; rest.size() > longest; rest = rest.subspan(longest + 1))
    followSamples(chain, rest.first(longest), rest[longest], axis);
  followSamples(chain, rest, to, axis);
}

class Detailer {
public:
  Detailer(const Trapezoid& trapezoid, const Runs& floor) : trapezoid_(trapezoid), floor_(floor) {}

  /// Whether its floor and these points all lie so near one height that no sample could be missed.
  bool isLevelWith(const Chain& north, const Chain& south) const {
    const auto isNear = [&](double height) { return std::abs(height - north[0].y) < heightError / 2; };
    for (const std::uint32_t row : trapezoid_.rows) {
      const Run& run = floor_.runs[row];
      for (std::uint32_t grade = run.firstGrade; grade < run.endGrade; ++grade)
        if (floor_.grades[grade].risePerColumn != 0 || !isNear(floor_.grades[grade].height)) return false;
    }
    const auto holds = [&](const Vec3& point) { return isNear(point.y); };
    return std::all_of(north.begin(), north.end(), holds) && std::all_of(south.begin(), south.end(), holds);
  }

  /// From west to east. `ends` gets the two ends of each opening.
  Chain chainAlong(const Trapezoid::Base& base, Chain& ends) const {
    const Run& run = floor_.runs[&base == &trapezoid_.north ? trapezoid_.rows.front() : trapezoid_.rows.back()];
    const auto onRim = [&](int x) { return Vec3(x, floor_.heightAt(run, x), base.z); };
    Chain chain{onRim(base.from)};
    for (const Trapezoid::Opening& opening : base.openings) {
      const auto onOpening = [&](int x) {
        const int cell = std::min(x, opening.to - 1);
        return Vec3(x, std::max(floor_.heightAt(run, cell), floor_.heightAt(floor_.runs[opening.run], cell)), base.z);
      };
      ends.insert(ends.end(), {onOpening(opening.from), onOpening(opening.to)});
      if (opening.from > chain.back().x) extendChain(chain, onOpening(opening.from), 0, onRim);
      chain.back() = onOpening(opening.from);
      extendChain(chain, onOpening(opening.to), 0, onOpening);
    }
    if (base.to > chain.back().x) extendChain(chain, onRim(base.to), 0, onRim);
    return chain;
  }

  /// Extends a chain that ends in a northern corner to the southern one.
  void addSide(Chain& chain, const Vec3& to) const {
    const Vec3 from = chain.back();
    extendChain(chain, to, 2, [&](int z) {
      const double x = from.x + (to.x - from.x) * ((z - from.z) / (to.z - from.z));
      return Vec3(x, heightAt(static_cast<int>(x), z), z);
    });
  }

  /// The sample that the triangle misses by most, if that is by too much.
  std::optional<Vec3> worstSampleIn(Corners corners) const {
    for (Vec3& corner : corners) corner *= Vec3(1.0 / sampleSpacing, 1, 1.0 / sampleSpacing);
    std::optional<Vec3> sample;
    double worst = heightError;
    scanMiddles(corners, {0, 0, INT32_MAX, INT32_MAX}, [&](int across, int down, double height) {
      const int x = across * sampleSpacing + sampleSpacing / 2;
      const int z = down * sampleSpacing + sampleSpacing / 2;
      if (z <= trapezoid_.north.z || z >= trapezoid_.south.z) return;
      const double actual = heightAt(x, z);
      if (std::abs(actual - height) <= worst || !isClearOfSides(x, z)) return;
      worst = std::abs(actual - height);
      sample = Vec3(x, actual, z);
    });
    return sample;
  }

private:
  double heightAt(int x, int z) const {
    return floor_.heightAt(floor_.runs[trapezoid_.rows[z - trapezoid_.north.z]], x);
  }

  bool isClearOfSides(int x, int z) const {
    const auto& [rows, north, south] = trapezoid_;
    const double along = (z - north.z) / static_cast<double>(rows.size());
    return x >= glm::mix<double>(north.from, south.from, along) + 1 &&
           x <= glm::mix<double>(north.to, south.to, along) - 1;
  }

  const Trapezoid& trapezoid_;
  const Runs& floor_;
};

} // namespace

void addPolygon(const Trapezoid& trapezoid, const Runs& floor, const Voxels& voxels, NavMesh& mesh) {
  const Detailer detailer(trapezoid, floor);
  Chain northEnds;
  Chain southEnds;
  const Chain north = detailer.chainAlong(trapezoid.north, northEnds);
  const Chain south = detailer.chainAlong(trapezoid.south, southEnds);
  const bool isLevel = detailer.isLevelWith(north, south);
  const auto addSide = [&](Chain& chain, const Vec3& to) {
    isLevel ? chain.push_back(to) : detailer.addSide(chain, to);
  };
  Chain westThenSouth{north.front()};
  addSide(westThenSouth, south.front());
  westThenSouth.insert(westThenSouth.end(), south.begin() + 1, south.end());
  Chain northThenEast = north;
  addSide(northThenEast, south.back());

  // Greedy insertion, as in Garland and Heckbert's "Fast Polygonal Approximation of Terrains and Height Fields".
  Delaunay triangles(westThenSouth, northThenEast);
  while (const auto triangle = isLevel ? std::nullopt : triangles.nextChanged())
    if (const auto sample = detailer.worstSampleIn(triangles.cornersOf(*triangle)))
      triangles.insert(*triangle, *sample);
  if (mesh.triangles.size() + triangles.size() > mostNavTriangles)
    throw TooLarge("The navmesh would have over 5 million triangles. Smoother floors or fewer pieces may help.");

  const Vec3 scale(voxels.width, 1, voxels.width);
  const auto inWorld = [&](const Vec3& point) { return mesh.origin + point * scale; };
  const auto number = static_cast<std::uint32_t>(mesh.polygons.size());
  const auto first = static_cast<std::uint32_t>(mesh.triangles.size());
  mesh.polygons.push_back({inWorld(north.front()), inWorld(south.front()), inWorld(south.back()), inWorld(north.back()),
                           first, first + triangles.size()});
  for (std::size_t index = 0; index < trapezoid.south.openings.size(); ++index)
    mesh.portals.push_back({inWorld(southEnds[2 * index]), inWorld(southEnds[2 * index + 1]), number,
                            trapezoid.south.openings[index].neighbor});
  for (std::uint32_t triangle = 0; triangle < triangles.size(); ++triangle) {
    const auto [a, b, c] = triangles.cornersOf(triangle);
    mesh.triangles.push_back({a * scale, b * scale, c * scale});
  }
}

} // namespace snapyard::navigation
