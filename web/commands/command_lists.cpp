#include "web/commands/command_lists.hpp"

#include "core/base/error.hpp"
#include "web/sharing/share_dialog.hpp"
#include <algorithm>

namespace snapyard::web {
namespace {

using Tool = Exploration::Tool;

std::function<bool()> whenNoMap(const Maps& maps, const PanelState& panels) {
  return [&] { return panels.editing || !maps.feed().generated(); };
}

std::function<void()> opening(PanelState& panels, Dialog dialog) {
  return [&panels, dialog] { panels.dialog = dialog; };
}

void setSeed(Document& document, std::int32_t seed) { document.set("seed", std::to_string(seed)); }

/// Wraps round at the ends of the range.
void stepSeed(Document& document, int step) {
  setSeed(document, static_cast<std::int32_t>(std::int64_t{document.recipe().input.seed} + step));
}

void nextColoring(Look& look) {
  const Names names = look.settings().find("coloring")->choiceNames();
  const auto current = std::find(names.begin(), names.end(), look.coloring());
  look.setColoring(current + 1 == names.end() ? names.front() : *(current + 1));
}

void stepSelection(Selection& selection, const Timeline& timeline, bool forwards) {
  const std::uint32_t count = timeline.settledPieces();
  if (count == 0) return;
  const std::uint32_t from = selection.piece().value_or(forwards ? count - 1 : 0);
  selection.select((from + (forwards ? 1 : count - 1)) % count);
}

void share(Host& host, const Links& links, PanelState& panels) {
  panels.dialog = Dialog::Share;
  try {
    host.copyText(links.link({.withView = links.shareView, .mode = "full"}));
  } catch (const InputError&) {
    // The dialog says that it is too large, and what to do.
  }
}

void togglePlaying(Workspace& workspace) {
  workspace.exploration.isPlaying() ? workspace.exploration.setTool(Tool::None) : workspace.exploration.startPlaying();
  workspace.timeline.goTo(SIZE_MAX);
}

void togglePresenting(Workspace& workspace) {
  workspace.look.setMode(workspace.look.inMode("present") ? "full" : "present");
  if (workspace.loader.linkError().empty()) workspace.saver.writeAddress(false);
}

} // namespace

std::vector<Command> mapCommands(Workspace& workspace, PanelState& panels) {
  return {
      {"Random seed", icon::dices, "Map", "R", {}, [&] { setSeed(workspace.document, workspace.host.randomSeed()); }},
      {"Previous seed", icon::chevronLeft, "Map", "P", {}, [&] { stepSeed(workspace.document, -1); }},
      {"Next seed", icon::chevronRight, "Map", "N", {}, [&] { stepSeed(workspace.document, 1); }},
      {"Undo", icon::undo2, "Map", "Ctrl+Z", ImGuiMod_Ctrl | ImGuiKey_Z, [&] { workspace.document.undo(); }, nullptr,
       [&] { return !workspace.history.canUndo(); }},
      {"Redo", icon::redo2, "Map", "Ctrl+Y", ImGuiMod_Ctrl | ImGuiKey_Y, [&] { workspace.document.redo(); }, nullptr,
       [&] { return !workspace.history.canRedo(); }},
      {"Examples", icon::layoutGrid, "Map", "E", {}, opening(panels, Dialog::Examples)},
      {"Lessons", icon::graduationCap, "Map", "L", {}, opening(panels, Dialog::Lessons)},
      {"Search", icon::search, "Map", "/", {}, opening(panels, Dialog::Search)},
      {"Share", icon::share2, "Map", "H", {}, [&] { share(workspace.host, workspace.links, panels); }},
  };
}

std::vector<Command> viewCommands(Workspace& workspace, const PanelState& panels, CameraRig& editorRig) {
  const auto hasNoMap = whenNoMap(workspace.maps, panels);
  const auto rig = [&]() -> CameraRig& { return panels.editing ? editorRig : workspace.camera; };
  const auto usesTool = [&](Tool tool) { return [&workspace, tool] { return workspace.exploration.tool() == tool; }; };
  const auto toggleTool = [&](Tool tool) {
    return [&workspace, tool] {
      workspace.exploration.setTool(workspace.exploration.tool() == tool ? Tool::None : tool);
      workspace.timeline.goTo(SIZE_MAX);
    };
  };
  const auto toggleOverlay = [&](const char* name) {
    return [&workspace, name] { workspace.look.toggleOverlay(name); };
  };
  return {
      {"Frame the map",
       icon::scan,
       "View",
       "F",
       {},
       [&workspace, rig] {
         if (workspace.exploration.tool() == Tool::Walk) workspace.exploration.setTool(Tool::None);
         rig().frame();
       }},
      {"Top view",
       icon::map,
       "View",
       "T",
       {},
       [rig] { rig().toggleTopView(); },
       [rig] { return rig().isTopView(); },
       usesTool(Tool::Walk)},
      {"Next colouring", nullptr, "View", "C", {}, [&] { nextColoring(workspace.look); }},
      {"Show navigation points", nullptr, "View", "1", {}, toggleOverlay("points")},
      {"Show the navmesh", nullptr, "View", "2", {}, toggleOverlay("navmesh")},
      {"Show connectors", nullptr, "View", "3", {}, toggleOverlay("connectors")},
      {"Show colliders", nullptr, "View", "4", {}, toggleOverlay("colliders")},
      {"Show the heat map", nullptr, "View", "5", {}, toggleOverlay("exposure")},
      {"Show the longest path", nullptr, "View", "6", {}, toggleOverlay("longestPath")},
      {"Previous piece",
       icon::chevronLeft,
       "View",
       "[",
       {},
       [&] { stepSelection(workspace.selection, workspace.timeline, false); },
       nullptr,
       hasNoMap},
      {"Next piece",
       icon::chevronRight,
       "View",
       "]",
       {},
       [&] { stepSelection(workspace.selection, workspace.timeline, true); },
       nullptr,
       hasNoMap},
      {"Walk",
       icon::footprints,
       "Explore",
       "K",
       {},
       toggleTool(Tool::Walk),
       [&] { return workspace.exploration.tool() == Tool::Walk && !workspace.exploration.isPlaying(); },
       hasNoMap},
      {"Play",
       icon::gamepad2,
       "Explore",
       "7",
       {},
       [&] { togglePlaying(workspace); },
       [&] { return workspace.exploration.isPlaying(); },
       [&workspace, hasNoMap] {
         return hasNoMap() || (!workspace.maps.feed().generated()->map.goal && !workspace.exploration.isPlaying());
       }},
      {"First person",
       icon::eye,
       "Explore",
       "V",
       {},
       [&] { workspace.exploration.firstPerson = !workspace.exploration.firstPerson; },
       [&] { return workspace.exploration.firstPerson; },
       [&] { return workspace.exploration.tool() != Tool::Walk; }},
      {"Measure a path", icon::route, "Explore", "M", {}, toggleTool(Tool::Measure), usesTool(Tool::Measure), hasNoMap},
      {"Compare",
       icon::columns2,
       "Explore",
       "B",
       {},
       [&] { workspace.maps.setPinned(workspace.maps.pinned() == nullptr); },
       [&] { return workspace.maps.pinned() != nullptr; },
       hasNoMap},
  };
}

std::vector<Command> timelineCommands(Timeline& timeline, const Maps& maps, const PanelState& panels) {
  std::vector<Command> all{
      {"Play or pause", icon::play, "Timeline", "Space", ImGuiKey_Space, [&] { timeline.togglePlaying(); }},
      {"Step back", icon::stepBack, "Timeline", ",", {}, [&] { timeline.stepBack(); }},
      {"Step forward", icon::stepForward, "Timeline", ".", {}, [&] { timeline.stepForward(); }},
      {"Go to the start", icon::skipBack, "Timeline", "Home", ImGuiKey_Home, [&] { timeline.goTo(0); }},
      {"Go to the end", icon::skipForward, "Timeline", "End", ImGuiKey_End, [&] { timeline.goTo(SIZE_MAX); }},
      {"Pieces or decisions",
       nullptr,
       "Timeline",
       "G",
       {},
       [&] {
         Timeline::Grain& grain = timeline.grain;
         grain = grain == Timeline::Grain::Piece ? Timeline::Grain::Decision : Timeline::Grain::Piece;
       }},
  };
  for (Command& command : all) command.isDisabled = whenNoMap(maps, panels);
  return all;
}

std::vector<Command> pageCommands(Workspace& workspace, PanelState& panels) {
  return {
      {"Settings panel", icon::panelLeft, "Page", "<", {}, [&] { panels.showSettings = !panels.showSettings; }},
      {"Results panel", icon::panelRight, "Page", ">", {}, [&] { panels.showResults = !panels.showResults; }},
      {"Presentation mode",
       icon::presentation,
       "Page",
       "X",
       {},
       [&] { togglePresenting(workspace); },
       [&] { return workspace.look.inMode("present"); },
       [&] { return workspace.look.inMode("embed"); }},
      {"Dark theme",
       icon::moon,
       "Page",
       "O",
       {},
       [&] { workspace.host.rememberTheme(workspace.surroundings.dark = !workspace.surroundings.dark); },
       [&] { return workspace.surroundings.dark; }},
      {"Keyboard shortcuts", icon::keyboard, "Page", "?", {}, opening(panels, Dialog::Shortcuts)},
      {"Save an offline copy",
       icon::hardDriveDownload,
       "",
       "",
       {},
       [&] { workspace.host.saveOfflineCopy(); },
       nullptr,
       [&] { return workspace.surroundings.standalone; }},
      {"Guide",
       icon::bookOpen,
       "",
       "",
       {},
       [&] { workspace.host.openTab("guide.html"); },
       nullptr,
       [&] { return workspace.surroundings.standalone; }},
      {"Credits and licences", icon::scale, "", "", {}, [&] { workspace.host.showNotices(); }},
      {"Open in Snapyard",
       icon::externalLink,
       "",
       "",
       {},
       [&] {
         if (const auto link = shareLink(workspace.notices, workspace.links)) workspace.host.openTab(*link);
       }},
  };
}

} // namespace snapyard::web
