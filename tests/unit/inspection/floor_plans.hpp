#pragma once

#include "core/inspection/inspection.hpp"
#include "core/kit/mesh_asset.hpp"
#include "core/navigation/survey.hpp"

#include <gtest/gtest.h>

// Maps put together by hand, so that what is wrong with each is known without asking a generator.
namespace snapyard::test {

/// Connectors of a `room`.
enum Side : std::uint8_t { North, East, South, West };

inline Shape block(const Vec3& center, const Vec3& size, double yaw = 0) { return {.frame = {center, size, yaw}}; }

struct RoomStyle {
  double doorWidth = 2;
  double wallHeight = 3;
  /// Of the connectors, over the floor.
  double connectorHeight = 0;
};

/// 8 m square, with a doorway in the middle of each wall. North is +z and east is +x.
inline Piece room(const std::string& name, const RoomStyle& style = {}) {
  Piece piece{.name = name, .shapes = {block({0, -0.15, 0}, {8, 0.3, 8})}};
  const double length = 4 - style.doorWidth / 2;
  for (const double heading : {0, 90, 180, 270}) {
    const Turn turn = Turn::ofDegrees(heading);
    piece.connectors.push_back({turn({0, style.connectorHeight, 4}), heading});
    for (const double side : {-1, 1})
      piece.shapes.push_back(
          block(turn({side * (4 - length / 2), style.wallHeight / 2, 3.9}), {length, style.wallHeight, 0.2}, heading));
  }
  return piece;
}

inline Piece with(Piece piece, const Shape& shape) {
  piece.shapes.push_back(shape);
  return piece;
}

/// It shuts a doorway from inside.
inline Piece plug() {
  return {.name = "Plug", .shapes = {block({0, 1.5, 0.1}, {2, 3, 0.2})}, .connectors = {{}}, .role = Role::Cap};
}

class FloorPlan {
public:
  /// It begins with the first of the pieces, turned by `yaw`.
  explicit FloorPlan(std::vector<Piece> pieces, double yaw = 0)
      : map{std::make_shared<const Kit>(Kit{"plan", std::move(pieces)}), {{0, {Vec3(0), yaw}}}} {}

  /// Joins a new piece to a connector, and gives its index.
  std::uint32_t attach(const Socket& to, std::uint32_t kind, std::uint32_t by, double gap = 0) {
    const Pose doorway = map.poseOf(to);
    const Connector& own = map.kit->pieces[kind].connectors[by];
    const double yaw = wrapDegrees(doorway.yaw + 180 - own.heading);
    map.pieces.push_back({kind, {Transform(doorway)({0, 0, gap}) - Turn::ofDegrees(yaw)(own.position), yaw}});
    const auto index = static_cast<std::uint32_t>(map.pieces.size() - 1);
    map.joins.push_back({to, {index, by}});
    return index;
  }
  /// A room that is turned as the one beside it is.
  std::uint32_t extend(std::uint32_t from, Side side, std::uint32_t kind = 0, double gap = 0) {
    return attach({from, side}, kind, (side + 2U) % 4, gap);
  }
  /// Locks the join that placed a piece. `at` is in the coordinates of the key's piece.
  void lock(std::uint32_t piece, std::uint32_t keyPiece, const Vec3& at = Vec3(0)) {
    map.locks.push_back({piece - 1, {keyPiece, Transform(map.pieces[keyPiece].pose)(at)}});
  }

  std::vector<Flaw> flawsWithoutNavmesh() const { return inspection::Inspection(map).finish(); }
  navigation::Report survey() const {
    navigation::Survey survey(map, walker, false, nullptr);
    while (survey.advance()) {
    }
    return survey.takeReport();
  }
  std::vector<Flaw> flaws() const {
    return inspection::Inspection(map, flawsWithoutNavmesh(), walker, survey()).finish();
  }

  Map map;
  navigation::Agent walker{0.25, 1.8, 0.5, 50};
};

/// "blocked 0 1, key 2": each flaw's kind and pieces.
inline std::string summaryOf(const std::vector<Flaw>& flaws) {
  std::string text;
  for (const Flaw& flaw : flaws) {
    text.append(text.empty() ? "" : ", ").append(nameOf(flaw.kind));
    for (const std::uint32_t piece : flaw.pieces) text.append(" ").append(std::to_string(piece));
  }
  return text;
}

} // namespace snapyard::test
