#include "web/panels/panels.hpp"
#include "web/panels/parameter_controls.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

bool isOffered(const Settings& settings, const Parameter& parameter) {
  return settings.isUsed(parameter) && (parameter.type != ValueType::Choice || parameter.choices.size() > 1);
}

void drawSection(Screen& screen, const std::string& block, const Settings& settings, const std::string& section) {
  const auto belongs = [&](const Parameter& each) { return each.section == section && isOffered(settings, each); };
  if (std::none_of(settings.parameters().begin(), settings.parameters().end(), belongs)) return;
  ImGui::Separator();
  if (!screen.ui.fold(section, true)) return;
  for (const bool rare : {false, true}) {
    std::vector<const Parameter*> shown;
    for (const Parameter& parameter : settings.parameters())
      if (belongs(parameter) && parameter.rare == rare) shown.push_back(&parameter);
    if (rare && (shown.empty() || !screen.ui.fold("More " + lowerCase(section) + " settings", false))) break;
    for (const Parameter* parameter : shown) parameterControl(screen, block, settings, *parameter);
  }
}

} // namespace

void drawSettings(Screen& screen) {
  screen.ui.beginScroll("settings");
  if (screen.compact) drawGeneratorChoice(screen);
  screen.view().drawSettings(screen);
  screen.ui.space(1);
  // A copy, because an edit replaces the document's recipe while its controls are being drawn.
  const Recipe recipe = screen.workspace.recipe();
  for (const auto& [block, settings] : recipe.blocks()) {
    Names sections;
    for (const Parameter& parameter : settings->parameters())
      if (!parameter.section.empty() && !contains(sections, parameter.section)) sections.push_back(parameter.section);
    for (const std::string& section : sections) drawSection(screen, block, *settings, section);
  }
  screen.ui.endScroll();
}

} // namespace snapyard::web
