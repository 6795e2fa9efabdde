#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/base/paths.hpp"
#include "core/export/export.hpp"
#include "core/recipe/recipe_json.hpp"
#include "web/commands/command_lists.hpp"
#include "web/editor/piece_editor.hpp"

namespace snapyard::web {
namespace {

std::string fileName(const Recipe& recipe, const std::string& ending) {
  const std::string& name = recipe.input.kit->pieces.empty() ? recipe.generator->name : recipe.input.kit->name;
  return safeFileName(name + "-" + std::to_string(recipe.input.seed)) + ending;
}

void saveMap(Workspace& workspace, const char* ending, const ExportOptions& options) try {
  const MapFeed& feed = workspace.maps.feed();
  const auto files =
      exportMap({feed.generated()->map, {}, feed.navigation(), {}, feed.generated()->generator, feed.flaws()},
                fileName(workspace.document.recipe(), ending), options);
  for (const std::string& warning : files[0].warnings) workspace.notices.notify(capitalised(warning) + ".", true);
  if (files.size() == 1) return workspace.host.saveFile(files[0].name, files[0].bytes);
  workspace.host.saveFile(fileName(workspace.document.recipe(), ".zip"), zipOf(files));
} catch (const InputError& error) {
  workspace.notices.notify(error.what(), true);
} catch (const std::bad_alloc&) {
  workspace.notices.notify(
      "The page has too little memory for this file. Save the project, and export it on the command line.", true);
}

void saveProject(Workspace& workspace) {
  workspace.host.saveFile(fileName(workspace.document.recipe(), ".snapyard.json"),
                          prettyJson(recipeToJson(workspace.document.recipe())));
}

void saveLog(Workspace& workspace) {
  const Generated& generated = *workspace.maps.feed().generated();
  workspace.host.saveFile(fileName(workspace.document.recipe(), ".log.txt"),
                          logText(*generated.narrator, generated.trace));
}

} // namespace

std::vector<Command> fileCommands(Workspace& workspace, PanelState& panels, const SceneView& scenes,
                                  const PieceEditor& editor) {
  const auto isUnfinished = [&] { return workspace.maps.feed().busy() || !workspace.maps.feed().hasRequestedMap(); };
  const auto exporting = [&](const char* ending, Engine engine = Engine::Any) {
    return [&workspace, &panels, ending, engine] {
      saveMap(workspace, ending,
              {.navmesh = panels.exportNavmesh,
               .engine = engine,
               .instancing = panels.exportInstanced && engine == Engine::Any});
    };
  };
  const auto savePicture = [&] {
    const Piece* shown = panels.editing ? editor.piece() : nullptr;
    const Recipe& recipe = workspace.document.recipe();
    workspace.host.saveFile(shown != nullptr ? safeFileName(recipe.input.kit->name + "-" + shown->name) + ".png"
                                             : fileName(recipe, ".png"),
                            encodePng(scenes.picture()));
  };
  return {
      {"Open files", icon::upload, "Page", "I", {}, [&] { workspace.host.chooseFiles(); }},
      {"Open a folder", icon::folderOpen, "", "", {}, [&] { workspace.host.chooseFolder(); }},
      {"My work", icon::folderOpen, "", "", {}, [&] { panels.dialog = Dialog::Work; }},
      {"Save the project", icon::download, "", "", {}, [&] { saveProject(workspace); }},
      {"GLB, for game engines", icon::fileBox, "", "", {}, exporting(".glb"), nullptr, isUnfinished},
      {"GLB for Godot, ready to walk",
       icon::fileBox,
       "",
       "",
       {},
       exporting(".glb", Engine::Godot),
       nullptr,
       isUnfinished},
      {"OBJ with materials, zipped", icon::fileBox, "", "", {}, exporting(".obj"), nullptr, isUnfinished},
      {"SVG plan", icon::map, "", "", {}, exporting(".svg"), nullptr, isUnfinished},
      {"PNG picture", icon::image, "", "", {}, savePicture},
      {"Map as JSON", icon::code, "", "", {}, exporting(".json"), nullptr, isUnfinished},
      {"Save the log as text", icon::fileText, "", "", {}, [&] { saveLog(workspace); }, nullptr, isUnfinished},
  };
}

} // namespace snapyard::web
