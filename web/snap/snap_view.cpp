#include "web/snap/snap_view.hpp"

#include "core/kit/built_in_kits.hpp"
#include "core/recipe/edits.hpp"
#include "web/panels/screen.hpp"

namespace snapyard::web {
namespace {

void drawKitChoice(Screen& screen) {
  const auto& kit = screen.workspace.recipe().input.kit;
  std::vector<Choice> options;
  for (const std::string& name : builtInKitNames())
    options.push_back({name, capitalised(name), "The built-in " + name + " kit of pieces."});
  if (!isBuiltIn(kit)) options.push_back({"", "Own kit", kit->name});
  const auto picked = screen.ui.choices(options, isBuiltIn(kit) ? kit->name : "", Ui::room());
  if (!picked || picked->empty() || builtInKit(*picked) == kit) return;
  Recipe next = screen.workspace.recipe();
  switchKit(next, builtInKit(*picked));
  screen.workspace.camera.frame();
  screen.workspace.edit(std::move(next));
}

class SnapView final : public GeneratorView {
public:
  void drawSettings(Screen& screen) override {
    screen.ui.text("Kit", {.bold = true});
    drawKitChoice(screen);
  }
};

} // namespace

std::unique_ptr<GeneratorView> makeSnapView() { return std::make_unique<SnapView>(); }

} // namespace snapyard::web
