#include "tests/unit/inspection/floor_plans.hpp"
#include "tests/unit/support/support.hpp"

namespace snapyard::test {
namespace {

/// A plain room, the one given, and another plain one, from south to north.
FloorPlan through(const Piece& middle, double yaw = 0) {
  FloorPlan plan({room("Room"), middle}, yaw);
  plan.extend(plan.extend(0, North, 1), North);
  return plan;
}

TEST(Joins, CanBeWalkedWhereverTheirConnectorsFloat) {
  for (const double height : {0.0, -0.227, 2.0}) {
    const Piece roofed =
        with(room("Room", {.wallHeight = 3.8, .connectorHeight = height}), block({0, 3.9, 0}, {8, 0.2, 8}));
    FloorPlan plan({roofed}, 20);
    plan.extend(plan.extend(0, North), East);
    EXPECT_EQ(summaryOf(plan.flaws()), "") << height;
  }
}

TEST(Joins, AreBlockedByNarrowDoorsLowLintelsStepsAndGaps) {
  EXPECT_EQ(summaryOf(through(room("Narrow", {.doorWidth = 0.4}), 30).flaws()), "blocked 0 1, blocked 1 2");
  EXPECT_EQ(summaryOf(through(with(room("Low"), block({0, 2, 3.9}, {2, 2, 0.2}))).flaws()), "blocked 1 2");
  const std::vector<Flaw> step = through(room("Raised", {.connectorHeight = -0.8})).flaws();
  ASSERT_EQ(summaryOf(step), "blocked 0 1, blocked 1 2");
  EXPECT_TRUE(mentions(step[0].message, {"Room #1", "Raised #2", "0.8 m"}));

  FloorPlan apart({room("Room")});
  apart.extend(0, North, 0, 2);
  ASSERT_EQ(summaryOf(apart.flaws()), "blocked 0 1");
  EXPECT_TRUE(mentions(apart.flaws()[0].message, {"gap of 2 m"}));
  EXPECT_EQ(summaryOf(apart.flawsWithoutNavmesh()), "");
  apart.walker.jumpDistance = 2.5;
  EXPECT_EQ(summaryOf(apart.flaws()), "");
}

TEST(Joins, AreNotWalkedOverTheRoofs) {
  FloorPlan plan({with(room("Crawlway", {.wallHeight = 1.2}), block({0, 1.3, 0}, {8, 0.2, 8}))});
  plan.extend(0, North);
  EXPECT_EQ(summaryOf(plan.flaws()), "blocked 0 1");
}

TEST(Joins, AreBlockedThoughThereIsAWayRound) {
  FloorPlan plan({room("Room"), with(room("Bricked up"), block({0, 1.5, -3.9}, {2, 3, 0.2}))});
  const std::uint32_t north = plan.extend(0, North, 1);
  const std::uint32_t corner = plan.extend(plan.extend(0, East), North);
  plan.map.joins.push_back({{corner, West}, {north, East}});
  EXPECT_EQ(summaryOf(plan.flaws()), "blocked 0 1");
}

TEST(Joins, ThatTheGeneratorKnowsAsBlockedAreListedOnce) {
  FloorPlan plan = through(with(room("Low"), block({0, 2, 3.9}, {2, 2, 0.2})));
  plan.map.knownFlaws.push_back({Flaw::Kind::Blocked, "Known.", {2, 1}});
  EXPECT_EQ(summaryOf(plan.flaws()), "blocked 2 1");
}

TEST(Pieces, MustBeCrossedAndEntered) {
  EXPECT_EQ(summaryOf(through(with(room("Split"), block({0, 1.5, 0}, {8, 3, 0.2}))).flaws()), "blocked 1");
  EXPECT_EQ(summaryOf(through(with(room("Screened"), block({1, 1.5, 0}, {6, 3, 0.2}))).flaws()), "");
  for (const double width : {8, 5}) {
    FloorPlan plan({room("Room"), with(room("Porch"), block({0, 1.5, -2.6}, {width, 3, 0.2}))});
    plan.extend(0, North, 1);
    EXPECT_EQ(summaryOf(plan.flaws()), width == 8 ? "blocked 1" : "");
  }
}

TEST(Props, MayStandInARoomButNotAcrossIt) {
  Piece furnished = room("Room");
  furnished.connectors.push_back({.reserved = "prop"});
  const auto flawsWith = [&](double width, bool solid) {
    Piece crate{
        .name = "Crate", .shapes = {block({0, 0.75, 0}, {width, 1.5, 1})}, .connectors = {{}}, .role = Role::Prop};
    crate.solid = solid;
    FloorPlan plan({furnished, crate});
    plan.attach({plan.extend(0, North), 4}, 1, 0);
    return summaryOf(plan.flaws());
  };
  EXPECT_EQ(flawsWith(5, true), "");
  EXPECT_EQ(flawsWith(7.5, true), "blocked 1 2");
  EXPECT_EQ(flawsWith(7.5, false), "");
}

TEST(RequiredPaths, MustBeWalkableNearTheirLine) {
  const auto flawsWith = [](double wallLength) {
    FloorPlan plan({{.name = "Field",
                     .shapes = {block({0, -0.15, 0}, {40, 0.3, 40}), block({0, 1.5, 0}, {wallLength, 3, 1}),
                                block({0, 1.5, 16}, {2, 3, 2})}}});
    RequiredPath& path = plan.map.requiredPaths.emplace_back(RequiredPath{.leeway = 4});
    for (int z = -16; z <= 16; z += 4) path.points.emplace_back(0, 0, z);
    return plan.flaws();
  };
  EXPECT_EQ(summaryOf(flawsWith(4)), "");
  const std::vector<Flaw> flaws = flawsWith(30);
  ASSERT_EQ(summaryOf(flaws), "blocked 0");
  EXPECT_EQ(flaws[0].position, Vec3(0, 0, 4));
}

} // namespace
} // namespace snapyard::test
