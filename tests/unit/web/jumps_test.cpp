#include "core/navigation/pathfinder.hpp"
#include "tests/unit/search/scenes.hpp"
#include "web/model/walker.hpp"

namespace snapyard::test {
namespace {

using navigation::Link;
using navigation::Report;
using navigation::Spot;

/// Ten metres square, with its top at `top`.
std::string slab(double x, double top) {
  return R"({"type": "box", "size": [10, 1, 10], "center": [)" + fixed(x, 2) + ", " + fixed(top - 0.5, 2) + ", 0]}";
}

Spot spotAt(const navigation::Pathfinder& paths, const Vec3& near) { return paths.locate(near, 0.4).value_or(Spot{}); }

TEST(Links, AJumpIsMeasuredBetweenTheEdgesOfTheFloors) {
  for (const double gap : {1.0, 2.3, 6.0, 19.0}) {
    SCOPED_TRACE(gap);
    const auto regions = [&](double jump) {
      return navigate(scene(slab(0, 0) + "," + slab(10 + gap, 0), {"jumpDistance=" + fixed(jump, 2)})).byArea.regions;
    };
    EXPECT_EQ(regions(gap), 1);
    EXPECT_EQ(regions(gap - 0.5), 2);
  }
}

TEST(Links, ADropIsOneWayUntilItCanBeJumpedUp) {
  const std::string ledge = slab(0, 3) + "," + slab(10, 0);
  EXPECT_TRUE(navigate(scene(ledge, {"dropHeight=2.5"})).baked.links.empty());
  const Report dropping = navigate(scene(ledge, {"dropHeight=3"}));
  EXPECT_EQ(dropping.byArea.regions, 2);
  const navigation::Pathfinder paths(dropping.baked);
  const Spot top = spotAt(paths, {0, 3, 0});
  const Spot foot = spotAt(paths, {10, 0, 0});
  const navigation::Path down = paths.findPath(top, foot).value_or(navigation::Path{});
  EXPECT_GT(navigation::lengthOf(down), 10.4);
  EXPECT_LT(navigation::lengthOf(down), 19);
  EXPECT_FALSE(paths.findPath(foot, top));
  EXPECT_EQ(navigate(scene(ledge, {"dropHeight=3", "jumpHeight=2.5"})).byArea.regions, 2);
  EXPECT_EQ(navigate(scene(ledge, {"jumpHeight=3"})).byArea.regions, 1);
}

TEST(Links, NoneLeadsThroughAWallOrAFloor) {
  const auto walled = [](const char* height, const Names& edits) {
    const std::string wall =
        R"(, {"type": "box", "center": [6, 0, 0], "size": [0.2, )" + std::string(height) + ", 30]}";
    return navigate(scene(slab(0, 0) + "," + slab(12, 0) + wall, edits)).byArea.regions;
  };
  EXPECT_EQ(walled("0.6", {"jumpDistance=5"}), 1);
  EXPECT_EQ(walled("2", {"jumpDistance=5"}), 2);
  EXPECT_EQ(walled("2", {"jumpDistance=5", "jumpHeight=1.2"}), 1);
  EXPECT_EQ(walled("8", {"jumpDistance=5", "jumpHeight=1.2"}), 2);
  EXPECT_TRUE(navigate(scene(floor20 + "," + slab(0, -4), {"dropHeight=9", "jumpDistance=9"})).baked.links.empty());
}

TEST(Links, ALowWallIsClearedAtAnyThicknessAndUnderACeiling) {
  const auto walled = [](const std::string& thickness) {
    return floor20 + R"(, {"type": "box", "center": [0, 0.5, 0], "size": [)" + thickness + ", 1, 20]}";
  };
  for (const char* thickness : {"0.2", "0.4", "0.7", "1.5"})
    EXPECT_EQ(navigate(scene(walled(thickness), {"jumpHeight=1"})).byArea.regions, 1) << thickness;
  EXPECT_EQ(navigate(scene(walled("0.4"), {"jumpHeight=0.8"})).byArea.regions, 2);
  const std::string ceiling = R"(, {"type": "box", "center": [0, 8.2, 0], "size": [20, 10, 20], "taper": 1})";
  EXPECT_FALSE(navigate(scene(walled("0.2") + ceiling, {"jumpHeight=4"})).baked.links.empty());
  EXPECT_EQ(navigate(scene(slab(0, 0) + "," + slab(10.7, 0), {"jumpHeight=1"})).byArea.regions, 2);
}

TEST(Links, AOneWayRingIsOneRegion) {
  // Stairs of slabs lead up by jumps of 1 m; from the top only a drop leads on, to a slab too low to jump from.
  const std::string climb = slab(0, 0) + "," + slab(10, 1) + "," + slab(20, 2);
  const std::string pit = R"(, {"type": "box", "center": [20, -1.5, 10], "size": [10, 1, 10]})";
  const std::string wayBack = R"(, {"type": "box", "center": [5, -1.5, 10], "size": [20, 1, 10]})";
  EXPECT_EQ(navigate(scene(climb + pit, {"jumpHeight=1", "dropHeight=3"})).byArea.regions, 2);
  EXPECT_EQ(navigate(scene(climb + pit + wayBack, {"jumpHeight=1", "dropHeight=3"})).byArea.regions, 1);
}

TEST(Links, RegionsAreWhatMutualReachGives) {
  const Report report =
      navigate(edited(preset("paper-e"), {"points=60", "jumpDistance=5.5", "dropHeight=12", "jumpHeight=1"}));
  const navigation::Pathfinder paths(report.baked);
  // The points first, then both ends of each link.
  std::vector<Spot> spots;
  for (const navigation::Point& point : report.points) spots.push_back(spotAt(paths, point.position));
  for (const Link& link : report.baked.links)
    spots.insert(spots.end(), {spotAt(paths, link.from), spotAt(paths, link.to)});
  const std::size_t count = spots.size();
  std::vector<std::vector<bool>> reaches(count, std::vector<bool>(count));
  for (std::size_t a = 0; a < count; ++a)
    for (std::size_t b = 0; b <= a; ++b) reaches[a][b] = reaches[b][a] = paths.reaches(spots[a], spots[b]);
  for (std::size_t link = 0, end = report.points.size(); end < count; ++link, end += 2) {
    reaches[end][end + 1] = true;
    if (report.baked.links[link].twoWay) reaches[end + 1][end] = true;
  }
  for (std::size_t via = report.points.size(); via < count; ++via)
    for (std::size_t a = 0; a < count; ++a)
      for (std::size_t b = 0; reaches[a][via] && b < count; ++b)
        if (reaches[via][b]) reaches[a][b] = true;
  int oneWay = 0;
  for (std::size_t a = 0; a < report.points.size(); ++a)
    for (std::size_t b = 0; b < report.points.size(); ++b) {
      ASSERT_EQ(reaches[a][b] && reaches[b][a], report.points[a].region == report.points[b].region);
      ASSERT_EQ(reaches[a][b], paths.findPath(spots[a], spots[b]).has_value());
      oneWay += reaches[a][b] && !reaches[b][a] ? 1 : 0;
    }
  EXPECT_GT(oneWay, 0);
}

TEST(Links, TheIslandsBecomeNavigableWithALongEnoughJump) {
  const auto share = [](const char* jump) {
    return navigate(edited(preset("paper-e"), {jump})).byPoints.largestRegion;
  };
  EXPECT_LT(share("jumpDistance=5"), 0.3);
  EXPECT_GT(share("jumpDistance=6"), 0.95);
}

TEST(Links, TheWalkerTakesOneWhenPushedAgainstTheEdge) {
  const auto endOfWalk = [](const char* jump) {
    Report report = navigate(scene(
        R"({"type": "box", "size": [10, 1, 2]}, {"type": "box", "center": [13, 0, 0], "size": [10, 1, 2]})", {jump}));
    report.points = {{{0, 0.5, 0}, report.byPoints.mainRegion}};
    auto walker = web::Walker::startOn(std::make_shared<const navigation::Pathfinder>(report.baked), report);
    for (int frame = 0; walker && frame < 400; ++frame) walker->advance(0.02, {1, 0});
    return walker ? walker->position().x : -99;
  };
  EXPECT_NEAR(endOfWalk("jumpDistance=2"), 4.6, 0.2);
  EXPECT_NEAR(endOfWalk("jumpDistance=3"), 17.6, 0.2);
}

} // namespace
} // namespace snapyard::test
