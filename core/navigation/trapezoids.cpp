#include "core/navigation/trapezoids.hpp"

#include <algorithm>
#include <span>

namespace snapyard::navigation {
namespace {

/// How far a side may stray from the cells, in columns. Less would keep the stair steps of a slanting wall.
constexpr double outlineError = 1.3;
constexpr double meanOutlineError = 0.3;
/// Bounds the work that one trapezoid can take.
constexpr std::size_t mostRows = 256;

using Rows = std::span<const std::uint32_t>;

/// How far one side of a trapezoid lies from the ends of its runs.
struct Misfit {
  /// At the northern edge of this row it is furthest off, by this many columns.
  std::size_t row = 0;
  double distance = 0;
  /// It lies mostly inside or mostly outside, as it would along a straight wall with a notch at one end.
  bool lopsided = false;
};

Misfit misfitOf(const Runs& floor, Rows rows, int Run::*end) {
  const int start = floor.runs[rows.front()].*end;
  const double shift = floor.runs[rows.back()].*end - start;
  const auto depth = static_cast<double>(rows.size());
  const double length = std::sqrt(shift * shift + depth * depth);
  Misfit misfit;
  double area = -shift * depth / 2;
  for (std::size_t row = 1; row < rows.size(); ++row) {
    area += floor.runs[rows[row]].*end - start;
    for (const std::uint32_t run : {rows[row - 1], rows[row]}) {
      const double distance =
          std::abs((floor.runs[run].*end - start) * depth - shift * static_cast<double>(row)) / length;
      if (distance > misfit.distance) misfit = {row, distance};
    }
  }
  misfit.lopsided = std::abs(area) > 2 + meanOutlineError * length;
  return misfit;
}

/// The Douglas-Peucker algorithm on both ends of the runs at once.
void splitAtBends(const Runs& floor, Rows rows, double tolerance, std::vector<Trapezoid>& trapezoids) {
  const Run& first = floor.runs[rows.front()];
  const Run& last = floor.runs[rows.back()];
  Misfit worst;
  for (const auto end : {&Run::from, &Run::to})
    if (const Misfit side = misfitOf(floor, rows, end);
        (side.lopsided || side.distance > tolerance) && side.distance > worst.distance)
      worst = side;
  const std::size_t bend = worst.row;
  if (bend == 0) {
    trapezoids.push_back(
        {{rows.begin(), rows.end()}, {first.z, first.from, first.to}, {last.z + 1, last.from, last.to}});
    return;
  }
  splitAtBends(floor, rows.first(bend), tolerance, trapezoids);
  splitAtBends(floor, rows.subspan(bend), tolerance, trapezoids);
}

/// For each run, the one to its south if the two touch nothing else there, and otherwise itself.
std::vector<std::uint32_t> soleSuccessors(const Runs& floor) {
  std::vector<int> southwards(floor.runs.size());
  std::vector<int> northwards(floor.runs.size());
  for (const auto& [north, south] : floor.contacts) {
    ++southwards[north];
    ++northwards[south];
  }
  std::vector<std::uint32_t> successors(floor.runs.size());
  for (std::uint32_t run = 0; run < successors.size(); ++run) successors[run] = run;
  for (const auto& [north, south] : floor.contacts)
    if (southwards[north] == 1 && northwards[south] == 1) successors[north] = south;
  return successors;
}

/// Where two trapezoids meet along a slanting wall, one stair step is left between their sides. This cuts it off.
void trimCorners(Trapezoid::Base& base, const Trapezoid::Base& opposite) {
  if (base.openings.empty()) return;
  const double depth = std::abs(base.z - opposite.z);
  const auto trim = [&](int& corner, int farCorner, int opening) {
    const double shift = opening - farCorner;
    if (corner != farCorner && std::abs(opening - corner) * depth <= std::sqrt(shift * shift + depth * depth))
      corner = opening;
  };
  trim(base.from, opposite.from, base.openings.front().from);
  trim(base.to, opposite.to, base.openings.back().to);
}

} // namespace

std::vector<Trapezoid> trapezoidsOf(const Runs& floor, const Voxels& voxels) {
  const std::vector<std::uint32_t> successors = soleSuccessors(floor);
  std::vector<Trapezoid> trapezoids;
  std::vector<bool> taken(floor.runs.size());
  std::vector<std::uint32_t> strip;
  for (std::uint32_t first = 0; first < floor.runs.size(); ++first) {
    strip.clear();
    for (std::uint32_t run = first; !taken[run] && strip.size() < mostRows; run = successors[run]) {
      taken[run] = true;
      strip.push_back(run);
    }
    if (!strip.empty()) splitAtBends(floor, strip, std::min<double>(outlineError, voxels.radius), trapezoids);
  }

  std::vector<std::uint32_t> owners(floor.runs.size());
  for (std::uint32_t index = 0; index < trapezoids.size(); ++index)
    for (const std::uint32_t run : trapezoids[index].rows) owners[run] = index;
  for (const auto& [north, south] : floor.contacts) {
    if (owners[north] == owners[south]) continue;
    const int from = std::max(floor.runs[north].from, floor.runs[south].from);
    const int to = std::min(floor.runs[north].to, floor.runs[south].to);
    trapezoids[owners[north]].south.openings.push_back({from, to, owners[south], south});
    trapezoids[owners[south]].north.openings.push_back({from, to, owners[north], north});
  }
  for (Trapezoid& trapezoid : trapezoids) {
    trimCorners(trapezoid.north, trapezoid.south);
    trimCorners(trapezoid.south, trapezoid.north);
  }
  return trapezoids;
}

} // namespace snapyard::navigation
