#include "core/generators/graph/variant.hpp"

#include <numeric>

namespace snapyard::graph {
namespace {

Vec2 transformed(const Vec2& point, const Turn& turn, double scale) {
  const Vec3 turned = turn({point.x * scale, 0, point.y * scale});
  return {turned.x, turned.z};
}

Polygon transformed(Polygon polygon, const Turn& turn, double scale) {
  for (Vec2& corner : polygon) corner = transformed(corner, turn, scale);
  return polygon;
}

bool coincide(const Vec2& a, const Vec2& b) { return squared(a - b) <= tolerance * tolerance; }

/// How far a door keeps from the corner, so that the corner's other wall leaves a way in. It is whole half doors,
/// which keeps walls lining up.
double clearanceAt(const Polygon& outline, std::size_t corner, double doorWidth) {
  constexpr double way = 1.4;
  const std::size_t count = outline.size();
  const Vec2 before = outline[corner] - outline[(corner + count - 1) % count];
  const Vec2 after = outline[(corner + 1) % count] - outline[corner];
  if (dot(before, after) >= 0 || cross(before, after) <= 0) return 0;
  const double sine = cross(before, after) / std::sqrt(squared(before) * squared(after));
  const double needed = std::min(way, 0.85 * doorWidth) / sine - doorWidth;
  return std::max(0.0, std::ceil(2 * needed / doorWidth)) * doorWidth / 2;
}

/// Takes the two lengths off the ends, or as much of them as leaves `least`.
Interval narrowed(const Interval& interval, double head, double tail, double least) {
  const double spare = std::max(0.0, interval.to - interval.from - least);
  const double share = head + tail > spare ? spare / (head + tail) : 1;
  return {interval.from + head * share, interval.to - tail * share};
}

} // namespace

Variant::Variant(const Block& source, const Turn& turn, double size, double doorWidth, Names& doorTypes)
    : Footprint(transformed(source.polygon, turn, size)), scale(size) {
  const std::size_t count = outline.size();
  const auto add = [&](std::size_t wall, const DoorSegment* door) {
    const std::size_t first = reversed ? (2 * count - 2 - wall) % count : wall;
    const Vec2 run = outline[(first + 1) % count] - outline[first];
    const double length = glm::length(run);
    const Vec2 along = run / length;
    Interval allowed{source.doorMargin, length - source.doorMargin};
    if (door != nullptr) {
      const double from = dot(transformed(door->from, turn, size) - center - outline[first], along);
      const double to = dot(transformed(door->to, turn, size) - center - outline[first], along);
      allowed = {std::max(std::min(from, to), 0.0), std::min(std::max(from, to), length)};
    } else {
      const auto beyondMargin = [&](std::size_t corner) {
        return std::max(0.0, clearanceAt(outline, corner, doorWidth) - source.doorMargin);
      };
      allowed = narrowed(allowed, beyondMargin(first), beyondMargin((first + 1) % count), doorWidth);
    }
    const double room = allowed.to - allowed.from;
    if (room < doorWidth - tolerance) return;
    const int type = doorTypeIndex(doorTypes, door != nullptr && !door->type.empty() ? door->type : source.doorType);
    spans.push_back({outline[first] + along * allowed.from, along, std::max(room, doorWidth), length, type});
    capacity += static_cast<int>((room + 2 * tolerance) / doorWidth);
  };
  spans.reserve(count);
  if (source.doors) {
    for (const DoorSegment& door : *source.doors) add(wallHolding(source.polygon, door).value_or(0), &door);
  } else {
    for (const int wall : doorWallsOf(source)) add(static_cast<std::size_t>(wall), nullptr);
  }
  if (!source.corridor || spans.size() != 2) return;
  if (capacity > 2) wideEnd = std::max(spans[0].length, spans[1].length);
  capacity = 2;
}

int doorTypeIndex(Names& doorTypes, const std::string& type) {
  const auto index = std::find(doorTypes.begin(), doorTypes.end(), type) - doorTypes.begin();
  if (index == std::ssize(doorTypes)) doorTypes.push_back(type);
  return static_cast<int>(index);
}

std::vector<int> doorWallsOf(const Block& block) {
  const Polygon& polygon = block.polygon;
  std::vector<int> walls(polygon.size());
  std::iota(walls.begin(), walls.end(), 0);
  if (const auto& listed = block.doorEdges) {
    std::erase_if(walls, [&](int wall) { return std::find(listed->begin(), listed->end(), wall) == listed->end(); });
  } else if (block.corridor) {
    const auto rank = [&](int wall) {
      return std::pair(squared(polygon[(wall + 1) % polygon.size()] - polygon[wall]), wall);
    };
    std::sort(walls.begin(), walls.end(), [&](int a, int b) { return rank(a) < rank(b); });
    // Of four equal walls, two that face each other are the ends.
    if (walls.size() == 4 && rank(walls[0]).first == rank(walls[3]).first) return {0, 2};
    walls.resize(2);
  }
  return walls;
}

bool sameOutline(const Footprint& a, const Footprint& b) {
  const std::size_t count = a.outline.size();
  if (count != b.outline.size() || !coincide(a.half, b.half)) return false;
  for (std::size_t shift = 0; shift < count; ++shift) {
    std::size_t same = 0;
    while (same < count && coincide(a.outline[same], b.outline[(same + shift) % count])) ++same;
    if (same == count) return true;
  }
  return false;
}

bool sameDoors(const Variant& a, const Variant& b) {
  return a.spans.size() == b.spans.size() && std::all_of(a.spans.begin(), a.spans.end(), [&](const DoorSpan& span) {
           return std::any_of(b.spans.begin(), b.spans.end(), [&](const DoorSpan& other) {
             return span.type == other.type && coincide(span.start, other.start) &&
                    coincide(span.along * span.length, other.along * other.length);
           });
         });
}

} // namespace snapyard::graph
