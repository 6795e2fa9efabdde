#include "core/inspection/floors.hpp"
#include "core/inspection/subject.hpp"
#include "core/kit/piece_geometry.hpp"
#include "tests/unit/inspection/floor_plans.hpp"
#include "tests/unit/support/support.hpp"

namespace snapyard::test {
namespace {

/// Its connector opens into the notch of an L, whose other arm lies from 2 m to 6 m to the side.
Piece ell() {
  return {.name = "Ell",
          .shapes = {block({6, -0.15, 2}, {12, 0.3, 4}), block({2, -0.15, 8}, {4, 0.3, 8})},
          .connectors = {{{6, 0, 4}, 0}}};
}

Piece slab(double width) {
  return {.name = "Slab", .shapes = {block({0, -0.15, 4}, {width, 0.3, 8})}, .connectors = {{Vec3(0), 180}}};
}

Piece asMesh(const Piece& piece, bool insideOut) {
  Mesh mesh = meshOf(piece);
  if (insideOut)
    for (Mesh::Triangle& triangle : mesh.triangles) std::swap(triangle.corners[0], triangle.corners[1]);
  return {.name = piece.name,
          .shapes = {{.type = ShapeType::Mesh, .asset = makeMeshAsset(std::move(mesh))}},
          .connectors = piece.connectors};
}

Piece sheets(const std::vector<std::pair<double, bool>>& heightsAndFacingDown) {
  Mesh mesh;
  for (const auto& [y, down] : heightsAndFacingDown) {
    std::vector<Vec3> corners{{-4, y, -4}, {-4, y, 4}, {4, y, 4}, {4, y, -4}};
    if (down) std::reverse(corners.begin(), corners.end());
    mesh.addFace(corners, 0);
  }
  return {.name = "Sheet", .shapes = {{.type = ShapeType::Mesh, .asset = makeMeshAsset(std::move(mesh))}}};
}

std::string flawsOfTwo(const Piece& piece, const Pose& second) {
  FloorPlan plan({piece});
  plan.map.pieces.push_back({0, second});
  return summaryOf(plan.flawsWithoutNavmesh());
}

TEST(Overlaps, AreFoundBetweenPiecesOfAnyMakeAtAnyAngle) {
  for (const Piece& piece : {room("Room"), asMesh(room("Room"), false), sheets({{0, false}})})
    for (const Pose& pose : {Pose{{0, 0, 0}}, Pose{{6.5, 0, 6.5}}, Pose{{8, 0, 0}, 45}})
      EXPECT_EQ(flawsOfTwo(piece, pose), "overlap 0 1") << piece.name << " at " << pose.position.x;
  EXPECT_EQ(flawsOfTwo(room("Room"), {{5, 1.5, 0}}), "overlap 0 1");
}

TEST(Overlaps, AreNotTrimsSharedWallsOrStoreys) {
  for (const Piece& piece : {room("Room"), asMesh(room("Room"), false)})
    for (const Vec3& position : {Vec3(8, 0, 0), Vec3(7.7, 0, 0), Vec3(7.7, 0, 7.7), Vec3(0, 3, 0)})
      EXPECT_EQ(flawsOfTwo(piece, {position}), "") << position.x << ", " << position.y;
}

TEST(Overlaps, NeedMoreThanRoughColliders) {
  Piece rough = room("Room");
  rough.colliders = {{Vec3(0), Vec3(20)}};
  EXPECT_EQ(flawsOfTwo(rough, {{9, 0, 0}}), "");
  EXPECT_EQ(flawsOfTwo(rough, {{6, 0, 0}}), "overlap 0 1");
}

TEST(Overlaps, OfJoinedPiecesCountBeyondTheJoin) {
  for (const double yaw : {0, 33}) {
    FloorPlan fits({ell(), slab(4)}, yaw);
    fits.attach({0, 0}, 1, 0);
    EXPECT_EQ(summaryOf(fits.flawsWithoutNavmesh()), "");
    FloorPlan through({ell(), slab(12)}, yaw);
    through.attach({0, 0}, 1, 0);
    const std::vector<Flaw> flaws = through.flawsWithoutNavmesh();
    ASSERT_EQ(summaryOf(flaws), "overlap 0 1");
    EXPECT_LT(glm::distance(flaws[0].position, Turn::ofDegrees(yaw)({2, 0, 8})), 1);
    EXPECT_TRUE(mentions(flaws[0].message, {"Ell #1", "Slab #2"}));
    through.map.overlapsAllowed = true;
    EXPECT_EQ(summaryOf(through.flawsWithoutNavmesh()), "");
  }
}

TEST(Overlaps, RoundADoorwayAreNone) {
  Piece tongued = slab(3);
  tongued.connectors[0].position.z = 2;
  FloorPlan plan({room("Room"), tongued});
  plan.attach({0, North}, 1, 0);
  EXPECT_EQ(summaryOf(plan.flawsWithoutNavmesh()), "");
  plan.map.joins.clear();
  EXPECT_EQ(summaryOf(plan.flawsWithoutNavmesh()), "overlap 0 1");
}

TEST(OpenDoorways, AreHolesOnlyInAKitWithCaps) {
  Piece furnished = room("Room");
  furnished.connectors.push_back({.reserved = "prop"});
  const auto flawsWith = [&](const Piece& cap) {
    FloorPlan plan({furnished, cap});
    plan.extend(0, North);
    for (const Side side : {East, South, West}) plan.attach({0, side}, 1, 0);
    plan.attach({1, East}, 1, 0);
    return summaryOf(plan.flawsWithoutNavmesh());
  };
  Piece cap = plug();
  EXPECT_EQ(flawsWith(cap), "open 1, open 1");
  cap.connectors[0].reserved = "prop";
  EXPECT_EQ(flawsWith(cap), "open 0, open 1, open 1, open 1");
  cap.enabled = false;
  EXPECT_EQ(flawsWith(cap), "");
}

TEST(OpenDoorways, AreListedOnlyUpToALimit) {
  FloorPlan plan({room("Room"), plug()});
  for (std::uint32_t piece = 0; piece < 600; ++piece) plan.extend(piece, North);
  const std::vector<Flaw> flaws = plan.flawsWithoutNavmesh();
  ASSERT_EQ(flaws.size(), inspection::Subject::mostOfOneKind);
  EXPECT_TRUE(mentions(flaws.back().message, {"not listed"}));
}

TEST(Floors, ThatFaceDownAreNamed) {
  using inspection::floorFacesDown;
  const Piece roofed = with(room("Room"), block({0, 3.1, 0}, {8, 0.2, 8}));
  for (const Piece& solid : {room("Room"), roofed}) {
    EXPECT_FALSE(floorFacesDown(asMesh(solid, false)));
    EXPECT_TRUE(floorFacesDown(asMesh(solid, true)));
  }
  EXPECT_TRUE(floorFacesDown(sheets({{0, true}})));
  EXPECT_TRUE(floorFacesDown(sheets({{0, true}, {3, true}})));
  EXPECT_FALSE(floorFacesDown(sheets({{0, false}, {3, true}}))) << "a ceiling";
  EXPECT_FALSE(floorFacesDown(sheets({{3, true}}))) << "a ceiling alone";
  EXPECT_FALSE(floorFacesDown(sheets({{0, false}, {0, true}}))) << "two-sided";

  FloorPlan plan({sheets({{0, true}})});
  plan.map.pieces.push_back({0, {{8, 0, 0}}});
  const std::vector<Flaw> flaws = plan.flawsWithoutNavmesh();
  ASSERT_EQ(summaryOf(flaws), "floor 0 1");
  EXPECT_TRUE(mentions(flaws[0].message, {"Sheet", "point down"}));
}

} // namespace
} // namespace snapyard::test
