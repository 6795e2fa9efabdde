#include "web/model/look.hpp"

namespace snapyard::web {

void Look::toggleOverlay(const std::string& overlay) {
  Names shown;
  for (const std::string& name : settings_.find("overlays")->choiceNames())
    if (shows(name) != (name == overlay)) shown.push_back(name);
  settings_.set("overlays", shown);
}

} // namespace snapyard::web
