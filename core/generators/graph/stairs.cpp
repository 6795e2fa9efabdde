#include "core/generators/graph/stairs.hpp"

#include <array>

namespace snapyard::graph {
namespace {

constexpr double walkway = 1.25;
/// Runs and widths, the gentlest first.
constexpr std::array<Vec2, 4> flights{{{5, 1.8}, {4.2, 1.6}, {3.4, 1.4}, {2.5, 1.25}}};

/// Whether no wall enters the flight with `margin` round it.
bool isClear(const Polygon& outline, const Flight& flight, double margin) {
  const Vec2 half = Vec2(flight.run, flight.width) * 0.5 + margin - 1e-6;
  const auto local = [&](const Vec2& point) {
    return Vec2(dot(point - flight.center, flight.along), cross(flight.along, point - flight.center));
  };
  for (std::size_t wall = 0; wall < outline.size(); ++wall) {
    const Vec2 a = local(outline[wall]);
    const Vec2 b = local(outline[(wall + 1) % outline.size()]);
    const Vec2 reach = glm::abs(b - a) * 0.5;
    const Vec2 middle = (a + b) * 0.5;
    if (std::abs(middle.x) < half.x + reach.x && std::abs(middle.y) < half.y + reach.y &&
        std::abs(cross(middle, (b - a) * 0.5)) < half.x * reach.y + half.y * reach.x)
      return false;
  }
  return holds(outline, flight.center);
}

/// Tries the longest walls' directions, on a grid from the middle outwards.
bool fit(const Footprint& room, Flight& flight, double margin) {
  constexpr int rings = 8;
  constexpr std::size_t mostDirections = 8;
  std::vector<std::pair<double, std::size_t>> walls;
  const auto runOf = [&](std::size_t wall) {
    return room.outline[(wall + 1) % room.outline.size()] - room.outline[wall];
  };
  for (std::size_t wall = 0; wall < room.outline.size(); ++wall) walls.emplace_back(-squared(runOf(wall)), wall);
  std::sort(walls.begin(), walls.end());
  walls.resize(std::min(walls.size(), mostDirections));
  for (int ring = 0; ring < rings; ++ring) {
    for (int x = -ring; x <= ring; ++x) {
      for (int y = -ring; y <= ring; y += std::abs(x) == ring ? 1 : 2 * ring) {
        flight.center = room.half * Vec2(x, y) / static_cast<double>(rings);
        for (const auto& wall : walls) {
          flight.along = runOf(wall.second) / glm::length(runOf(wall.second));
          if (isClear(room.outline, flight, margin)) return true;
        }
      }
    }
  }
  return false;
}

} // namespace

Polygon Flight::outline(double margin) const {
  const Vec2 ahead = along * (run / 2 + margin);
  const Vec2 aside = outwardOf(along) * (width / 2 + margin);
  return {center - ahead + aside, center + ahead + aside, center + ahead - aside, center - ahead - aside};
}

Vec2 smallestStairwell() { return flights.back() + 2 * walkway; }

bool holdsStairs(const Footprint& room) {
  Flight least{.run = flights.back().x, .width = flights.back().y};
  return fit(room, least, walkway);
}

Flight flightIn(const Footprint& room) {
  for (const Vec2& size : flights)
    if (Flight flight{.run = size.x, .width = size.y, .roomy = true}; fit(room, flight, walkway)) return flight;
  Flight ladder{.run = 1.6, .width = 1};
  for (int halving = 0; halving < 8 && !fit(room, ladder, ladder.width / 2); ++halving) {
    ladder.run /= 2;
    ladder.width /= 2;
  }
  return ladder;
}

} // namespace snapyard::graph
