#include "web/model/look.hpp"

namespace snapyard::web {

void Look::toggleOverlay(const std::string& overlay) {
  Names shown;
  for (const std::string& name : settings_.parameterOf(&ViewOptions::overlays).choiceNames())
    if (shows(name) != (name == overlay)) shown.push_back(name);
  setOverlays(shown);
}

} // namespace snapyard::web
