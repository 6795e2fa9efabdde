#include "tests/unit/web/headless_app.hpp"
#include "web/widgets/figures.hpp"

namespace snapyard::test {
namespace {

class Verdict : public HeadlessApp {
protected:
  void open(const Recipe& recipe) {
    start("artistic-arena");
    workspace().document.edit(recipe);
    settle();
  }
  const web::MapFeed& feed() { return workspace().maps.feed(); }
  std::string headline() { return web::verdictOf(feed()).headline; }
};

/// The slab is too wide for the notch of the L, and fits only on its end.
const std::string ellAndSlab = R"(
  {"name": "Ell", "starter": "only", "shapes": [{"type": "box", "center": [6, -0.15, 2], "size": [12, 0.3, 4]},
                                                {"type": "box", "center": [2, -0.15, 8], "size": [4, 0.3, 8]}],
   "connectors": [{"position": [6, 0, 4], "heading": 0}, {"position": [12, 0, 2], "heading": 90}]},
  {"name": "Slab", "shapes": [{"type": "box", "center": [0, -0.15, 4], "size": [12, 0.3, 8]}],
   "connectors": [{"position": [0, 0, 0], "heading": 180}]})";

TEST_F(Verdict, SaysWhetherTheMapIsSound) {
  open(edited(preset("paper-a"), {"maxPieces=3"}));
  EXPECT_EQ(headline(), "Complete, no flaws");
  EXPECT_TRUE(web::verdictOf(feed()).good);
  EXPECT_FALSE(shows("Flaw 1"));
  workspace().document.set("pieceDistance", "3");
  settle();
  EXPECT_EQ(headline(), "2 flaws");
  EXPECT_FALSE(web::verdictOf(feed()).good);
  workspace().document.edit(preset("artistic-arena"));
  settle();
  EXPECT_EQ(headline(), "Stalled");
}

TEST_F(Verdict, AClickOnAFlawShowsIt) {
  open(edited(preset("paper-e"), {"maxPieces=8"}));
  EXPECT_FALSE(shows("Flaw 7"));
  click("More flaws");
  const double distance = workspace().camera.camera().distance;
  click("Flaw 7");
  const Flaw flaw = feed().flaws().at(6);
  EXPECT_EQ(workspace().selection.highlighted(), flaw.pieces);
  EXPECT_EQ(workspace().selection.tag().value_or(web::Selection::Tag{}).place, flaw.position);
  EXPECT_LT(workspace().camera.camera().distance, distance);
  workspace().document.set("seed", "5");
  settle();
  EXPECT_FALSE(workspace().selection.tag());
}

TEST_F(Verdict, AFlawedMapOfAnOldRevisionOffersTheNewest) {
  Recipe recipe = withPieces(ellAndSlab, {"rules=backtracking", "useStarter=true", "maxPieces=2", "revision=1"});
  while (Job(recipe, {.navigate = false}).finish().flaws.empty()) ASSERT_LT(++recipe.input.seed, 50);
  open(recipe);
  click("Use revision 2");
  EXPECT_EQ(setting("revision"), "2");
  EXPECT_EQ(headline(), "Complete, no flaws");
  EXPECT_FALSE(shows("Use revision 2"));

  workspace().document.edit(edited(preset("paper-e"), {"maxPieces=3", "revision=1"}));
  settle();
  EXPECT_TRUE(shows("Flaw 1"));
  EXPECT_FALSE(shows("Use revision 2")) << "the published rules give the same map in it";
}

TEST_F(Verdict, RoofsAreExcludedInOneClickThatCanBeUndone) {
  const std::string offer = "Exclude wall tops and roofs";
  open(edited(preset("paper-b"), {"maxPieces=8"}));
  const std::string hash = hashOf(map());
  ASSERT_LT(feed().navigation()->byArea.largestRegion, 0.99);
  click(offer);
  EXPECT_EQ(feed().navigation()->byArea.largestRegion, 1);
  EXPECT_EQ(hashOf(map()), hash);
  EXPECT_EQ(headline(), "Complete, no flaws");
  EXPECT_FALSE(shows(offer));
  workspace().document.undo();
  settle();
  EXPECT_TRUE(shows(offer));
  workspace().document.set("pieceDistance", "3");
  settle();
  EXPECT_FALSE(shows(offer)) << "rooms are out of reach too";
}

} // namespace
} // namespace snapyard::test
