#pragma once

#include "web/model/document.hpp"
#include "web/panels/generator_tabs.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/generator_view.hpp"
#include "web/widgets/parameter_controls.hpp"

namespace snapyard::web {

/// The recipe's settings, section by section.
class SettingsPanel {
public:
  SettingsPanel(Ui& ui, const Document& document, const GeneratorViews& views, GeneratorTabs& tabs,
                ParameterControls& parameters)
      : ui_(ui), document_(document), views_(views), tabs_(tabs), parameters_(parameters) {}

  void draw();

private:
  void drawSection(const std::string& block, const Settings& settings, const std::string& section);

  Ui& ui_;
  const Document& document_;
  const GeneratorViews& views_;
  GeneratorTabs& tabs_;
  ParameterControls& parameters_;
};

} // namespace snapyard::web
