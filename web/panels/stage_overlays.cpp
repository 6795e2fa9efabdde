// What lies over the 3D view: its tools, banners and notices.
#include "web/panels/banner.hpp"
#include "web/panels/commands.hpp"
#include "web/panels/panels.hpp"

namespace snapyard::web {
namespace {

void drawWalkControls(Screen& screen) {
  Ui& ui = screen.ui;
  Walker* walker = screen.workspace.exploration.walker();
  if (walker == nullptr)
    return ui.text(screen.workspace.feed().busy() ? "Waiting for the navmesh…"
                                                  : "There is nowhere to stand on this map.");
  const std::string how = ui.theme().touch ? "Steer with the stick, and drag to look round."
                                           : "Walk with W, A, S, D or the arrows, and drag to look round.";
  ui.text((walker->touring() ? "Touring the navigation points. " : "You are in control. ") + how, {.size = 0.94F});
  const float width = Ui::column(3);
  commandButton(screen, "First person", {.width = width});
  ImGui::SameLine();
  if (ui.button("Tour",
                {.icon = icon::route, .tooltip = "Walk from point to point", .width = width, .on = walker->touring()}))
    walker->setTouring(!walker->touring());
  ImGui::SameLine();
  if (ui.button("Stop", {.icon = icon::x, .tooltip = "Stop walking", .width = width})) runCommand(screen, "Walk");
}

} // namespace

void drawViewTools(Screen& screen, const ImRect& stage) {
  Ui& ui = screen.ui;
  std::vector<const char*> tools{"Frame the map", "Top view", "Walk", "Measure a path", "Compare"};
  if (screen.editing) tools = {"Frame the map", "Top view", "Edit pieces"};
  if (screen.workspace.inMode("embed"))
    tools = {"Random seed", "Frame the map", "Top view", "Walk", "Open in Snapyard"};
  const float padding = ui.px(4);
  const ImVec2 size(ui.row() * static_cast<float>(tools.size()) + 2 * padding, ui.row() + 2 * padding);
  ui.beginCard("tools", {stage.Max - size, stage.Max}, ImVec2(padding, padding));
  for (const char* tool : tools) {
    commandButton(screen, tool);
    ImGui::SameLine(0, 0);
  }
  ui.endCard();
}

void drawToolBanner(Screen& screen, ImRect& stage) {
  Ui& ui = screen.ui;
  const Exploration& exploration = screen.workspace.exploration;
  const MapFeed& feed = screen.workspace.feed();
  if (!feed.error().empty()) {
    const Banner banner(ui, "error", stage, 520);
    ui.message(icon::triangleAlert, ui.palette().bad,
               feed.error() + (feed.generated() ? "\nThe last good map is still shown." : ""));
  }
  if (exploration.tool() == Exploration::Tool::None) return;
  const Banner banner(ui, "tool", stage, 440);
  if (exploration.tool() == Exploration::Tool::Walk) return drawWalkControls(screen);
  const auto& [ends, path] = exploration.measurement();
  const bool none = ends.size() == 2 && !path;
  ui.message(none ? icon::triangleAlert : icon::route, none ? ui.palette().bad : ui.palette().accent,
             exploration.measurementText());
}

void drawTitleBanner(Screen& screen, ImRect& stage) {
  Ui& ui = screen.ui;
  const std::string& title = screen.workspace.recipe().view.text("title");
  const std::string& note = screen.workspace.recipe().view.text("note");
  if ((title.empty() && note.empty()) || !screen.workspace.linkError().empty()) return;
  const TextStyle large{.bold = true, .size = 1.25F};
  const float widest = std::max(ui.measure(title, large).x, ui.measure(note).x) / ui.px(1) + 32;
  const Banner banner(ui, "title", stage, std::min(widest, 560.0F));
  if (!title.empty()) ui.text(title, large);
  if (!note.empty()) ui.text(note);
}

void drawSaveFailure(Screen& screen, ImRect& stage) {
  const std::string& failure = screen.workspace.autosave.failure;
  if (failure.empty()) return;
  const Banner banner(screen.ui, "save failure", stage, 520);
  screen.ui.message(icon::triangleAlert, screen.ui.palette().bad, failure);
  commandButton(screen, "Save the project", {.width = Ui::room()});
}

void drawNotice(Screen& screen, const ImRect& stage) {
  Ui& ui = screen.ui;
  const Workspace::Notice& notice = screen.workspace.notice;
  if (notice.secondsLeft <= 0) return;
  // In front of everything, dialogs too, and never in the pointer's way.
  const float width =
      std::min(ui.measure(notice.text).x + ui.px(56), std::min(ui.px(520), ImGui::GetIO().DisplaySize.x - 16));
  ImGui::SetNextWindowPos({stage.GetCenter().x, stage.Max.y - ui.row() - ui.px(20)}, ImGuiCond_Always, {0.5F, 1});
  ImGui::SetNextWindowSize({width, 0});
  ImGui::Begin("notice", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoInputs | ImGuiWindowFlags_NoFocusOnAppearing |
                   ImGuiWindowFlags_Tooltip);
  ui.message(notice.problem ? icon::triangleAlert : icon::circleCheck,
             notice.problem ? ui.palette().bad : ui.palette().good, notice.text);
  ImGui::End();
}

void drawLinkError(Screen& screen, const ImRect& stage) {
  Ui& ui = screen.ui;
  const std::string error = screen.workspace.linkError();
  if (error.empty()) return;
  ImRect middle(stage.Min + ImVec2(0, stage.GetHeight() * 0.3F), stage.Max);
  const Banner banner(ui, "link error", middle, 480);
  const bool asks = screen.workspace.remoteProject().has_value();
  ui.message(asks ? icon::info : icon::triangleAlert, asks ? ui.palette().accent : ui.palette().bad,
             error + (error.ends_with('.') ? "" : "."));
  ui.space(2);
  const std::optional<RemoteProject> remote = screen.workspace.remoteProject();
  if (remote && ui.button("Load from " + remote->host, {.icon = icon::download, .width = Ui::room(), .primary = true}))
    screen.workspace.host.fetchProject(remote->address);
  if (ui.button("Carry on without it", {.width = Ui::room(), .primary = !remote})) screen.workspace.dismissLinkError();
}

} // namespace snapyard::web
