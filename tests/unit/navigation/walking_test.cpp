#include "tests/unit/navigation/stage.hpp"

// What the walker passes and what stops it, wherever the scene lies on the grid.
namespace snapyard::test::stage {
namespace {

using navigation::Agent;

/// Built-in shapes and imported meshes take different ways through the bake.
void expectJoined(bool expected, const Shapes& shapes, const Agent& agent, const Vec3& from, const Vec3& to,
                  int count) {
  for (const Shapes& form : {shapes, asOneMesh(shapes)})
    for (const Pose& pose : poses(count))
      ASSERT_EQ(Baked(form, agent, pose).joins(from, to), expected)
          << "at a yaw of " << pose.yaw << (form[0].asset ? ", as a mesh" : "");
}

void expectDoorPassed(bool expected, double radius, double width, int count) {
  SCOPED_TRACE(testing::Message() << "radius " << radius << ", door " << width);
  const double side = width / 2 + 0.5;
  const double depth = 2 * radius + 1;
  for (const double thickness : {0.02, 0.8})
    expectJoined(expected,
                 {block({-side, -0.2, -depth}, {side, 0, depth}),
                  block({-side - 1, 0, -thickness / 2}, {-width / 2, 3, thickness / 2}),
                  block({width / 2, 0, -thickness / 2}, {side + 1, 3, thickness / 2})},
                 {.radius = radius}, {0, 0, radius + 0.3 - depth}, {0, 0, depth - radius - 0.3}, count);
}

TEST(Walking, ADoorALittleWiderThanTheWalkerPassesAndANarrowerOneDoesNot) {
  for (const double radius : {0.1, 0.18, 0.25, 0.4}) {
    expectDoorPassed(true, radius, 2 * radius + 0.3, 10);
    expectDoorPassed(false, radius, 2 * radius - 0.05, 5);
  }
}

TEST(WalkingLong, DoorsForWalkersOfEverySize) {
  for (const double radius : {0.05, 0.105, 0.125, 0.2, 0.25, 0.26, 0.315, 0.42, 0.63, 1.05}) {
    expectDoorPassed(true, radius, 2 * radius + 0.3, 200);
    expectDoorPassed(false, radius, 2 * radius - 0.05, 50);
  }
}

TEST(Walking, SoDoesABridge) {
  const auto bridged = [](double width) {
    return Shapes{block({-1, -1, -3}, {1, 0, -1}), block({-1, -1, 1}, {1, 0, 3}),
                  block({-width / 2, -1, -1}, {width / 2, 0, 1})};
  };
  expectJoined(true, bridged(0.8), {}, {0, 0, -2}, {0, 0, 2}, 20);
  expectJoined(false, bridged(0.3), {}, {0, 0, -2}, {0, 0, 2}, 20);
}

TEST(Walking, ARiserOfExactlyTheStepIsClimbedAndAHigherOneIsNot) {
  for (const double step : {0.1, 0.33, 0.5, 1.0})
    for (const double excess : {0.0, 0.01}) {
      SCOPED_TRACE(step + excess);
      const double top = 0.7 + step + excess;
      expectJoined(excess == 0, {block({-1, 0, -2}, {1, 0.7, 2}), block({-1, 0, 0}, {1, top, 2})}, {.step = step},
                   {0, 0.7, -1}, {0, top, 1}, 6);
    }
}

TEST(Walking, AFlightOfSuchRisersIsClimbedToItsTop) {
  Shape flight = block({-1, 0, 0}, {1, 4, 2.4}, ShapeType::Stairs);
  flight.segments = 8;
  expectJoined(true, {block({-1, -1, -2}, {1, 0, 0}), flight, block({-1, 3.7, 2.4}, {1, 4, 4})}, {}, {0, 0, -1},
               {0, 4, 3.2}, 12);
}

TEST(Walking, AMouldingOrABatterDoesNotMakeStairsOfAWall) {
  const Shape ground = block({-1, -1, -2}, {1, 0, 2});
  const Shape terrace = block({-1, 0, 0}, {1, 0.8, 2});
  for (const Shape& foot : {block({-1, 0, -0.04}, {1, 0.4, 0}), block({-1, 0, -0.3}, {1, 0.8, 0}, ShapeType::Ramp)})
    expectJoined(false, {ground, terrace, foot}, {}, {0, 0, -1.2}, {0, 0.8, 1}, 12);
}

TEST(Walking, ARampWithinTheSlopeIsWalkedAtAnyStep) {
  for (const double degrees : {10, 45, 50, 52})
    for (const double step : {0.0, 0.05, 0.5}) {
      SCOPED_TRACE(testing::Message() << degrees << "°, step " << step);
      const Turn slope = Turn::ofDegrees(degrees);
      const double top = 2 * slope.sin / slope.cos;
      expectJoined(degrees <= 50,
                   {block({-1, -1, -2}, {1, 0, 0}), block({-1, 0, 0}, {1, top, 2}, ShapeType::Ramp),
                    block({-1, 0, 2}, {1, top, 4})},
                   {.step = step}, {0, 0, -1}, {0, top, 3}, 6);
    }
}

TEST(Walking, ARampMayEndAndBeginInARiser) {
  expectJoined(true,
               {block({-1, -1, -2}, {1, 0, 0}), block({-1, 0.3, 0}, {1, 1.3, 2}, ShapeType::Ramp),
                block({-1, 0, 2}, {1, 1.6, 4})},
               {.step = 0.3}, {0, 0, -1}, {0, 1.6, 3}, 12);
}

TEST(Walking, ALintelAtExactlyItsHeightLetsTheWalkerThrough) {
  for (const double lintel : {1.8, 1.79})
    expectJoined(lintel == 1.8, {block({-1, -1, -2}, {1, 0, 2}), block({-2, lintel, -0.1}, {2, 3, 0.1})}, {},
                 {0, 0, -1}, {0, 0, 1}, 6);
}

TEST(Walking, ADeckDoesNotJoinTheFloorWhereverTileLinesFall) {
  // Tiles are 16 m wide and begin 1 m outside the floor, so the deck's edge sweeps over a tile line.
  for (int shift = -4; shift <= 4; ++shift) {
    const double edge = 15 + shift * 0.125;
    const Baked baked({block({0, -0.2, 0}, {22, 0, 5}), block({edge, 1.9, 1}, {edge + 4, 2, 4})}, {.step = 1});
    EXPECT_EQ(baked.regions(), 2U) << edge;
  }
}

TEST(Walking, PropsBlockUnlessTheyAreNotSolid) {
  for (const bool solid : {true, false}) {
    Kit kit = *mapOf({block({-1, -1, -4}, {1, 0, 4})}).kit;
    kit.pieces.push_back(
        {.name = "Crate", .shapes = {block({-0.7, 0, -0.7}, {0.7, 1.5, 0.7})}, .role = Role::Prop, .solid = solid});
    const Baked baked(Map{std::make_shared<const Kit>(kit), {{0}, {1}}}, {});
    EXPECT_EQ(baked.joins({0, 0, -3}, {0, 0, 3}), !solid);
    EXPECT_EQ(baked.hasFloorAt({0, 1.5, 0}), solid);
  }
}

class Fenced final : public MapDetails {
public:
  explicit Fenced(const Box& box) : box_(box) {}
  std::vector<Box> offLimits(const Map& /*map*/) const override { return {box_}; }
  std::string toBytes() const override { return {}; }

private:
  Box box_;
};

TEST(Walking, NoFloorIsWalkableInABoxThatIsOffLimitsHoweverThin) {
  for (const Pose& pose : poses(10)) {
    Map map = mapOf({block({-2, -1, -9}, {2, 0, 9}), block({-2, 4, -9}, {2, 5, 9})}, pose);
    map.details = std::make_shared<Fenced>(placed({{0, 0, 0}, {5, 2, 0}}, pose));
    const Baked cut(map, {});
    EXPECT_FALSE(cut.joins({0, 0, -1}, {0, 0, 1}));
    EXPECT_TRUE(cut.joins({0, 5, -1}, {0, 5, 1}));
    map.details = std::make_shared<Fenced>(placed({{0, 0, 5}, {5, 2000, 10}}, pose));
    EXPECT_NEAR(Baked(map, {}).area(), 2 * 3.4 * 8.4, 3.5);
  }
}

} // namespace
} // namespace snapyard::test::stage
