#include "web/panels/tool_banner.hpp"

#include "web/widgets/banner.hpp"

namespace snapyard::web {
namespace {

std::string howToWalk(const Ui& ui) {
  return ui.theme().touch ? "Steer with the stick, and drag to look round."
                          : "Walk with W, A, S, D or the arrows, and drag to look round.";
}

void drawPlayControls(Ui& ui, Notices& notices, Exploration& exploration, const Maps& maps, const Commands& commands) {
  Playthrough* playthrough = exploration.playthrough();
  if (playthrough == nullptr)
    return ui.text(maps.feed().busy() ? "Waiting for the navmesh…" : "This map has no start and goal to play between.");
  const play::Game& game = playthrough->game();
  ui.text(playthrough->status(),
          {.color = game.isFinished() ? ui.palette().good : ui.palette().text, .bold = true, .size = 0.94F});
  if (playthrough->isUnderWay()) {
    const std::string keys = game.keysInWords();
    ui.fact(keys.empty() ? "No keys" : icon::keyRound + (" " + keys),
            fixed(playthrough->seconds(), 0) + " s, " + fixed(playthrough->walker().distanceWalked(), 0) + " m");
  } else if (!game.isFinished()) {
    ui.muted(howToWalk(ui), 0.94F);
  }
  const float width = (Ui::room() - 2 * ui.row() - 3 * ImGui::GetStyle().ItemSpacing.x) / 2;
  if (ui.button("Show me the way",
                {.icon = icon::route, .caption = "Show me", .tooltip = "Walk the shortest way", .width = width}) &&
      !playthrough->showSolution())
    notices.notify("No way to the goal was found.", true);
  ImGui::SameLine();
  if (ui.button("Start again", {.icon = icon::rotateCcw, .width = width})) playthrough->restart();
  ImGui::SameLine();
  commands.button("First person", {.caption = ""});
  ImGui::SameLine();
  if (ui.button("Stop", {.icon = icon::x, .caption = "", .tooltip = "Stop playing"})) commands.run("Play");
}

void drawWalkControls(Ui& ui, Exploration& exploration, const Maps& maps, const Commands& commands) {
  Walker* walker = exploration.walker();
  if (walker == nullptr)
    return ui.text(maps.feed().busy() ? "Waiting for the navmesh…" : "There is nowhere to stand on this map.");
  ui.text((walker->touring() ? "Touring the navigation points. " : "You are in control. ") + howToWalk(ui),
          {.size = 0.94F});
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

void drawToolBanner(Ui& ui, Notices& notices, Exploration& exploration, const Maps& maps, const Commands& commands,
                    ImRect& stage) {
  if (exploration.tool() == Exploration::Tool::None) return;
  const Banner banner(ui, "tool", stage, 440);
  if (exploration.isPlaying()) return drawPlayControls(ui, notices, exploration, maps, commands);
  if (exploration.tool() == Exploration::Tool::Walk) return drawWalkControls(ui, exploration, maps, commands);
  const auto& [ends, path] = exploration.measurement();
  const bool none = ends.size() == 2 && !path;
  ui.message(none ? icon::triangleAlert : icon::route, none ? ui.palette().bad : ui.palette().accent,
             exploration.measurementText());
}

} // namespace snapyard::web
