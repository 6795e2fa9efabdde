#include "core/base/json.hpp"
#include "core/base/random.hpp"
#include "core/recipe/recipe_json.hpp"
#include "tests/unit/web/headless_app.hpp"

#include <cstdlib>

namespace snapyard::test {
namespace {

/// Presses, drags and types at random. ImGui's assertions are on, and the sanitizers watch the rest.
class Monkey : public HeadlessApp, public testing::WithParamInterface<std::tuple<const char*, bool>> {
protected:
  void act(Random& random) {
    const ImVec2 window = ImGui::GetIO().DisplaySize;
    const auto anywhere = [&] {
      const double x = random.fraction();
      return window * ImVec2(static_cast<float>(x), static_cast<float>(random.fraction()));
    };
    const std::vector<web::Widget> widgets = app->ui.widgets();
    const web::Widget& widget = widgets.at(random.below(widgets.size()));
    const Names texts{"0", "1", "3", "-2", "0.5", "", "é#%s", "1e99"};
    const std::string keys = "npjjtfc1234[]kvmb,.gqzyuxl";
    switch (random.below(10)) {
    case 0: return clickAt(random.below(2) == 0 ? window / 2 : anywhere());
    case 1: return drag({widget.rect.GetCenter(), widget.rect.GetCenter() + (anywhere() - window / 2) / 20});
    case 2: return typeText({keys[random.below(keys.size())]});
    case 3:
      return press(std::array<ImGuiKeyChord, 5>{ImGuiKey_Tab, ImGuiKey_Space, ImGuiKey_Escape, ImGuiKey_Delete,
                                                ImGuiMod_Ctrl | ImGuiKey_Z}[random.below(5)]);
    default:
      clickAt(widget.rect.GetCenter());
      if (widget.role == web::Widget::Role::TextField) typeText(texts[random.below(texts.size())]);
    }
  }

  void play(int seed, int actions) {
    const auto [source, wide] = GetParam();
    start(source, wide ? ImVec2(1280, 800) : ImVec2(390, 844));
    ASSERT_TRUE(app->maps.feed().hasRequestedMap()) << app->loader.linkError();
    const Recipe first = workspace().document.recipe();
    Random random(seed);
    host.impatient = true;
    for (int action = 0; action < actions; ++action) {
      act(random);
      const Json saved = recipeToJson(workspace().document.recipe());
      ASSERT_EQ(recipeToJson(readRecipe(saved)), saved) << "action " << action;
      // No control makes a recipe that gives no map, but a new kit has no pieces yet.
      const Recipe& now = workspace().document.recipe();
      if (hasKit(now) && now.input.kit->pieces.empty()) continue;
      ASSERT_EQ(workspace().maps.feed().error(), "") << "action " << action;
    }
    while (workspace().history.canUndo()) workspace().document.undo();
    EXPECT_EQ(workspace().document.recipe(), first);
  }
};

using MonkeyLong = Monkey;

TEST_P(Monkey, BreaksNothingAndUndoGoesBackToTheStart) { play(1, 40); }

TEST_P(MonkeyLong, BreaksNothingAndUndoGoesBackToTheStart) {
  // MONKEY_SEED and MONKEY_ACTIONS make another run.
  const auto variable = [](const char* name, int otherwise) {
    const char* text = std::getenv(name);
    return text != nullptr ? std::stoi(text) : otherwise;
  };
  play(variable("MONKEY_SEED", 2), variable("MONKEY_ACTIONS", 400));
}

auto everyStart() {
  return testing::Combine(
      testing::Values("snap&kit=benchmark&seed=3&maxPieces=4&v=1",
                      "snap&kit=showcase&seed=3&rules=backtracking&maxPieces=4&passes=%5B%7B%22type%22:%"
                      "22props%22,%22on%22:%22prop%22%7D%5D&v=1",
                      "graph&seed=1&v=1", "tiles&seed=1&region=0,0,6,6&v=1"),
      testing::Bool());
}

INSTANTIATE_TEST_SUITE_P(NarrowAndWide, Monkey, everyStart());
INSTANTIATE_TEST_SUITE_P(NarrowAndWide, MonkeyLong, everyStart());

} // namespace
} // namespace snapyard::test
