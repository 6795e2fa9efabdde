#include "core/geometry/solids.hpp"
#include "core/job/job.hpp"
#include "tests/unit/support/support.hpp"
#include "web/camera/camera_rig.hpp"
#include "web/model/exploration.hpp"
#include "web/model/history.hpp"
#include "web/model/timeline.hpp"
#include "web/view/stand_ins.hpp"

namespace snapyard::test {
namespace {

using web::History;
using web::Timeline;

Recipe seeded(int seed) { return edited(preset("paper-a"), {"seed=" + std::to_string(seed)}); }

TEST(History, UndoesAGestureAsOneStepAndForgetsTheRedoOnAnEdit) {
  History history(seeded(0));
  EXPECT_EQ(history.edit(seeded(0)), History::Change::None);
  EXPECT_EQ(history.edit(seeded(1), 7), History::Change::NewStep);
  EXPECT_EQ(history.edit(seeded(2), 7), History::Change::SameStep);
  history.endGesture();
  history.edit(seeded(3), 7);
  history.undo();
  EXPECT_EQ(history.recipe(), seeded(2));
  history.undo();
  EXPECT_FALSE(history.canUndo());
  history.redo();
  history.edit(seeded(9));
  EXPECT_FALSE(history.canRedo());
}

TEST(Timeline, StepsAndPlaysAtBothGrains) {
  Trace trace;
  generate(preset("paper-a"), &trace);
  Timeline timeline;
  timeline.reset(trace);
  EXPECT_TRUE(timeline.atEnd());
  EXPECT_EQ(timeline.stopCount(), 14U);
  timeline.goTo(6);
  timeline.stepBack();
  EXPECT_EQ(timeline.step(), timeline.stepThatPlaced(1));
  timeline.stepForward();
  EXPECT_EQ(trace.events()[timeline.step()].pieceCount, 3U);
  timeline.grain = Timeline::Grain::Decision;
  timeline.stepBack();
  EXPECT_EQ(timeline.step() + 1, timeline.stepThatPlaced(2));

  timeline.goTo(SIZE_MAX);
  timeline.togglePlaying();
  timeline.speed = 2;
  timeline.advance(5);
  EXPECT_EQ(timeline.step(), 8U);
  timeline.advance(1000);
  EXPECT_TRUE(timeline.atEnd() && !timeline.playing());
}

TEST(Walker, StaysOnTheNavmeshTouringOrSteered) {
  const auto report = Job(preset("paper-b"), {}).finish().navigation;
  const navigation::Pathfinder paths(report->baked);
  web::Exploration exploration;
  exploration.setNavigation(report, nullptr);
  exploration.setTool(web::Exploration::Tool::Walk);
  web::Walker& walker = *exploration.walker();
  const navigation::Spot start = paths.locate(walker.position(), 0.3).value_or(navigation::Spot{});
  for (int frame = 0; frame < 1500; ++frame) {
    const Turn way = Turn::ofDegrees(frame - frame % 97);
    walker.advance(0.05, frame < 700 ? Vec2(0) : Vec2(way.sin, way.cos));
    ASSERT_EQ(walker.touring(), frame < 700);
    const navigation::Spot now = paths.locate(walker.position(), 0.3).value_or(navigation::Spot{});
    ASSERT_TRUE(paths.reaches(start, now)) << frame;
  }
  EXPECT_GT(walker.distanceWalked(), 130);
}

TEST(Camera, RaysAndProjectionAgreeAndAFitFillsTheFocus) {
  const web::Lens lens{{1000, 600}, {400, 250}, {500, 400}};
  const Bounds box{{-30, 0, 5}, {50, 8, 25}};
  const web::Camera camera = web::Camera().fittedTo({box}, lens);
  Vec2 furthest(0);
  for (int corner = 0; corner < 8; ++corner) {
    const Vec3 point = glm::mix(box.low, box.high, Vec3(corner % 2, corner / 2 % 2, corner > 3 ? 1 : 0));
    const Vec2 pixel = camera.project(point, lens).value_or(Vec2(-1));
    furthest = glm::max(furthest, glm::abs(pixel - lens.focusCenter) / (lens.focusSize * 0.5));
    EXPECT_LT(glm::distance(camera.rayThrough(pixel, lens).direction, glm::normalize(point - camera.eye())), 1e-9);
  }
  EXPECT_NEAR(std::max(furthest.x, furthest.y), 0.94, 1e-6);
}

TEST(Camera, ZoomKeepsWhatIsUnderThePointerAndGlidesToRest) {
  const web::Lens lens = web::Lens::whole({800, 600});
  web::CameraRig rig;
  rig.advance(0, lens, true);
  const Vec3 point = rig.camera().target + rig.camera().right() * 7.0;
  const Vec2 pixel = rig.camera().project(point, lens).value_or(Vec2(0));
  rig.zoom(0.5, pixel);
  int frames = 0;
  for (; rig.moving() && frames < 200; ++frames) rig.advance(0.016, lens, false);
  EXPECT_TRUE(frames > 5 && frames < 200) << frames;
  EXPECT_LT(glm::distance(rig.camera().project(point, lens).value_or(Vec2(0)), pixel), 1e-6);
}

TEST(StandIns, TheHeaviestBatchesBecomeBoxesUntilTheChunkIsLightEnough) {
  const auto tower = std::make_shared<const Mesh>(cylinderMesh({2, 6, 2}, 256, 0));
  const std::size_t fitting = web::mostTrianglesDrawn / tower->triangles.size();
  web::Chunk chunk{Vec3(0),
                   {{tower, std::vector<web::Instance>(10)}, {tower, std::vector<web::Instance>(fitting - 10)}}};
  EXPECT_EQ(web::meshesToDraw(chunk), std::vector(2, tower));
  EXPECT_FALSE(web::hasStandIns({{std::make_shared<web::Chunk>(chunk)}}));

  chunk.batches[0].instances.emplace_back();
  const auto meshes = web::meshesToDraw(chunk);
  EXPECT_EQ(meshes[0], tower);
  EXPECT_EQ(meshes[1]->triangles.size(), 12U);
  EXPECT_EQ(meshes[1]->bounds().size(), tower->bounds().size());
  EXPECT_TRUE(web::hasStandIns({{std::make_shared<web::Chunk>(chunk)}}));
}

} // namespace
} // namespace snapyard::test
