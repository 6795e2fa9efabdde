#include "web/app.hpp"

#include "web/commands/command_lists.hpp"
#include "web/editor/editor_commands.hpp"
#include "web/generators/graph/graph_view.hpp"
#include "web/generators/snap/snap_view.hpp"
#include "web/generators/tiles/tiles_view.hpp"
#include "web/lessons/lesson_list.hpp"
#include "web/panels/shortcuts_dialog.hpp"
#include "web/panels/stage_overlays.hpp"
#include "web/panels/tool_banner.hpp"
#include "web/ui/fonts.hpp"
#include "web/widgets/refusals.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::web {
namespace {

/// ImGui's layout takes a few frames to settle after a change.
constexpr int settlingFrames = 3;
/// After a pause, motion goes on from where it was and does not leap.
constexpr double longestFrame = 0.1;

} // namespace

App::App(Host& page, Renderer& graphics, Surroundings around, std::string_view fragment)
    : Workspace(page, std::move(around), fragment), renderer(graphics),
      ui(loadFonts(*ImGui::GetIO().Fonts, page), notices), isNewcomer_(fragment.empty()) {
  views.add(makeSnapView(*this, ui));

  views.add(makeGraphView(*this, ui, panels));

  views.add(makeTilesView(*this, ui, panels, scenes, commands));

  commands.add(mapCommands(*this, panels));
  commands.add(viewCommands(*this, panels, editor.camera));
  commands.add(timelineCommands(timeline, maps, panels));
  commands.add(pageCommands(*this, panels));
  commands.add(fileCommands(*this, panels, scenes, editor));
  commands.add(editorCommands(*this, panels, editor));
  commands.add({{.label = "Show the note",
                 .icon = icon::info,
                 .run = [this] { note_.reopen(); },
                 .isDisabled = [this] { return !note_.isClosed(); }}});
  loader.beforeOpening = [this] { lessonPlayer.anotherRecipeOpens(); };

  ImGuiIO& input = ImGui::GetIO();
  input.ConfigFlags |= ImGuiConfigFlags_NavEnableKeyboard;
  input.ConfigInputTextCursorBlink = false;
  input.IniFilename = nullptr;
  GImGui->ConfigNavWindowingKeyNext = GImGui->ConfigNavWindowingKeyPrev = 0;
  GImGui->NavCursorVisible = false;
}

void App::receive(std::string_view encodedReply) {
  Reply reply = decodeReply(encodedReply);
  Workspace::receive(reply);
  gallery_.receive(reply);
  survey.receive(reply);
  for (const auto& view : views.all()) view->receive(reply);
  searchDialog.receive(reply);
  verdict_.receive(reply);
  lessonPlayer.seeds.receive(reply);
  if (reply.channel != SeedSearch::channel || panels.dialog == Dialog::Search) wake();
}

bool App::frame() {
  const ImGuiIO& input = ImGui::GetIO();
  const bool handheld = surroundings.touch && std::min(input.DisplaySize.x, input.DisplaySize.y) < 600;
  ui.beginFrame({surroundings.dark, look.inMode("present"), surroundings.touch, handheld});
  ImGui::NewFrame();

  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(input.DisplaySize);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2(0, 0));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
  ImGui::Begin("page", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground |
                   ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus);
  ImGui::PopStyleVar(2);
  commands.handleShortcuts();
  // The view is laid out last, in what the panels leave, but is painted under their borders.
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  ImDrawListSplitter layers;
  layers.Split(&canvas, 2);
  layers.SetCurrentChannel(&canvas, 1);
  const ImRect stage = layout_.finish(drawPanels());
  layers.SetCurrentChannel(&canvas, 0);
  const double seconds = std::min<double>(input.DeltaTime, longestFrame);
  notices.advance(seconds);
  maps.wantHeatMap(look.shows("exposure"));
  if (panels.editing) {
    workbench_.draw(viewControls, stage, seconds);
  } else if (!views.current().drawStage(viewControls, stage, seconds)) {
    viewport_.draw(viewControls, stage, seconds);
    if (viewport_.animating()) wake();
  }
  layers.Merge(&canvas);
  searchDialog.search().follow(document.recipe(), views.current().settingsLikeTheSeed());
  drawDialog();
  ImGui::End();
  drawNotice(ui, notices, stage);
  followWorkspace();
  ImGui::Render();

  const bool tooltipDue =
      GImGui->HoverItemDelayId != 0 && GImGui->HoverItemDelayTimer < ImGui::GetStyle().HoverDelayShort;
  if (animating() || views.current().animating() || activeCamera().moving() || viewControls.active() || tooltipDue ||
      GImGui->InputEventsQueue.Size > 0 || ui.outline.hasRequests() ||
      (panels.dialog == Dialog::Examples && gallery_.busy()))
    wake();
  return ++quietFrames_ <= settlingFrames;
}

std::string App::takeOutline() {
  if (lastOutline_ == ui.outline.nodes() && lastFocused_ == ui.outline.focused) return "";
  lastOutline_ = ui.outline.nodes();
  lastFocused_ = ui.outline.focused;
  return outlineToJson(ui.outline);
}

Layout::Panels App::mapPanels() {
  return {{{{"Settings", icon::slidersHorizontal, "", [this] { settings_.draw(); }},
            {"Results", icon::chartColumn, "What came of the run", [this] { results_.draw(); }},
            {"Steps", icon::listOrdered, "The algorithm, and a log of its decisions", [this] { steps_.draw(); }}}},
          [this](float width) { return timelinePanel_.height(width); },
          [this] { timelinePanel_.draw(); },
          [this](const ImRect& stage) { drawViewTools(ui, look, panels, commands, stage); }};
}

Layout::Panels App::editorPanels() {
  return {{{{"Kit", icon::layoutGrid, "", [this] { kitBrowser_.draw(); }},
            {"Edit", icon::pencilRuler, "The selected piece and its parts", [this] { piecePanel_.draw(); }},
            {"Check", icon::listChecks, "What is wrong with the kit", [this] { checkPanel_.draw(); }}}},
          [this](float /*width*/) { return editorTools_.height(); },
          [this] { editorTools_.draw(); },
          [this](const ImRect& stage) { drawViewTools(ui, look, panels, commands, stage); }};
}

ImRect App::drawPanels() {
  const ImRect free = layout_.placeTopBar([this] { topBar_.draw(); });
  // A key or the bar may just have brought a recipe that has no kit.
  if (!hasKit(document.recipe())) panels.editing = false;
  if (panels.editing) lessonPlayer.stop();
  panels.wideSettings = !panels.editing && views.current().wantsWideSettings();
  ImRect stage = layout_.place(panels.editing ? editorPanels() : mapPanels(), free);
  drawSaveFailure(ui, autosave, commands, stage);
  if (look.inMode("full") && lessonPlayer.lesson() == nullptr) workBanners_.draw(stage);
  isNewcomer_ =
      isNewcomer_ && !history.canUndo() && ownLessons.draft.empty() && exploration.tool() == Exploration::Tool::None;
  if (isNewcomer_ && look.inMode("full") && !panels.editing && !panels.sheetOpen && lessonPlayer.lesson() == nullptr)
    drawWelcome(ui, commands, stage);
  lessonEditor_.drawBanner(stage);
  lessonCard_.draw(stage);
  // A phone has room for a lesson or a review, but not for both.
  if (lessonPlayer.lesson() == nullptr || !panels.hasSheet || learning.state() != Learning::State::Learnt)
    learningCard_.draw(stage);
  if (panels.editing) {
    workbench_.drawOverlays(stage);
    return stage;
  }
  if (loader.linkError().empty()) note_.draw(stage);
  drawMapError(ui, maps, stage);
  drawToolBanner(ui, notices, exploration, maps, commands, stage);
  if (loader.linkError().empty()) views.current().drawOverStage(stage);
  drawLinkError(ui, host, loader, stage);
  return stage;
}

void App::drawDialog() {
  const Dialog dialog = panels.dialog;
  if (dialog == Dialog::None) return;
  const ImVec2 window = ImGui::GetIO().DisplaySize;
  const std::array<std::pair<const char*, float>, 10> frames{
      {{},
       {"Examples", ui.px(900)},
       {"Lessons", ui.px(560)},
       {"Share this map", ui.px(820)},
       {"Scan to open", std::min(window.x, window.y - ui.px(80))},
       {"Keyboard shortcuts", ui.px(880)},
       {"Import meshes", ui.px(600)},
       {"My work", ui.px(560)},
       {"Search for a seed", ui.px(1120)},
       {"Write a lesson", ui.px(620)}}};
  const auto& [title, width] = frames[static_cast<std::size_t>(dialog)];
  bool open = true;
  if (!ui.beginDialog(title, width, open)) return;
  switch (dialog) {
  case Dialog::Examples: gallery_.draw(); break;
  case Dialog::Lessons: drawLessonList(ui, panels, lessonPlayer, ownLessons); break;
  case Dialog::LessonEditor: lessonEditor_.draw(); break;
  case Dialog::Share: share_.draw(); break;
  case Dialog::LargeCode: share_.drawLargeCode(); break;
  case Dialog::Import: importDialog.draw(); break;
  case Dialog::Work: workDialog_.draw(); break;
  case Dialog::Search: searchDialog.draw(); break;
  default: drawShortcuts(ui, commands); break;
  }
  if (!open) panels.dialog = Dialog::None;
  if (panels.dialog != dialog) ImGui::CloseCurrentPopup();
  ui.endDialog();
}

/// Brings forward the tab that explains what just changed, and says it for screen readers.
void App::followWorkspace() {
  settleEntry(ui, notices, document);
  ringSubjects(ui, notices, maps, views.current());
  if (!ImGui::IsAnyMouseDown()) saver.flush();
  if (!loader.linkError().empty() || look.inMode("embed") || !hasKit(document.recipe())) panels.editing = false;
  const Generated* map = maps.feed().generated().get();
  const bool newMap = std::exchange(lastMap_, map) != map;
  const bool justPinned = !std::exchange(wasPinned_, maps.pinned() != nullptr) && wasPinned_;
  const bool wasAtEnd = std::exchange(wasAtEnd_, timeline.atEnd());
  if (!ui.compact() && !panels.editing && (justPinned || (newMap && timeline.atEnd()))) panels.tab = "results";
  if (!panels.hasSheet && wasAtEnd && !timeline.atEnd()) panels.tab = "steps";
  if (std::exchange(lastSelection_, selection.piece()) != selection.piece() && selection.piece() && timeline.atEnd()) {
    panels.tab = "results";
    panels.sheetOpen = panels.showResults = true;
  }
  if (!timeline.playing() && std::exchange(lastSpokenStep_, timeline.step()) != timeline.step() && !timeline.atEnd())
    notices.announce(maps.feed().generated()->narrator->sentence(timeline.step()));
  const std::string news = exploration.playthrough() != nullptr ? exploration.playthrough()->status() : "";
  if (std::exchange(lastNews_, news) != news && !news.empty()) notices.announce(news);
  if (const auto lesson = std::exchange(loader.arrivedLesson, std::nullopt)) {
    if (!lesson->isAnswered) ownLessons.received = lesson;
    lessonPlayer.startCopy(*lesson);
    panels.dialog = Dialog::None;
    panels.editing = false;
    wake();
  }
  lessonPlayer.update();
  lessonCard_.pointAtControl();
}

} // namespace snapyard::web
