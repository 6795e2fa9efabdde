#include "web/app.hpp"

#include "web/panels/commands.hpp"
#include "web/panels/panels.hpp"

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
  wake();
}

bool App::frame() {
  const Surroundings& around = workspace_.surroundings;
  ui_.beginFrame({around.dark, workspace_.inMode("present"), around.touch});
  ImGui::NewFrame();
  const ImGuiIO& input = ImGui::GetIO();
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
  viewport_.draw(screen_, stage, std::min<double>(input.DeltaTime, longestFrame));
  layers.Merge(&canvas);
  drawDialog();
  ImGui::End();
  drawNotice(screen_, stage);
  followWorkspace();
  ImGui::Render();

  const bool tooltipDue =
      GImGui->HoverItemDelayId != 0 && GImGui->HoverItemDelayTimer < ImGui::GetStyle().HoverDelayShort;
  if (workspace_.animating() || viewport_.controls.active() || tooltipDue || GImGui->InputEventsQueue.Size > 0 ||
      (screen_.dialog == Dialog::Examples && gallery_.busy()))
    wake();
  return ++quietFrames_ <= settlingFrames;
}

ImRect App::drawPanels() {
  ImRect free({0, 0}, ImGui::GetIO().DisplaySize);
  if (workspace_.inMode("embed")) {
    free.Expand(-ui_.px(8));
    if (!workspace_.timeline.atEnd()) drawTimelineCard(free);
  } else {
    const float barHeight = ui_.row() + ui_.px(16);
    ui_.beginCard("top bar", {0, 0, free.Max.x, barHeight}, ImVec2(ui_.px(screen_.compact ? 6 : 14), ui_.px(8)), true);
    drawTopBar(screen_);
    free.Min.y = ui_.endCard().Max.y;
    free = screen_.compact ? drawSheetLayout(free) : drawWideLayout(free);
  }
  drawViewTools(screen_, free);
  drawTitleBanner(screen_, free);
  lessonCard_.draw(screen_, free);
  drawToolBanner(screen_, free);
  drawLinkError(screen_, free);
  return free;
}

void App::drawTimelineCard(ImRect& free) {
  const ImVec2 padding(ui_.px(14), ui_.px(10));
  const float top = free.Max.y - timelineHeight(screen_) - 2 * padding.y;
  ui_.beginCard("timeline", {free.Min.x, top, free.Max.x, free.Max.y}, padding);
  drawTimeline(screen_);
  ui_.endCard();
  free.Max.y = top - ui_.px(10);
}

ImRect App::drawWideLayout(ImRect free) {
  const float gap = ui_.px(12);
  const float width = ui_.px(288);
  free.Expand(-gap);
  if (screen_.showSettings) {
    ui_.beginCard("left", {free.Min.x, free.Min.y, free.Min.x + width, free.Max.y});
    drawSettings(screen_);
    free.Min.x = ui_.endCard().Max.x + gap;
  }
  if (screen_.showResults) {
    ui_.beginCard("right", {free.Max.x - width, free.Min.y, free.Max.x, free.Max.y});
    if (screen_.tab == "settings") screen_.tab = "results";
    if (const auto tab = ui_.choices({{"results", "Results", "What came of the run"},
                                      {"steps", "Steps", "The algorithm, and a log of its decisions"}},
                                     screen_.tab, Ui::room()))
      screen_.tab = *tab;
    drawTab();
    free.Max.x = ui_.endCard().Min.x - gap;
  }
  drawTimelineCard(free);
  return free;
}

ImRect App::drawSheetLayout(ImRect free) {
  const ImVec2 padding(ui_.px(12), ui_.px(8));
  const float closed = timelineHeight(screen_) + ui_.row() + ImGui::GetStyle().ItemSpacing.y + 2 * padding.y;
  const float height =
      screen_.sheetOpen ? std::max(free.GetHeight() * 0.52F, std::min(closed + ui_.px(130), free.GetHeight())) : closed;
  ui_.beginCard("sheet", {free.Min.x, free.Max.y - height, free.Max.x, free.Max.y}, padding, true);
  drawTimeline(screen_);
  const float width = Ui::column(3);
  for (const auto& [label, picture] :
       {std::pair{"Settings", icon::slidersHorizontal}, std::pair{"Results", icon::chartColumn},
        std::pair{"Steps", icon::listOrdered}}) {
    const bool open = screen_.sheetOpen && screen_.tab == lowerCase(label);
    if (ui_.button(label, {.icon = open ? icon::chevronDown : picture, .width = width, .on = open})) {
      screen_.tab = lowerCase(label);
      screen_.sheetOpen = !open;
    }
    ImGui::SameLine();
  }
  ImGui::NewLine();
  if (screen_.sheetOpen && height > closed) drawTab();
  free.Max.y = ui_.endCard().Min.y;
  free.Expand(-ui_.px(8));
  return free;
}

void App::drawTab() {
  if (screen_.tab == "settings") return drawSettings(screen_);
  screen_.tab == "steps" ? steps_.draw(screen_) : drawResults(screen_);
}

void App::drawDialog() {
  const Dialog dialog = screen_.dialog;
  if (dialog == Dialog::None) return;
  const ImVec2 window = ImGui::GetIO().DisplaySize;
  const std::array<std::pair<const char*, float>, 6> frames{
      {{},
       {"Examples", ui_.px(900)},
       {"Lessons", ui_.px(560)},
       {"Share this map", ui_.px(820)},
       {"Scan to open", std::min(window.x, window.y - ui_.px(80))},
       {"Keyboard shortcuts", ui_.px(880)}}};
  const auto& [title, width] = frames[static_cast<std::size_t>(dialog)];
  bool open = true;
  if (!ui_.beginDialog(title, width, open)) return;
  switch (dialog) {
  case Dialog::Examples: gallery_.draw(screen_); break;
  case Dialog::Lessons: drawLessonList(screen_); break;
  case Dialog::Share: share_.draw(screen_); break;
  case Dialog::LargeCode: share_.drawLargeCode(screen_); break;
  default: drawShortcuts(screen_); break;
  }
  if (!open) screen_.dialog = Dialog::None;
  if (screen_.dialog != dialog) ImGui::CloseCurrentPopup();
  ui_.endDialog();
}

/// Brings forward the tab that explains what just changed, and says it for screen readers.
void App::followWorkspace() {
  if (!ImGui::IsAnyItemActive()) workspace_.endGesture();
  const Timeline& timeline = workspace_.timeline;
  const Generated* map = workspace_.feed().generated().get();
  const bool newMap = std::exchange(lastMap_, map) != map;
  const bool justPinned = !std::exchange(wasPinned_, workspace_.pinned() != nullptr) && wasPinned_;
  const bool wasAtEnd = std::exchange(wasAtEnd_, timeline.atEnd());
  if (!screen_.compact && (justPinned || (newMap && timeline.atEnd()))) screen_.tab = "results";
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
