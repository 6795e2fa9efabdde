// Cuts the mesh's box in two or three along an axis wherever that leaves out enough empty space, and repeats.
#include "core/geometry/box_cover.hpp"

#include <algorithm>
#include <map>

namespace snapyard {
namespace {

constexpr std::size_t mostBoxes = 12;
constexpr std::size_t mostCuts = 24;
/// A cut must save this share of the first box's volume.
constexpr double leastSaving = 0.04;
/// Lengths are rounded to 0.1 mm. A face that lies in a cut belongs to neither side.
constexpr double stepsPerMetre = 10'000;
constexpr double hair = 0.5 / stepsPerMetre;

using Triangle = std::array<Vec3, 3>;

double rounded(double length) { return std::floor(length * stepsPerMetre + 0.5) / stepsPerMetre + 0.0; }

/// Padded, so that a flat floor has a volume to save from.
double volumeOf(const Bounds& bounds) {
  const Vec3 size = bounds.size() + 0.05;
  return bounds.empty() ? 0 : size.x * size.y * size.z;
}

/// The bounds of the part of the triangle inside `region`.
Bounds clipped(const Triangle& triangle, const Bounds& region) {
  std::array<Vec3, 16> corners{triangle[0], triangle[1], triangle[2]};
  std::size_t count = 3;
  for (int side = 0; side < 6; ++side) {
    const int axis = side / 2;
    const auto depth = [&](const Vec3& point) {
      return side % 2 == 0 ? point[axis] - region.low[axis] : region.high[axis] - point[axis];
    };
    if (std::none_of(corners.begin(), corners.begin() + count, [&](const Vec3& point) { return depth(point) < 0; }))
      continue;
    const auto before = corners;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < count && kept + 2 <= corners.size(); ++i) {
      const Vec3& from = before[i];
      const Vec3& to = before[(i + 1) % count];
      if (depth(from) >= 0) corners[kept++] = from;
      if ((depth(from) < 0) != (depth(to) < 0))
        corners[kept++] = from + (to - from) * (depth(from) / (depth(from) - depth(to)));
    }
    count = kept;
  }
  Bounds bounds;
  for (std::size_t i = 0; i < count; ++i) bounds.include(corners[i]);
  return bounds;
}

struct Cell {
  /// The space that the cuts so far have given it, and the part of that which its triangles fill.
  Bounds region;
  Bounds filled;
  std::vector<const Triangle*> triangles;
};

struct Split {
  double saving = 0;
  int axis = 0;
  std::vector<double> cuts;
};

/// Where the mesh has most of its faces across the axis, or failing that its corners.
std::vector<double> cutsAlong(const Cell& cell, int axis) {
  std::map<double, double> weights;
  for (const Triangle* triangle : cell.triangles) {
    const auto& [a, b, c] = *triangle;
    for (const Vec3& corner : *triangle)
      if (corner[axis] > cell.filled.low[axis] + 0.01 && corner[axis] < cell.filled.high[axis] - 0.01)
        weights[rounded(corner[axis])] += std::abs(glm::cross(b - a, c - a)[axis]);
  }
  std::vector<std::pair<double, double>> ranked(weights.begin(), weights.end());
  std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.second > b.second; });
  std::vector<double> cuts;
  for (const auto& entry : ranked) {
    const auto isClose = [&](double cut) { return std::abs(cut - entry.first) < cell.filled.size()[axis] / 100; };
    if (cuts.size() < mostCuts && std::none_of(cuts.begin(), cuts.end(), isClose)) cuts.push_back(entry.first);
  }
  std::sort(cuts.begin(), cuts.end());
  return cuts;
}

std::vector<Cell> sliced(const Cell& cell, int axis, const std::vector<double>& cuts) {
  std::vector<Cell> slabs(cuts.size() + 1, Cell{cell.region});
  for (std::size_t cut = 0; cut < cuts.size(); ++cut) {
    slabs[cut].region.high[axis] = cuts[cut] - 4 * hair;
    slabs[cut + 1].region.low[axis] = cuts[cut] + 4 * hair;
  }
  for (const Triangle* triangle : cell.triangles) {
    const auto [least, most] = std::minmax({(*triangle)[0][axis], (*triangle)[1][axis], (*triangle)[2][axis]});
    for (Cell& slab : slabs) {
      if (most < slab.region.low[axis] || least > slab.region.high[axis]) continue;
      const Bounds part = clipped(*triangle, slab.region);
      slab.filled.include(part);
      if (!part.empty()) slab.triangles.push_back(triangle);
    }
  }
  return slabs;
}

Split bestSplit(const Cell& cell) {
  Split best;
  for (const int axis : {0, 2, 1}) {
    const std::vector<double> cuts = cutsAlong(cell, axis);
    const std::vector<Cell> slabs = sliced(cell, axis, cuts);
    const auto volumeOfRun = [&](std::size_t from, std::size_t to) {
      Bounds bounds;
      for (std::size_t slab = from; slab < to; ++slab) bounds.include(slabs[slab].filled);
      return volumeOf(bounds);
    };
    for (std::size_t first = 1; first < slabs.size(); ++first) {
      for (std::size_t second = slabs.size(); second > first; --second) {
        const double saving = volumeOf(cell.filled) - volumeOfRun(0, first) - volumeOfRun(first, second) -
                              volumeOfRun(second, slabs.size());
        // A second cut must earn its extra box.
        const bool twoCuts = second < slabs.size();
        const double worth = saving - (twoCuts ? leastSaving * volumeOf(cell.filled) : 0);
        if (worth <= best.saving) continue;
        best = {worth, axis, {cuts[first - 1]}};
        if (twoCuts) best.cuts.push_back(cuts[second - 1]);
      }
    }
  }
  return best;
}

/// Gives back the sliver that was left out beside each cut.
Box boxOf(const Cell& cell) {
  Box box;
  for (int axis = 0; axis < 3; ++axis) {
    const double low =
        rounded(cell.filled.low[axis] - (cell.filled.low[axis] < cell.region.low[axis] + hair ? 4 * hair : 0));
    const double high =
        rounded(cell.filled.high[axis] + (cell.filled.high[axis] > cell.region.high[axis] - hair ? 4 * hair : 0));
    box.center[axis] = rounded((low + high) * 5) / 10;
    box.size[axis] = rounded(high - low);
  }
  return box;
}

} // namespace

std::vector<Box> tightened(const std::vector<Box>& cover, const Mesh& rest) {
  std::vector<Box> boxes;
  for (const Box& box : cover) {
    const Bounds region = OrientedBox::of(box).bounds().grown(4 * hair);
    Cell cell{region.grown(1)};
    for (const Mesh::Triangle& triangle : rest.triangles)
      cell.filled.include(clipped(rest.cornersOf(triangle), region));
    if (!cell.filled.empty()) boxes.push_back(boxOf(cell));
  }
  return boxes;
}

std::vector<Box> coverWithBoxes(const Mesh& mesh) {
  std::vector<Triangle> triangles;
  triangles.reserve(mesh.triangles.size());
  Cell whole;
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    whole.triangles.push_back(&triangles.emplace_back(mesh.cornersOf(triangle)));
    for (const Vec3& corner : triangles.back()) whole.filled.include(corner);
  }
  if (triangles.empty()) return {};
  whole.region = whole.filled.grown(1);

  std::vector<std::pair<Cell, Split>> cells{{whole, bestSplit(whole)}};
  while (cells.size() + 2 <= mostBoxes) {
    const auto next = std::max_element(cells.begin(), cells.end(),
                                       [](const auto& a, const auto& b) { return a.second.saving < b.second.saving; });
    if (next->second.saving < leastSaving * volumeOf(whole.filled)) break;
    const std::vector<Cell> parts = sliced(next->first, next->second.axis, next->second.cuts);
    cells.erase(next);
    for (const Cell& part : parts)
      if (!part.filled.empty()) cells.emplace_back(part, bestSplit(part));
  }
  std::vector<Box> boxes;
  boxes.reserve(cells.size());
  for (const auto& [cell, split] : cells) boxes.push_back(boxOf(cell));
  return boxes;
}

} // namespace snapyard
