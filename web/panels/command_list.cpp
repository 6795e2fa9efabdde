#include "core/base/error.hpp"
#include "web/panels/command_lists.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

using Tool = Exploration::Tool;

bool hasNoMap(const Screen& screen) { return screen.editing || !screen.workspace.feed().generated(); }

void setSeed(Screen& screen, std::int32_t seed) { screen.workspace.set("seed", std::to_string(seed)); }

/// Wraps round at the ends of the range.
template <int Step> void stepSeed(Screen& screen) {
  setSeed(screen, static_cast<std::int32_t>(std::int64_t{screen.workspace.recipe().input.seed} + Step));
}

template <Dialog Which> void openDialog(Screen& screen) { screen.dialog = Which; }

template <Tool Which> bool usesTool(const Screen& screen) { return screen.workspace.exploration.tool() == Which; }
template <Tool Which> void toggleTool(Screen& screen) {
  screen.workspace.exploration.setTool(usesTool<Which>(screen) ? Tool::None : Which);
  screen.workspace.timeline.goTo(SIZE_MAX);
}

template <std::size_t Index> void toggleOverlay(Screen& screen) {
  screen.workspace.toggleOverlay(screen.workspace.look().find("overlays")->choices[Index].name);
}

void nextColoring(Screen& screen) {
  const Names names = screen.workspace.look().find("coloring")->choiceNames();
  const auto current = std::find(names.begin(), names.end(), screen.workspace.look().text("coloring"));
  screen.workspace.setLook("coloring", current + 1 == names.end() ? names.front() : *(current + 1));
}

template <bool Forwards> void selectPiece(Screen& screen) {
  Workspace& workspace = screen.workspace;
  const std::uint32_t count = workspace.visiblePieces();
  if (count == 0) return;
  const std::uint32_t from = workspace.selection.value_or(Forwards ? count - 1 : 0);
  workspace.select((from + (Forwards ? 1 : count - 1)) % count);
}

void share(Screen& screen) {
  screen.dialog = Dialog::Share;
  try {
    screen.workspace.host.copyText(screen.workspace.link({.withView = screen.shareView, .mode = "full"}));
  } catch (const InputError&) {
    // The dialog says that it is too large, and what to do.
  }
}

std::vector<Command> mapCommands() {
  return {
      {"Random seed", icon::dices, "Map", "R", {}, [](Screen& s) { setSeed(s, s.workspace.host.randomSeed()); }},
      {"Previous seed", icon::chevronLeft, "Map", "P", {}, stepSeed<-1>},
      {"Next seed", icon::chevronRight, "Map", "N", {}, stepSeed<1>},
      {"Undo", icon::undo2, "Map", "Ctrl+Z", ImGuiMod_Ctrl | ImGuiKey_Z, [](Screen& s) { s.workspace.undo(); }, nullptr,
       [](const Screen& s) { return !s.workspace.document().canUndo(); }},
      {"Redo", icon::redo2, "Map", "Ctrl+Y", ImGuiMod_Ctrl | ImGuiKey_Y, [](Screen& s) { s.workspace.redo(); }, nullptr,
       [](const Screen& s) { return !s.workspace.document().canRedo(); }},
      {"Examples", icon::layoutGrid, "Map", "E", {}, openDialog<Dialog::Examples>},
      {"Lessons", icon::graduationCap, "Map", "L", {}, openDialog<Dialog::Lessons>},
      {"Search", icon::search, "Map", "/", {}, openDialog<Dialog::Search>},
      {"Share", icon::share2, "Map", "H", {}, share},
  };
}

std::vector<Command> viewCommands() {
  return {
      {"Frame the map",
       icon::scan,
       "View",
       "F",
       {},
       [](Screen& s) {
         if (usesTool<Tool::Walk>(s)) s.workspace.exploration.setTool(Tool::None);
         s.rig().frame();
       }},
      {"Top view",
       icon::map,
       "View",
       "T",
       {},
       [](Screen& s) { s.rig().toggleTopView(); },
       [](const Screen& s) { return s.rig().isTopView(); },
       usesTool<Tool::Walk>},
      {"Next colouring", nullptr, "View", "C", {}, nextColoring},
      {"Show navigation points", nullptr, "View", "1", {}, toggleOverlay<0>},
      {"Show the navmesh", nullptr, "View", "2", {}, toggleOverlay<1>},
      {"Show connectors", nullptr, "View", "3", {}, toggleOverlay<2>},
      {"Show colliders", nullptr, "View", "4", {}, toggleOverlay<3>},
      {"Show the heat map", nullptr, "View", "5", {}, toggleOverlay<4>},
      {"Show the longest path", nullptr, "View", "6", {}, toggleOverlay<5>},
      {"Previous piece", icon::chevronLeft, "View", "[", {}, selectPiece<false>, nullptr, hasNoMap},
      {"Next piece", icon::chevronRight, "View", "]", {}, selectPiece<true>, nullptr, hasNoMap},
      {"Walk", icon::footprints, "Explore", "K", {}, toggleTool<Tool::Walk>, usesTool<Tool::Walk>, hasNoMap},
      {"First person",
       icon::eye,
       "Explore",
       "V",
       {},
       [](Screen& s) { s.workspace.exploration.firstPerson = !s.workspace.exploration.firstPerson; },
       [](const Screen& s) { return s.workspace.exploration.firstPerson; },
       [](const Screen& s) { return !usesTool<Tool::Walk>(s); }},
      {"Measure a path", icon::route, "Explore", "M", {}, toggleTool<Tool::Measure>, usesTool<Tool::Measure>, hasNoMap},
      {"Compare",
       icon::columns2,
       "Explore",
       "B",
       {},
       [](Screen& s) { s.workspace.setPinned(s.workspace.pinned() == nullptr); },
       [](const Screen& s) { return s.workspace.pinned() != nullptr; },
       hasNoMap},
  };
}

std::vector<Command> timelineCommands() {
  std::vector<Command> all{
      {"Play or pause", icon::play, "Timeline", "Space", ImGuiKey_Space,
       [](Screen& s) { s.workspace.timeline.togglePlaying(); }},
      {"Step back", icon::stepBack, "Timeline", ",", {}, [](Screen& s) { s.workspace.timeline.stepBack(); }},
      {"Step forward", icon::stepForward, "Timeline", ".", {}, [](Screen& s) { s.workspace.timeline.stepForward(); }},
      {"Go to the start", icon::skipBack, "Timeline", "Home", ImGuiKey_Home,
       [](Screen& s) { s.workspace.timeline.goTo(0); }},
      {"Go to the end", icon::skipForward, "Timeline", "End", ImGuiKey_End,
       [](Screen& s) { s.workspace.timeline.goTo(SIZE_MAX); }},
      {"Pieces or decisions",
       nullptr,
       "Timeline",
       "G",
       {},
       [](Screen& s) {
         Timeline::Grain& grain = s.workspace.timeline.grain;
         grain = grain == Timeline::Grain::Piece ? Timeline::Grain::Decision : Timeline::Grain::Piece;
       }},
  };
  for (Command& command : all) command.isDisabled = hasNoMap;
  return all;
}

std::vector<Command> pageCommands() {
  return {
      {"Settings panel", icon::panelLeft, "Page", "<", {}, [](Screen& s) { s.showSettings = !s.showSettings; }},
      {"Results panel", icon::panelRight, "Page", ">", {}, [](Screen& s) { s.showResults = !s.showResults; }},
      {"Presentation mode",
       icon::presentation,
       "Page",
       "X",
       {},
       [](Screen& s) { s.workspace.setLook("mode", std::string(s.workspace.inMode("present") ? "full" : "present")); },
       [](const Screen& s) { return s.workspace.inMode("present"); },
       [](const Screen& s) { return s.workspace.inMode("embed"); }},
      {"Dark theme",
       icon::moon,
       "Page",
       "O",
       {},
       [](Screen& s) {
         s.workspace.host.rememberTheme(s.workspace.surroundings.dark = !s.workspace.surroundings.dark);
       },
       [](const Screen& s) { return s.workspace.surroundings.dark; }},
      {"Keyboard shortcuts", icon::keyboard, "Page", "?", {}, openDialog<Dialog::Shortcuts>},
      {"Save an offline copy",
       icon::hardDriveDownload,
       "",
       "",
       {},
       [](Screen& s) { s.workspace.host.saveOfflineCopy(); },
       nullptr,
       [](const Screen& s) { return s.workspace.surroundings.standalone; }},
      {"Credits and licences", icon::scale, "", "", {}, [](Screen& s) { s.workspace.host.showNotices(); }},
      {"Open in Snapyard",
       icon::externalLink,
       "",
       "",
       {},
       [](Screen& s) {
         if (const auto link = shareLink(s)) s.workspace.host.openTab(*link);
       }},
  };
}

} // namespace

const std::vector<Command>& commands() {
  static const std::vector<Command> all = [] {
    std::vector<Command> joined;
    for (const auto& part :
         {mapCommands(), viewCommands(), timelineCommands(), pageCommands(), fileCommands(), editorCommands()})
      joined.insert(joined.end(), part.begin(), part.end());
    return joined;
  }();
  return all;
}

} // namespace snapyard::web
