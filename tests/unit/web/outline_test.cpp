#include "tests/unit/web/headless_app.hpp"

namespace snapyard::test {
namespace {

using Role = web::Outline::Role;
using Kind = web::Outline::Request::Kind;

class Outline : public HeadlessApp {
protected:
  web::Outline::Node node(const std::string& name, Role role) {
    for (const web::Outline::Node& each : app->ui.outline.nodes())
      if (each.name == name && each.role == role) return each;
    ADD_FAILURE() << "no node " << name;
    return {};
  }
  void operate(Kind how, const std::string& name, Role role, const std::string& text = "") {
    app->ui.outline.request({how, node(name, role).key, text});
    app->wake();
    settle();
  }
};

TEST_F(Outline, HasControlsThatAreScrolledOutAndWorksThem) {
  start("paper-a", {1280, 500});
  ASSERT_FALSE(shows("Reject overlaps"));
  EXPECT_TRUE(node("Reject overlaps", Role::Checkbox).on);
  operate(Kind::Press, "Reject overlaps", Role::Checkbox);
  EXPECT_EQ(setting("snap.checkOverlaps"), "false");
  operate(Kind::Focus, "Reject overlaps", Role::Checkbox);
  EXPECT_TRUE(shows("Reject overlaps"));
  EXPECT_EQ(app->ui.outline.focused, node("Reject overlaps", Role::Checkbox).key);

  operate(Kind::Enter, "Size", Role::TextField, "7");
  EXPECT_EQ(node("Size slider", Role::Slider).value, "7");
  operate(Kind::Enter, "Size", Role::TextField, "-3");
  EXPECT_EQ(node("Size", Role::TextField).value, "7");
  operate(Kind::Enter, "Size slider", Role::Slider, "1");
  EXPECT_EQ(setting("snap.maxPieces"), "200");
  EXPECT_EQ(node("Corridor", Role::Radio).depth, node("Method", Role::RadioGroup).depth + 1);
  EXPECT_TRUE(node("Redo", Role::Button).disabled);
}

TEST_F(Outline, HasTheLogAsTextAndOnlyTheDialogThatIsOpen) {
  start();
  operate(Kind::Press, "Steps", Role::Radio);
  operate(Kind::Press, "Go to the start", Role::Button);
  EXPECT_TRUE(mentions(node("Step 1", Role::Button).value, {"Start with"}));
  operate(Kind::Press, "Lessons", Role::Button);
  const std::vector<web::Outline::Node>& nodes = app->ui.outline.nodes();
  EXPECT_EQ(nodes.front().role, Role::Dialog);
  EXPECT_TRUE(std::all_of(nodes.begin() + 1, nodes.end(), [](const auto& each) { return each.depth > 0; }));
  EXPECT_NE(app->takeOutline(), "");
  drawFrames(2);
  EXPECT_EQ(app->takeOutline(), "");
}

/// As WCAG 2.2 defines it.
double contrastOf(Rgb first, Rgb second) {
  const auto luminance = [](Rgb color) {
    double sum = 0.05;
    for (const auto& [shift, weight] : {std::pair{16U, 0.2126}, {8U, 0.7152}, {0U, 0.0722}}) {
      const double channel = (color >> shift & 255U) / 255.0;
      sum += weight * (channel <= 0.04045 ? channel / 12.92 : std::pow((channel + 0.055) / 1.055, 2.4));
    }
    return sum;
  };
  return std::max(luminance(first) / luminance(second), luminance(second) / luminance(first));
}

TEST(Palettes, GiveAllTextTheContrastOfLevelAa) {
  for (const int theme : {0, 1, 2, 3}) {
    const web::Palette& colors = web::Theme{theme % 2 == 1, theme / 2 == 1}.palette();
    for (const Rgb ground : {colors.panel, colors.field, colors.hover, colors.accentSoft})
      for (const Rgb ink : {colors.text, colors.muted, colors.accent})
        EXPECT_GE(contrastOf(ink, ground), 4.5) << std::hex << ink << " on " << ground;
    for (const Rgb ground : {colors.panel, colors.field})
      for (const Rgb ink : {colors.good, colors.warning, colors.bad})
        EXPECT_GE(contrastOf(ink, ground), 4.5) << std::hex << ink << " on " << ground;
    EXPECT_GE(contrastOf(colors.onAccent, colors.accent), 4.5);
  }
}

} // namespace
} // namespace snapyard::test
