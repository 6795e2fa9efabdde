#include "web/panels/tool_banner.hpp"

#include "web/widgets/banner.hpp"

namespace snapyard::web {
namespace {

void drawWalkControls(Ui& ui, Exploration& exploration, const Maps& maps, const Commands& commands) {
  Walker* walker = exploration.walker();
  if (walker == nullptr)
    return ui.text(maps.feed().busy() ? "Waiting for the navmesh…" : "There is nowhere to stand on this map.");
  const std::string how = ui.theme().touch ? "Steer with the stick, and drag to look round."
                                           : "Walk with W, A, S, D or the arrows, and drag to look round.";
  ui.text((walker->touring() ? "Touring the navigation points. " : "You are in control. ") + how, {.size = 0.94F});
  const float width = Ui::column(3);
  commands.button("First person", {.width = width});
  ImGui::SameLine();
  if (ui.button("Tour",
                {.icon = icon::route, .tooltip = "Walk from point to point", .width = width, .on = walker->touring()}))
    walker->setTouring(!walker->touring());
  ImGui::SameLine();
  if (ui.button("Stop", {.icon = icon::x, .tooltip = "Stop walking", .width = width})) commands.run("Walk");
}

} // namespace

void drawToolBanner(Ui& ui, Exploration& exploration, const Maps& maps, const Commands& commands, ImRect& stage) {
  if (exploration.tool() == Exploration::Tool::None) return;
  const Banner banner(ui, "tool", stage, 440);
  if (exploration.tool() == Exploration::Tool::Walk) return drawWalkControls(ui, exploration, maps, commands);
  const auto& [ends, path] = exploration.measurement();
  const bool none = ends.size() == 2 && !path;
  ui.message(none ? icon::triangleAlert : icon::route, none ? ui.palette().bad : ui.palette().accent,
             exploration.measurementText());
}

} // namespace snapyard::web
