#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/base/paths.hpp"
#include "core/export/export.hpp"
#include "core/recipe/recipe_json.hpp"
#include "web/panels/command_lists.hpp"

namespace snapyard::web {
namespace {

constexpr int pictureSlot = 2;

bool isUnfinished(const Screen& screen) {
  return screen.workspace.feed().busy() || !screen.workspace.feed().hasRequestedMap();
}

std::string fileName(const Screen& screen, const std::string& ending) {
  const Recipe& recipe = screen.workspace.recipe();
  const std::string& name = recipe.input.kit->pieces.empty() ? recipe.generator->name : recipe.input.kit->name;
  return safeFileName(name + "-" + std::to_string(recipe.input.seed)) + ending;
}

void saveMap(Screen& screen, const char* ending) try {
  const MapFeed& feed = screen.workspace.feed();
  const auto files = exportMap({feed.generated()->map, {}, feed.navigation(), {}, feed.generated()->generator},
                               fileName(screen, ending), {.navmesh = screen.exportNavmesh});
  if (files.size() == 1) return screen.workspace.host.saveFile(files[0].name, files[0].bytes);
  screen.workspace.host.saveFile(fileName(screen, ".zip"), zipOf(files));
} catch (const InputError& error) {
  screen.workspace.notify(error.what(), true);
} catch (const std::bad_alloc&) {
  screen.workspace.notify(
      "The page has too little memory for this file. Save the project, and export it on the command line.", true);
}

/// What the panels leave of the view, at twice the size.
void savePicture(Screen& screen) {
  screen.renderer.draw(pictureSlot, screen.paneScene, screen.paneCamera, Lens::whole(screen.pane.lens().focusSize), 2);
  screen.workspace.host.saveFile(fileName(screen, ".png"), encodePng(screen.renderer.read(pictureSlot)));
}

void saveProject(Screen& screen) {
  screen.workspace.host.saveFile(fileName(screen, ".snapyard.json"),
                                 prettyJson(recipeToJson(screen.workspace.recipe())));
}

void saveLog(Screen& screen) {
  const Generated& generated = *screen.workspace.feed().generated();
  screen.workspace.host.saveFile(fileName(screen, ".log.txt"), logText(*generated.narrator, generated.trace));
}

} // namespace

std::vector<Command> fileCommands() {
  return {
      {"Open files", icon::upload, "Page", "I", {}, [](Screen& s) { s.workspace.host.chooseFiles(); }},
      {"My work", icon::folderOpen, "", "", {}, [](Screen& s) { s.dialog = Dialog::Work; }},
      {"Save the project", icon::download, "", "", {}, saveProject},
      {"GLB, for game engines",
       icon::fileBox,
       "",
       "",
       {},
       [](Screen& s) { saveMap(s, ".glb"); },
       nullptr,
       isUnfinished},
      {"OBJ with materials, zipped",
       icon::fileBox,
       "",
       "",
       {},
       [](Screen& s) { saveMap(s, ".obj"); },
       nullptr,
       isUnfinished},
      {"SVG plan", icon::map, "", "", {}, [](Screen& s) { saveMap(s, ".svg"); }, nullptr, isUnfinished},
      {"PNG picture", icon::image, "", "", {}, savePicture},
      {"Map as JSON", icon::code, "", "", {}, [](Screen& s) { saveMap(s, ".json"); }, nullptr, isUnfinished},
      {"Save the log as text", icon::fileText, "", "", {}, saveLog, nullptr, isUnfinished},
  };
}

} // namespace snapyard::web
