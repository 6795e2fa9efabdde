#include "web/panels/settings_panel.hpp"

#include "core/map/generator.hpp"
#include "web/widgets/parameter_controls.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

bool isOffered(const Settings& settings, const Parameter& parameter) {
  return settings.isUsed(parameter) && (parameter.type != ValueType::Choice || parameter.choices.size() > 1);
}

} // namespace

void SettingsPanel::drawSection(const std::string& block, const Settings& settings, const std::string& section) {
  const auto belongs = [&](const Parameter& each) {
    return each.section == section && isOffered(settings, each) &&
           (block != document_.recipe().generator->name || views_.current().offers(each));
  };
  if (std::none_of(settings.parameters().begin(), settings.parameters().end(), belongs)) return;
  ImGui::Separator();
  if (!ui_.fold(section, true)) return;
  for (const bool rare : {false, true}) {
    std::vector<const Parameter*> shown;
    for (const Parameter& parameter : settings.parameters())
      if (belongs(parameter) && parameter.rare == rare) shown.push_back(&parameter);
    if (rare && (shown.empty() || !ui_.fold("More " + lowerCase(section) + " settings", false))) break;
    for (const Parameter* parameter : shown) parameters_.draw(block, settings, *parameter);
  }
}

void SettingsPanel::draw() {
  ui_.beginScroll("settings");
  if (ui_.compact()) tabs_.draw();
  views_.current().drawSettings();
  ui_.space(1);
  // A copy, because an edit replaces the document's recipe while its controls are being drawn.
  const Recipe recipe = document_.recipe();
  for (const auto& [block, settings] : recipe.blocks()) {
    Names sections;
    for (const Parameter& parameter : settings->parameters())
      if (!parameter.section.empty() && !contains(sections, parameter.section)) sections.push_back(parameter.section);
    for (const std::string& section : sections) drawSection(block, *settings, section);
  }
  ui_.endScroll();
}

} // namespace snapyard::web
