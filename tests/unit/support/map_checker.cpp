#include "tests/unit/support/map_checker.hpp"

#include "core/generators/snap/model/options.hpp"
#include "core/generators/snap/snap.hpp"

#include <algorithm>
#include <numbers>
#include <set>

namespace snapyard::test {
namespace {

Vec3 turned(const Vec3& point, double degrees) {
  const double angle = degrees * std::numbers::pi / 180;
  return {point.x * std::cos(angle) + point.z * std::sin(angle), point.y,
          -point.x * std::sin(angle) + point.z * std::cos(angle)};
}

std::pair<double, double> extentAlong(const Box& box, const Vec3& axis) {
  std::vector<double> reaches;
  for (const double x : {-0.5, 0.5})
    for (const double y : {-0.5, 0.5})
      for (const double z : {-0.5, 0.5})
        reaches.push_back(glm::dot(box.center + turned(box.size * Vec3(x, y, z), box.yaw), axis));
  return {*std::min_element(reaches.begin(), reaches.end()), *std::max_element(reaches.begin(), reaches.end())};
}

std::string faultOfJoin(const snap::Options& options, const Map& map, const Join& join, bool closesLoop) {
  const Connector& guide = map.pieceAt(join.a.piece).connectors.at(join.a.connector);
  const Connector& added = map.pieceAt(join.b.piece).connectors.at(join.b.connector);
  const Pose& a = map.pieces[join.a.piece].pose;
  const Pose& b = map.pieces[join.b.piece].pose;
  const Vec3 outwards = turned({0, 0, 1}, a.yaw + guide.heading);
  const Vec3 expected = a.position + turned(guide.position, a.yaw) + outwards * options.pieceDistance;
  Vec3 miss = b.position + turned(added.position, b.yaw) - expected;
  if (options.fixClipping && !closesLoop) miss -= outwards * std::max(0.0, glm::dot(miss, outwards));
  // A loop's ends may be 5 cm and 1 degree out, and the degree also swings the gap between them.
  if (glm::length(miss) > (closesLoop ? 0.05 + 0.009 * std::abs(options.pieceDistance) : 1e-6))
    return "its connectors do not meet";
  if (glm::length(outwards + turned({0, 0, 1}, b.yaw + added.heading)) > (closesLoop ? 0.0175 : 1e-6))
    return "its connectors do not face";
  const auto& [by, pinTolerance, colorMatrix] = options.matching;
  if ((by == MatchBy::Both || by == MatchBy::Pins) && std::abs(guide.pins - added.pins) > pinTolerance)
    return "its pins do not match";
  const std::uint32_t accepted = colorMatrix[guide.color];
  if ((by == MatchBy::Both || by == MatchBy::Colors) && (accepted & 1U << added.color) == 0)
    return "its colours do not match";
  return "";
}

bool collide(const Map& map, std::size_t first, std::size_t second, double clearance) {
  const auto inWorld = [&](const Box& box, std::size_t piece) {
    const Pose& pose = map.pieces[piece].pose;
    return Box{pose.position + turned(box.center, pose.yaw), box.size, box.yaw + pose.yaw};
  };
  for (const Box& a : map.pieceAt(first).colliders) {
    for (const Box& b : map.pieceAt(second).colliders) {
      const Box one = inWorld(a, first);
      const Box other = inWorld(b, second);
      const bool near = glm::distance(one.center, other.center) < glm::length(a.size) + glm::length(b.size);
      if (near && separation(one, other) < clearance - 1e-9) return true;
    }
  }
  return false;
}

Piece randomPiece(Random& random, int number) {
  const auto between = [&](double from, double to) { return from + (to - from) * random.fraction(); };
  Piece piece{.name = "P" + std::to_string(number), .starter = number == 0 ? Starter::Yes : Starter::No};
  const double reach = between(1, number == 1 ? 12 : 4);
  for (int box = random.between(1, 4); box > 0; --box) {
    const Vec3 center{between(-0.3, 0.3) * reach, between(-1, 1), between(-0.3, 0.3) * reach};
    const Vec3 size{between(0.2, 1.2) * reach, between(0.2, 3), between(0.2, 1.2) * reach};
    piece.colliders.push_back({center, size, between(0, 360)});
  }
  for (int connector = random.between(1, 6); connector > 0; --connector) {
    const double heading = between(-360, 360);
    const Vec3 position = turned({0, between(-1, 1), reach}, heading);
    const int pins = random.between(1, 3);
    piece.connectors.push_back(
        {position, heading + between(-20, 20), pins, static_cast<std::uint8_t>(random.below(3))});
  }
  return piece;
}

} // namespace

double separation(const Box& a, const Box& b) {
  double widest = -1e300;
  for (const Vec3& axis : {Vec3(0, 1, 0), turned({1, 0, 0}, a.yaw), turned({0, 0, 1}, a.yaw), turned({1, 0, 0}, b.yaw),
                           turned({0, 0, 1}, b.yaw)}) {
    const auto [lowA, highA] = extentAlong(a, axis);
    const auto [lowB, highB] = extentAlong(b, axis);
    widest = std::max({widest, lowA - highB, lowB - highA});
  }
  return widest;
}

std::string firstFault(const Recipe& recipe, const Map& map) {
  const snap::Options& options = snap::optionsOf(recipe.input);
  const bool mayLoop = options.closeLoops || options.minLoops > 0;
  if (map.joins.size() + 1 < map.pieces.size() || (!mayLoop && map.joins.size() >= map.pieces.size()))
    return "the map is not a tree";
  std::set<Socket> used;
  std::set<std::pair<std::size_t, std::size_t>> joined;
  for (const Join& join : map.joins) {
    const std::string name = "the join of piece " + std::to_string(join.b.piece) + ": ";
    const bool closesLoop = used.size() / 2 + 1 >= map.pieces.size();
    if (!closesLoop && join.b.piece != used.size() / 2 + 1) return name + "it is out of order";
    if (!closesLoop && join.a.piece >= join.b.piece) return name + "its guide came later";
    if (!used.insert(join.a).second || !used.insert(join.b).second) return name + "a connector is used twice";
    if (const std::string fault = faultOfJoin(options, map, join, closesLoop); !fault.empty()) return name + fault;
    joined.insert({std::min(join.a.piece, join.b.piece), std::max(join.a.piece, join.b.piece)});
  }
  if (!options.checkOverlaps && !options.fixClipping) return "";
  const double clearance = options.rules == snap::Rules::Published ? 0.001 : -0.001;
  for (std::size_t second = 0; second < map.pieces.size(); ++second)
    for (std::size_t first = 0; first < second; ++first)
      if (!joined.contains({first, second}) && collide(map, first, second, clearance))
        return "pieces " + std::to_string(first) + " and " + std::to_string(second) + " overlap";
  return "";
}

Recipe randomRecipe(Random& random) {
  Kit kit{"random"};
  for (int number = 0, count = random.between(1, 7); number < count; ++number)
    kit.pieces.push_back(randomPiece(random, number));
  Recipe recipe(snap::generator());
  recipe.input.kit = std::make_shared<const Kit>(kit);
  recipe.input.seed = static_cast<std::int32_t>(random.next());
  Settings& settings = recipe.input.settings;
  for (const char* name : {"method", "matchingRules"})
    settings.set(name, settings.find(name)->choices[random.below(4)].name);
  for (const char* name : {"armLengthVar", "branchLengthVar", "starterConTol"})
    settings.set(name, static_cast<double>(random.below(4)));
  settings.set("maxPieces", static_cast<double>(random.between(1, 40)));
  settings.set("pinTolerance", static_cast<double>(random.below(2)));
  settings.set("pieceDistance", random.below(2) == 0 ? 0.0001 : random.fraction());
  settings.set("useStarter", random.below(2) == 0);
  Relation matrix(connectorColorNames.size());
  for (std::uint32_t& row : matrix) row = random.below(7) + 1;
  settings.set("colorMatrix", matrix);
  return recipe;
}

} // namespace snapyard::test
