#include "tests/unit/inspection/floor_plans.hpp"
#include "tests/unit/support/support.hpp"

namespace snapyard::test {
namespace {

/// Four rooms in a square, joined in a U. The last, 3, is locked, and lies beside the first.
FloorPlan horseshoe(const Piece& first, const Piece& other, double yaw = 0) {
  FloorPlan plan({first, other}, yaw);
  plan.lock(plan.extend(plan.extend(plan.extend(0, North, 1), East, 1), South, 1), 1);
  return plan;
}

Piece shutToTheEast(const RoomStyle& style = {}) {
  return with(room("Room", style), block({3.9, style.wallHeight / 2, 0}, {0.2, style.wallHeight, 2}));
}

TEST(Locks, HoldAtAnyAngleAndCloseTogether) {
  const Piece lobby{.name = "Lobby",
                    .shapes = {block({0, -0.15, 0}, {2, 0.3, 2})},
                    .connectors = {{{0, 0, 1}, 0}, {}, {{0, 0, -1}, 180}}};
  for (const double yaw : {0, 17, 90, 225}) {
    FloorPlan plan({room("Room"), lobby}, yaw);
    const std::uint32_t first = plan.extend(0, North, 1);
    const std::uint32_t second = plan.extend(first, North, 1);
    plan.lock(first, 0);
    plan.lock(second, first);
    plan.lock(plan.extend(second, North), second);
    EXPECT_EQ(summaryOf(plan.flaws()), "") << yaw;
  }
}

TEST(Locks, ShutBothSidesOfAPillar) {
  FloorPlan plan({with(room("Room", {.doorWidth = 4}), block({0, 1.5, 3.9}, {0.6, 3, 0.6}))});
  plan.lock(plan.extend(0, North), 0);
  EXPECT_EQ(summaryOf(plan.flaws()), "");
}

TEST(Locks, AreWalkedRoundThroughDoorwaysThatFaceEachOther) {
  const FloorPlan plan = horseshoe(room("Room"), room("Room"), 40);
  const std::vector<Flaw> flaws = plan.flawsWithoutNavmesh();
  ASSERT_EQ(summaryOf(flaws), "lock 2 3");
  EXPECT_TRUE(mentions(flaws[0].message, {"Lock 1", "Room #1", "Room #4"}));
  EXPECT_EQ(summaryOf(plan.flaws()), "lock 2 3");
}

TEST(Locks, AreWalkedRoundThroughAGapThatNoConnectorMarks) {
  Piece unmarked = room("Room");
  unmarked.connectors.resize(1);
  const FloorPlan plan = horseshoe(unmarked, room("Room"));
  EXPECT_EQ(summaryOf(plan.flawsWithoutNavmesh()), "");
  ASSERT_EQ(summaryOf(plan.flaws()), "lock 2 3");
  EXPECT_TRUE(mentions(plan.flaws()[0].message, {"on foot"}));
}

TEST(Locks, AreJumpedPastOnlyByAWalkerThatCan) {
  Piece first = shutToTheEast({.wallHeight = 1});
  first.connectors.resize(1);
  FloorPlan plan = horseshoe(first, room("Room", {.wallHeight = 1}));
  EXPECT_EQ(summaryOf(plan.flaws()), "");
  plan.walker.jumpHeight = 1.2;
  plan.walker.jumpDistance = 1;
  const std::vector<Flaw> flaws = plan.flaws();
  ASSERT_EQ(summaryOf(flaws), "lock 2 3");
  EXPECT_TRUE(mentions(flaws[0].message, {"jump"}));
}

TEST(Locks, StopAJumpThroughTheirOwnDoorway) {
  FloorPlan plan({room("Room")});
  plan.lock(plan.extend(0, North, 0, 1.5), 0);
  plan.walker.jumpDistance = 2;
  EXPECT_EQ(summaryOf(plan.flaws()), "");
}

TEST(Keys, MustLieOnFloorThatIsReachedBeforeTheirLock) {
  const auto flawsWithKey = [](std::uint32_t piece, const Vec3& at) {
    FloorPlan plan({with(room("Room"), block({2, 0.75, -2}, {3, 1.5, 3}))});
    plan.lock(plan.extend(0, North), piece, at);
    return summaryOf(plan.flaws());
  };
  EXPECT_EQ(flawsWithKey(0, {-2, 0, 2}), "");
  EXPECT_EQ(flawsWithKey(1, {-2, 0, 2}), "key 1") << "behind its lock";
  EXPECT_EQ(flawsWithKey(0, {2, 1.5, -2}), "key 0") << "on the block";
  EXPECT_EQ(flawsWithKey(0, {2, 0, -2}), "key 0") << "inside it";
}

TEST(Keys, ThatLieBehindEachOthersLocksAreOutOfReach) {
  FloorPlan plan({room("Room")});
  const std::uint32_t north = plan.extend(0, North);
  const std::uint32_t south = plan.extend(0, South);
  plan.lock(north, south);
  plan.lock(south, north);
  EXPECT_EQ(summaryOf(plan.flaws()), "key 2");
}

TEST(Keys, MustNotLieInAPit) {
  FloorPlan plan({room("Room"), room("Pit", {.wallHeight = 5, .connectorHeight = 2})});
  const std::uint32_t pit = plan.extend(0, South, 1);
  plan.lock(plan.extend(0, North), pit);
  plan.walker.dropHeight = 3;
  const std::vector<Flaw> flaws = plan.flaws();
  ASSERT_EQ(flaws.size(), 1);
  EXPECT_TRUE(mentions(flaws[0].message, {"Key 1", "no way back"}));
}

} // namespace
} // namespace snapyard::test
