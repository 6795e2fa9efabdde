#include "core/generators/graph/building.hpp"

#include "core/base/field.hpp"
#include "core/generators/graph/design.hpp"
#include "core/generators/graph/stairs.hpp"

namespace snapyard::graph {
namespace {

constexpr double slab = 0.2;
constexpr Rgb wallColor = 0xece7dc;
constexpr Rgb stairColor = 0xa9825a;
constexpr Rgb plainSill = 0x8a6a48;
constexpr Rgb typedSill = 0x3f7fbf;

/// A door's ends in the room's own coordinates, in the order of its outline.
struct Opening {
  Vec2 from;
  Vec2 to;
  bool typed;
};

/// In degrees, by bisection: libm's arctangent differs between platforms.
double headingOf(const Vec2& direction) {
  if (direction.x == 0) return direction.y > 0 ? 0 : 180;
  double low = direction.x > 0 ? 0 : 180;
  if (direction.y == 0) return low + 90;
  double step = 90;
  for (int halving = 0; halving < 30; ++halving, step /= 2)
    if (const Turn turn = Turn::ofDegrees(low + step); cross(direction, {turn.sin, turn.cos}) >= 0) low += step;
  return std::floor(low * 1e4 + 0.5) / 1e4;
}

void addPrism(Piece& piece, Polygon outline, double bottom, double top, Rgb color) {
  const auto same = [](const Vec2& a, const Vec2& b) { return squared(a - b) < 1e-10; };
  outline.erase(std::unique(outline.begin(), outline.end(), same), outline.end());
  if (same(outline.front(), outline.back())) outline.pop_back();
  if (outline.size() < 3) return;
  piece.shapes.push_back({.type = ShapeType::Polygon,
                          .frame = {{0, (bottom + top) / 2, 0}, {1, top - bottom, 1}},
                          .color = color,
                          .outline = std::move(outline)});
}

void addWalls(Piece& piece, const Polygon& outline, const std::vector<Opening>& openings, const WallSize& wallSize) {
  const std::size_t count = outline.size();
  const auto alongOf = [&](std::size_t wall) {
    return glm::normalize(outline[(wall + 1) % count] - outline[wall % count]);
  };
  // How far along a wall its inner face begins, where it is mitred with the one before.
  const auto mitreOf = [&](std::size_t wall) {
    const Vec2 before = alongOf(wall + count - 1);
    return wallSize.thickness *
           std::clamp(cross(before, alongOf(wall)) / (1 + 1e-9 + dot(before, alongOf(wall))), -4.0, 8.0);
  };
  std::vector<std::pair<double, const Opening*>> gaps;
  for (std::size_t wall = 0; wall < count; ++wall) {
    const Vec2 along = alongOf(wall);
    const double length = glm::distance(outline[wall], outline[(wall + 1) % count]);
    const auto at = [&](double t, double depth) { return outline[wall] + along * t - outwardOf(along) * depth; };
    const auto addStretch = [&](double from, double to) {
      if (to - from < 0.01) return;
      double innerFrom = from == 0 ? mitreOf(wall) : from;
      double innerTo = to == length ? length - mitreOf(wall + 1) : to;
      if (innerTo < innerFrom) innerFrom = innerTo = std::clamp((innerFrom + innerTo) / 2, from, to);
      addPrism(piece, {at(from, 0), at(to, 0), at(innerTo, wallSize.thickness), at(innerFrom, wallSize.thickness)}, 0,
               wallSize.height, wallColor);
    };
    gaps.clear();
    for (const Opening& opening : openings) {
      const Vec2 middle = (opening.from + opening.to) * 0.5 - outline[wall];
      if (dot(opening.to - opening.from, along) > 0 && std::abs(cross(along, middle)) < 0.005 &&
          dot(middle, along) > 0 && dot(middle, along) < length)
        gaps.emplace_back(dot(opening.from - outline[wall], along), &opening);
    }
    std::sort(gaps.begin(), gaps.end());
    double built = 0;
    for (const auto& [from, opening] : gaps) {
      addStretch(built, from);
      built = from + glm::distance(opening->from, opening->to);
      addPrism(piece, {at(from, 0), at(built, 0), at(built, wallSize.thickness), at(from, wallSize.thickness)}, 0, 0.03,
               opening->typed ? typedSill : plainSill);
    }
    addStretch(built, length);
  }
}

/// Over another flight the treads are open, to leave headroom.
void addFlight(Piece& piece, const Flight& flight, bool overAnother) {
  const int steps = std::max(8, static_cast<int>(flight.run / 0.3));
  const Box frame{
      {flight.center.x, storey / 2, flight.center.y}, {flight.width, storey, flight.run}, headingOf(flight.along)};
  if (!overAnother)
    piece.shapes.push_back({.type = ShapeType::Stairs, .frame = frame, .color = stairColor, .segments = steps});
  for (int step = 0; overAnother && step < steps; ++step) {
    Flight tread = flight;
    tread.run = flight.run / steps;
    tread.center += flight.along * ((step + 0.5) * tread.run - flight.run / 2);
    addPrism(piece, tread.outline(), storey * step / steps, storey * (step + 1) / steps, stairColor);
  }
  piece.zones.push_back({{frame.center, frame.size + Vec3(0.3, 0.6, 0.3), frame.yaw}, true});
}

/// Along both sides of the opening that a flight comes up through.
void addRails(Piece& piece, const Flight& flight, const WallSize& wallSize) {
  for (const double side : {-0.5, 0.5}) {
    Flight rail = flight;
    rail.width = 0.08;
    rail.center += outwardOf(flight.along) * (side * flight.width);
    addPrism(piece, rail.outline(), 0, std::min(wallSize.height, 1.0), stairColor);
  }
}

Piece roomPiece(const Plan::Room& room, const Footprint& footprint, const WallSize& wallSize) {
  Piece piece{.name = !room.label.empty() ? room.label
                                          : (room.outside    ? "Ground "
                                             : room.inserted ? "Corridor "
                                                             : "Room ") +
                                                room.node};
  piece.shapes.reserve(footprint.outline.size() + 7);
  for (const Footprint::Part& part : footprint.parts)
    piece.colliders.push_back({{part.box.center().x, (wallSize.height - slab) / 2, part.box.center().y},
                               {part.box.size().x, wallSize.height + slab, part.box.size().y}});
  // Only the floor, so that the tops of walls do not count as places to stand.
  piece.zones.push_back({{Vec3(0), {2 * footprint.half.x + 1, 0.8, 2 * footprint.half.y + 1}}, true});
  return piece;
}

Flaw ladderFlaw(const Plan& plan, const Plan::Stairs& stairs, const Vec2& ladder) {
  const Plan::Room& lower = plan.rooms[stairs.a];
  const Plan::Room& upper = plan.rooms[stairs.b];
  const Vec2 needed = smallestStairwell();
  return {
      Flaw::Kind::Blocked,
      "The stairwell from room " + Node{lower.node, lower.label}.quoted() + " up to " +
          Node{upper.node, upper.label}.quoted() +
          " is too small for stairs, so it has a ladder, which the walker cannot climb. Give it a block with a clear " +
          numberText(needed.x) + " by " + numberText(needed.y) + " m.",
      {static_cast<std::uint32_t>(stairs.a), static_cast<std::uint32_t>(stairs.b)},
      {ladder.x, lower.floor * storey, ladder.y}};
}

} // namespace

WallSize::WallSize(double doorWidth, double wallHeight)
    : thickness(std::min(std::clamp(0.16 * (doorWidth - 0.75), 0.04, 0.2), doorWidth / 8)), height(wallHeight) {}

Piece plainRoom(const std::string& name, const Polygon& outline, Rgb color, const WallSize& wallSize) {
  Piece piece{.name = name, .enabled = false, .colliders = {Box{}}};
  addPrism(piece, outline, -slab, 0, color);
  addWalls(piece, outline, {}, wallSize);
  return piece;
}

Building build(const Plan& plan, const WallSize& wallSize) {
  Building building{{.name = "graph layout"}};
  std::vector<Piece>& pieces = building.kit.pieces;
  std::vector<Footprint> footprints;
  footprints.reserve(plan.rooms.size());
  pieces.reserve(plan.rooms.size());
  for (const Plan::Room& room : plan.rooms) {
    const Footprint& footprint = footprints.emplace_back(room.polygon);
    building.pieces.push_back(
        {static_cast<std::uint32_t>(pieces.size()), {{footprint.center.x, room.floor * storey, footprint.center.y}}});
    pieces.push_back(roomPiece(room, footprint, wallSize));
  }
  const auto connect = [&](int room, const Vec2& at, double height, double heading) {
    pieces[room].connectors.push_back({{at.x, height, at.y}, wrapDegrees(heading)});
    return Socket{static_cast<std::uint32_t>(room), static_cast<std::uint32_t>(pieces[room].connectors.size() - 1)};
  };
  const auto addJoin = [&](const Socket& a, const Socket& b) {
    building.joins.push_back({std::min(a, b), std::max(a, b)});
  };

  std::vector<std::vector<Opening>> openings(pieces.size());
  for (const auto& [a, b, from, to, type] : plan.doors) {
    const double heading = headingOf(outwardOf(to - from));
    const Socket first = connect(a, (from + to) * 0.5 - footprints[a].center, 0, heading);
    addJoin(first, connect(b, (from + to) * 0.5 - footprints[b].center, 0, heading + 180));
    openings[a].push_back({from - footprints[a].center, to - footprints[a].center, !type.empty()});
    openings[b].push_back({to - footprints[b].center, from - footprints[b].center, !type.empty()});
  }

  // From the bottom up, so that a stairwell's flights lie one over another.
  std::vector<Plan::Stairs> stairs = plan.stairs;
  std::stable_sort(stairs.begin(), stairs.end(),
                   [&](const auto& x, const auto& y) { return plan.rooms[x.a].floor < plan.rooms[y.a].floor; });
  std::vector<std::optional<Flight>> arriving(pieces.size());
  for (const auto& [lower, upper, railed] : stairs) {
    const std::optional<Flight>& below = arriving[lower];
    const Flight flight = below ? *below : flightIn(footprints[lower]);
    arriving[upper] = flight;
    addFlight(pieces[lower], flight, below.has_value());
    if (railed) addRails(pieces[upper], flight, wallSize);
    if (!flight.roomy)
      building.flaws.push_back(ladderFlaw(plan, {lower, upper}, footprints[lower].center + flight.center));
    const Vec2 top = flight.center + flight.along * (flight.run / 2);
    const Socket first = connect(lower, top, storey, headingOf(flight.along));
    addJoin(first, connect(upper, top, 0, headingOf(flight.along) + 180));
  }

  for (std::size_t room = 0; room < pieces.size(); ++room) {
    const Polygon& outline = footprints[room].outline;
    if (const std::optional<Flight>& flight = arriving[room]) {
      for (Polygon& slice : trapezoidsOf(outline, flight->outline()))
        addPrism(pieces[room], std::move(slice), -slab, 0, plan.rooms[room].color);
    } else {
      addPrism(pieces[room], outline, -slab, 0, plan.rooms[room].color);
    }
    if (!plan.rooms[room].outside) addWalls(pieces[room], outline, openings[room], wallSize);
  }
  return building;
}

} // namespace snapyard::graph
