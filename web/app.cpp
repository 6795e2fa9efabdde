#include "web/app.hpp"

#include "web/editor/editor_panels.hpp"
#include "web/panels/commands.hpp"
#include "web/panels/panels.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::web {
namespace {

/// ImGui's layout takes a few frames to settle after a change.
constexpr int settlingFrames = 3;
/// After a pause, motion goes on from where it was and does not leap.
constexpr double longestFrame = 0.1;

} // namespace

App::App(Host& host, Renderer& renderer, Surroundings surroundings, std::string_view fragment)
    : workspace_(host, std::move(surroundings), fragment), lessonPlayer_(workspace_),
      ui_(loadFonts(*ImGui::GetIO().Fonts)), screen_{ui_, workspace_, lessonPlayer_, renderer} {
  ImGuiIO& input = ImGui::GetIO();
  input.ConfigFlags |= ImGuiConfigFlags_NavEnableKeyboard;
  input.ConfigInputTextCursorBlink = false;
  input.IniFilename = nullptr;
  GImGui->ConfigNavWindowingKeyNext = GImGui->ConfigNavWindowingKeyPrev = 0;
  GImGui->NavCursorVisible = false;
}

void App::receive(std::string_view encodedReply) {
  Reply reply = decodeReply(encodedReply);
  workspace_.receive(reply);
  gallery_.receive(reply);
  screen_.survey.receive(reply);
  for (const auto& view : screen_.views) view->receive(screen_, reply);
  search_.receive(reply);
  if (reply.channel != SeedSearch::channel || screen_.dialog == Dialog::Search) wake();
}

bool App::frame() {
  const Surroundings& around = workspace_.surroundings;
  const ImGuiIO& input = ImGui::GetIO();
  const bool handheld = around.touch && std::min(input.DisplaySize.x, input.DisplaySize.y) < 600;
  ui_.beginFrame({around.dark, workspace_.inMode("present"), around.touch, handheld});
  ImGui::NewFrame();
  screen_.compact = input.DisplaySize.x < ui_.px(900);

  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(input.DisplaySize);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2(0, 0));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
  ImGui::Begin("page", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground |
                   ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus);
  ImGui::PopStyleVar(2);
  handleShortcuts(screen_);
  // The view is laid out last, in what the panels leave, but is painted under their borders.
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  ImDrawListSplitter layers;
  layers.Split(&canvas, 2);
  layers.SetCurrentChannel(&canvas, 1);
  const ImRect stage = drawPanels();
  layers.SetCurrentChannel(&canvas, 0);
  const double seconds = std::min<double>(input.DeltaTime, longestFrame);
  if (screen_.editing) {
    workbench_.draw(screen_, controls_, stage, seconds);
  } else if (!screen_.view().drawStage(screen_, controls_, stage, seconds)) {
    viewport_.draw(screen_, controls_, stage, seconds);
  }
  layers.Merge(&canvas);
  search_.search().follow(workspace_.recipe());
  drawDialog();
  ImGui::End();
  drawNotice(screen_, stage);
  followWorkspace();
  ImGui::Render();

  const bool tooltipDue =
      GImGui->HoverItemDelayId != 0 && GImGui->HoverItemDelayTimer < ImGui::GetStyle().HoverDelayShort;
  if (workspace_.animating() || screen_.view().animating() || screen_.rig().moving() || controls_.active() ||
      tooltipDue || GImGui->InputEventsQueue.Size > 0 || (screen_.dialog == Dialog::Examples && gallery_.busy()))
    wake();
  return ++quietFrames_ <= settlingFrames;
}

ImRect App::drawPanels() {
  ImRect stage = layout_.draw(screen_);
  drawViewTools(screen_, stage);
  drawSaveFailure(screen_, stage);
  lessonCard_.draw(screen_, stage);
  if (screen_.editing) {
    workbench_.drawOverlays(screen_, stage);
    return stage;
  }
  drawTitleBanner(screen_, stage);
  drawToolBanner(screen_, stage);
  if (workspace_.linkError().empty()) screen_.view().drawOverStage(screen_, stage);
  drawLinkError(screen_, stage);
  return stage;
}

void App::drawDialog() {
  const Dialog dialog = screen_.dialog;
  if (dialog == Dialog::None) return;
  const ImVec2 window = ImGui::GetIO().DisplaySize;
  const std::array<std::pair<const char*, float>, 9> frames{
      {{},
       {"Examples", ui_.px(900)},
       {"Lessons", ui_.px(560)},
       {"Share this map", ui_.px(820)},
       {"Scan to open", std::min(window.x, window.y - ui_.px(80))},
       {"Keyboard shortcuts", ui_.px(880)},
       {"Import meshes", ui_.px(600)},
       {"My work", ui_.px(560)},
       {"Search for a seed", ui_.px(1120)}}};
  const auto& [title, width] = frames[static_cast<std::size_t>(dialog)];
  bool open = true;
  if (!ui_.beginDialog(title, width, open)) return;
  open = open || (dialog == Dialog::Search && search_.hadMenuOpen());
  switch (dialog) {
  case Dialog::Examples: gallery_.draw(screen_); break;
  case Dialog::Lessons: drawLessonList(screen_); break;
  case Dialog::Share: share_.draw(screen_); break;
  case Dialog::LargeCode: share_.drawLargeCode(screen_); break;
  case Dialog::Import: drawImportDialog(screen_); break;
  case Dialog::Work: drawWorkDialog(screen_); break;
  case Dialog::Search: search_.draw(screen_); break;
  default: drawShortcuts(screen_); break;
  }
  if (!open) screen_.dialog = Dialog::None;
  if (screen_.dialog != dialog) ImGui::CloseCurrentPopup();
  ui_.endDialog();
}

/// Brings forward the tab that explains what just changed, and says it for screen readers.
void App::followWorkspace() {
  if (!ImGui::IsAnyItemActive()) workspace_.endGesture();
  if (!ImGui::IsAnyMouseDown()) workspace_.flush();
  if (!workspace_.linkError().empty() || workspace_.inMode("embed") || !workspace_.recipe().generator->takesKit())
    screen_.editing = false;
  const Timeline& timeline = workspace_.timeline;
  const Generated* map = workspace_.feed().generated().get();
  const bool newMap = std::exchange(lastMap_, map) != map;
  const bool justPinned = !std::exchange(wasPinned_, workspace_.pinned() != nullptr) && wasPinned_;
  const bool wasAtEnd = std::exchange(wasAtEnd_, timeline.atEnd());
  if (!screen_.compact && !screen_.editing && (justPinned || (newMap && timeline.atEnd()))) screen_.tab = "results";
  if (!screen_.compact && wasAtEnd && !timeline.atEnd()) screen_.tab = "steps";
  if (std::exchange(lastSelection_, workspace_.selection) != workspace_.selection && workspace_.selection &&
      timeline.atEnd()) {
    screen_.tab = "results";
    screen_.sheetOpen = screen_.showResults = true;
  }
  if (!timeline.playing() && std::exchange(lastSpokenStep_, timeline.step()) != timeline.step() && !timeline.atEnd())
    workspace_.host.announce(workspace_.feed().generated()->narrator->sentence(timeline.step()));
  if (std::exchange(lastFocus_, ui_.focused()) != ui_.focused() && !lastFocus_.empty())
    workspace_.host.announce(lastFocus_);
  lessonPlayer_.update();
}

} // namespace snapyard::web
