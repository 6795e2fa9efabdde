#include "core/inspection/overhead_floor.hpp"
#include "tests/unit/inspection/floor_plans.hpp"

namespace snapyard::test {
namespace {

inspection::OverheadFloor overheadFloorOf(const FloorPlan& plan) {
  return inspection::findOverheadFloor(plan.map, plan.walker, plan.survey());
}

TEST(OverheadFloor, IsExcludedWithoutLosingAnyRoom) {
  // The roof is larger than the floor, and the stairs lead to a gallery as high as the top of the pillar.
  const Piece roofed = with(room("Roofed"), block({0, 3.1, 0}, {8, 0.2, 8}));
  Piece gallery =
      with(with(room("Gallery"), block({2.5, 0.75, 2.5}, {2, 1.5, 2})), block({-2.5, 0.75, 2.5}, {2, 1.5, 2}));
  gallery.shapes.push_back({.type = ShapeType::Stairs, .frame = {{2.5, 0.75, 0}, {2, 1.5, 3}}, .segments = 6});
  FloorPlan plan({roofed, gallery}, 25);
  plan.extend(plan.extend(plan.extend(0, North), North), North, 1);
  const std::vector<double> before = plan.survey().surface.regionAreas;
  ASSERT_EQ(before.size(), 3);
  const inspection::OverheadFloor overhead = overheadFloorOf(plan);
  plan.map.kit = std::make_shared<const Kit>(inspection::withoutOverheadFloor(*plan.map.kit, overhead));
  const std::vector<double> after = plan.survey().surface.regionAreas;
  ASSERT_EQ(after.size(), 1);
  EXPECT_NEAR(overhead.share, 1 - after[0] / (before[0] + before[1] + before[2]), 0.01);
  EXPECT_GT(plan.survey().heightRange, 1.3);
  EXPECT_EQ(summaryOf(plan.flaws()), "");
}

TEST(OverheadFloor, IsNotAYardThatIsWalledOff) {
  FloorPlan plan({with(room("Room"), block({8, -0.15, 7}, {6, 0.3, 4}))});
  ASSERT_EQ(plan.survey().surface.regionAreas.size(), 2);
  EXPECT_EQ(overheadFloorOf(plan).share, 0);
}

} // namespace
} // namespace snapyard::test
