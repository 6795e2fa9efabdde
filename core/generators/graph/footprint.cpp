#include "core/generators/graph/footprint.hpp"

namespace snapyard::graph {
namespace {

using Part = Footprint::Part;

Part partOf(Polygon corners) {
  Part part{Rect::round(corners)};
  for (std::size_t index = 0; index < corners.size(); ++index) {
    const Vec2 run = corners[(index + 1) % corners.size()] - corners[index];
    if (std::abs(run.x) < 1e-7 || std::abs(run.y) < 1e-7) continue;
    const Vec2 normal = outwardOf(run / glm::length(run));
    part.slanted.push_back({normal, dot(normal, corners[index])});
  }
  part.corners = std::move(corners);
  return part;
}

bool isConvex(const Polygon& outline) {
  const std::size_t count = outline.size();
  for (std::size_t index = 0; index < count; ++index) {
    const Vec2& corner = outline[(index + 1) % count];
    if (cross(corner - outline[index], outline[(index + 2) % count] - corner) < -1e-9) return false;
  }
  return true;
}

double lowestAlong(const Part& part, const Vec2& normal) {
  double lowest = 1e30;
  for (const Vec2& corner : part.corners) lowest = std::min(lowest, dot(normal, corner));
  return lowest;
}

/// Two parts overlap while dot(normal, offset) < reach for each axis. Stops, with false, when `goOn` gives false.
template <typename GoOn> bool forSlantedAxes(const Part& fixed, const Part& mover, GoOn goOn) {
  for (const auto& [normal, offset] : fixed.slanted)
    if (!goOn(normal, offset - lowestAlong(mover, normal))) return false;
  for (const auto& [normal, offset] : mover.slanted)
    if (!goOn(-normal, offset - lowestAlong(fixed, normal))) return false;
  return true;
}

} // namespace

Rect Rect::round(const Polygon& points) {
  Rect rect;
  for (const Vec2& point : points) rect.include(point);
  return rect;
}

std::vector<Polygon> trapezoidsOf(const Polygon& outer, const Polygon& hole) {
  Polygon outline = outer;
  outline.insert(outline.end(), hole.begin(), hole.end());
  struct Slice {
    std::size_t lower, upper;
    double left, right;
  };
  const auto endOf = [&](std::size_t wall) {
    return wall < outer.size() ? outer[(wall + 1) % outer.size()] : hole[(wall + 1 - outer.size()) % hole.size()];
  };
  const auto on = [&](std::size_t wall, double x) {
    const Vec2 run = endOf(wall) - outline[wall];
    return Vec2(x, outline[wall].y + run.y * ((x - outline[wall].x) / run.x));
  };
  std::vector<double> cuts;
  for (const Vec2& corner : outline) cuts.push_back(corner.x);
  std::sort(cuts.begin(), cuts.end());
  std::vector<Slice> slices;
  std::vector<std::pair<double, std::size_t>> walls;
  for (std::size_t cut = 1; cut < cuts.size(); ++cut) {
    if (cuts[cut] - cuts[cut - 1] < 1e-7) continue;
    const double middle = (cuts[cut - 1] + cuts[cut]) / 2;
    walls.clear();
    for (std::size_t wall = 0; wall < outline.size(); ++wall)
      if ((outline[wall].x < middle) != (endOf(wall).x < middle)) walls.emplace_back(on(wall, middle).y, wall);
    std::sort(walls.begin(), walls.end());
    for (std::size_t pair = 0; pair + 1 < walls.size(); pair += 2) {
      const Slice slice{walls[pair].second, walls[pair + 1].second, cuts[cut - 1], cuts[cut]};
      const auto same = std::find_if(slices.begin(), slices.end(), [&](const Slice& other) {
        return other.lower == slice.lower && other.upper == slice.upper && slice.left - other.right < 1e-5;
      });
      if (same == slices.end()) {
        slices.push_back(slice);
      } else {
        same->right = slice.right;
      }
    }
  }
  std::vector<Polygon> parts;
  parts.reserve(slices.size());
  for (const auto& [lower, upper, left, right] : slices)
    parts.push_back({on(lower, left), on(lower, right), on(upper, right), on(upper, left)});
  return parts;
}

bool holds(const Polygon& outline, const Vec2& point) {
  bool inside = false;
  for (std::size_t wall = 0; wall < outline.size(); ++wall) {
    const Vec2& a = outline[wall];
    const Vec2& b = outline[(wall + 1) % outline.size()];
    if ((a.y > point.y) != (b.y > point.y) && (cross(b - a, point - a) > 0) == (b.y > a.y)) inside = !inside;
  }
  return inside;
}

Footprint::Footprint(Polygon polygon) : outline(std::move(polygon)) {
  const Rect box = Rect::round(outline);
  center = box.center();
  half = box.size() * 0.5;
  for (Vec2& corner : outline) corner -= center;
  area = std::abs(signedArea(outline));
  reversed = signedArea(outline) > 0;
  if (reversed) std::reverse(outline.begin(), outline.end());
  if (isConvex(outline)) {
    parts.push_back(partOf(outline));
  } else {
    for (Polygon& slice : trapezoidsOf(outline, {})) parts.push_back(partOf(std::move(slice)));
  }
}

double penetration(const Footprint& fixed, const Footprint& mover, const Vec2& offset) {
  double sum = 0;
  for (const Part& a : fixed.parts) {
    for (const Part& b : mover.parts) {
      double depth = std::min(std::min(a.box.high.x - b.box.low.x - offset.x, b.box.high.x + offset.x - a.box.low.x),
                              std::min(a.box.high.y - b.box.low.y - offset.y, b.box.high.y + offset.y - a.box.low.y));
      const auto narrow = [&](const Vec2& normal, double reach) {
        depth = std::min(depth, reach - dot(normal, offset));
        return depth > tolerance;
      };
      if (depth > tolerance && forSlantedAxes(a, b, narrow)) sum += depth;
    }
  }
  return sum;
}

void addCollisions(const Footprint& fixed, const Footprint& mover, const Segment& path,
                   std::vector<Interval>& blocked) {
  const Vec2 start = path.at(path.from);
  const Vec2 end = path.at(path.to);
  const Vec2 low = Vec2(std::min(start.x, end.x), std::min(start.y, end.y)) + tolerance;
  const Vec2 high = Vec2(std::max(start.x, end.x), std::max(start.y, end.y)) - tolerance;
  for (const Part& a : fixed.parts) {
    for (const Part& b : mover.parts) {
      const Rect hit{a.box.low - b.box.high, a.box.high - b.box.low};
      if (low.x >= hit.high.x || high.x <= hit.low.x || low.y >= hit.high.y || high.y <= hit.low.y) continue;
      Interval inside{-1e30, 1e30};
      const auto narrow = [&](const Vec2& normal, double reach) {
        if (std::max(reach - dot(normal, start), reach - dot(normal, end)) <= tolerance) return false;
        const double rate = dot(normal, path.along);
        if (rate > 1e-9) inside.to = std::min(inside.to, (reach - dot(normal, path.origin)) / rate);
        if (rate < -1e-9) inside.from = std::max(inside.from, (reach - dot(normal, path.origin)) / rate);
        return true;
      };
      if (!forSlantedAxes(a, b, narrow)) continue;
      for (int axis = 0; axis < 2; ++axis) {
        const double rate = path.along[axis];
        if (std::abs(rate) < 1e-9) continue;
        const double first = (hit.low[axis] - path.origin[axis]) / rate;
        const double second = (hit.high[axis] - path.origin[axis]) / rate;
        inside = {std::max(inside.from, std::min(first, second)), std::min(inside.to, std::max(first, second))};
      }
      if (inside.to - inside.from > 2 * tolerance) blocked.push_back(inside);
    }
  }
}

} // namespace snapyard::graph
