#include "web/panels/stage_overlays.hpp"

#include "web/widgets/banner.hpp"
#include "web/widgets/commands.hpp"

namespace snapyard::web {

void drawViewTools(Ui& ui, const Look& look, const PanelState& panels, const Commands& commands, const ImRect& stage) {
  std::vector<const char*> tools{"Frame the map", "Top view", "Walk", "Measure a path", "Compare"};
  if (panels.editing) tools = {"Frame the map", "Top view", "Edit pieces"};
  if (look.inMode("embed")) tools = {"Random seed", "Frame the map", "Top view", "Walk", "Open in Snapyard"};
  if (commands.isEnabled("Play")) tools.insert(tools.begin(), "Play");
  const float padding = ui.px(4);
  const ImVec2 size(ui.row() * static_cast<float>(tools.size()) + 2 * padding, ui.row() + 2 * padding);
  ui.beginCard("tools", {stage.Max - size, stage.Max}, ImVec2(padding, padding));
  for (const char* tool : tools) {
    commands.button(tool);
    ImGui::SameLine(0, 0);
  }
  ui.endCard();
}

void drawWelcome(Ui& ui, const Commands& commands, ImRect& stage) {
  const Banner banner(ui, "welcome", stage, 640);
  const char* start = commands.isEnabled("Guide") ? "Guide" : "Lessons";
  const ButtonStyle style{.caption = commands.isEnabled("Guide") ? "Start with the guide" : "Start with a lesson",
                          .width = ui.px(150)};
  const char* words = "3D levels, made from pieces that snap together.";
  if (ui.measure(words).x > Ui::room() - style.width) words = "3D levels from pieces.";
  ui.labelBefore(words, style.width);
  if (ui.button(style.caption, style)) commands.run(start);
}

void drawMapError(Ui& ui, const Maps& maps, ImRect& stage) {
  const MapFeed& feed = maps.feed();
  if (feed.error().empty()) return;
  const Banner banner(ui, "error", stage, 520);
  ui.message(icon::triangleAlert, ui.palette().bad,
             feed.error() + (feed.generated() ? "\nThe last good map is still shown." : ""));
}

void drawSaveFailure(Ui& ui, const Autosave& autosave, const Commands& commands, ImRect& stage) {
  const std::string& failure = autosave.failure;
  if (failure.empty()) return;
  const Banner banner(ui, "save failure", stage, 520);
  ui.message(icon::triangleAlert, ui.palette().bad, failure);
  commands.button("Save the project", {.width = Ui::room()});
}

void drawNotice(Ui& ui, const Notices& notices, const ImRect& stage) {
  const Notices::Notice& notice = notices.last();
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

void drawLinkError(Ui& ui, Host& host, Loader& loader, const ImRect& stage) {
  const std::string error = loader.linkError();
  if (error.empty()) return;
  const ImRect middle(stage.Min + ImVec2(0, stage.GetHeight() * 0.3F), stage.Max);
  beginFloatingCard(ui, "link error", middle, 480);
  const bool asks = loader.remoteProject().has_value();
  ui.message(asks ? icon::info : icon::triangleAlert, asks ? ui.palette().accent : ui.palette().bad,
             error + (error.ends_with('.') ? "" : "."));
  ui.space(2);
  const std::optional<RemoteProject> remote = loader.remoteProject();
  if (remote && ui.button("Load from " + remote->host, {.icon = icon::download, .width = Ui::room(), .primary = true}))
    host.fetchProject(remote->address);
  if (ui.button("Carry on without it", {.width = Ui::room(), .primary = !remote})) loader.dismissLinkError();
  ui.endCard();
}

} // namespace snapyard::web
