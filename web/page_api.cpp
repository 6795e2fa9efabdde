#include "web/page_api.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/export/map_json.hpp"
#include "core/kit/kit_json.hpp"
#include "core/recipe/link.hpp"
#include "core/recipe/presets.hpp"
#include "core/recipe/recipe_json.hpp"
#include "web/editor/editor_panels.hpp"

namespace snapyard::web {
namespace {

Json widgetsOf(const Ui& ui) {
  Json widgets = Json::array();
  for (const auto& [label, rect, takesText] : ui.widgets()) {
    Json& widget = widgets.emplace_back();
    widget["label"] = label;
    widget["x"] = rect.Min.x;
    widget["y"] = rect.Min.y;
    widget["width"] = rect.GetWidth();
    widget["height"] = rect.GetHeight();
    if (takesText) widget["takesText"] = true;
  }
  return widgets;
}

Json statusOf(const Workspace& workspace) {
  Json status;
  status["busy"] = workspace.feed().busy() || workspace.awaitsWork();
  status["error"] = workspace.linkError().empty() ? workspace.feed().error() : workspace.linkError();
  status["typing"] = GImGui->WantTextInputNextFrame == 1;
  return status;
}

Json viewOf(App& app) {
  const Screen& screen = app.screen();
  const Workspace& workspace = screen.workspace;
  Json view = workspace.look().toJson();
  view["camera"] = screen.rig().camera().toNumbers();
  view["step"] = workspace.timeline.step() + 1;
  view["steps"] = workspace.timeline.stepCount();
  view["playing"] = workspace.timeline.playing();
  view["visiblePieces"] = workspace.visiblePieces();
  view["selection"] = workspace.selection ? Json(*workspace.selection) : Json();
  const Walker* walker = workspace.exploration.walker();
  view["walker"] = walker != nullptr ? vectorToJson(walker->position()) : Json();
  view["checking"] = screen.editing && screen.survey.busy();
  view["saveFailure"] = workspace.autosave.failure;
  view["drawCalls"] = screen.renderer.drawCalls();
  view["search"] = app.searchDialog().describe();
  screen.view().describe(screen, view);
  return view;
}

/// A recipe object, or as text a preset's name, a link or a recipe's JSON.
Recipe recipeFrom(const Json& json) {
  if (!json.is_string()) return readRecipe(json);
  const std::string_view text = trim(json.get_ref<const std::string&>());
  if (const Preset* preset = findPreset(text)) return preset->recipe;
  if (text.starts_with('{')) return parseRecipe(text);
  if (text.find_first_of("#&") == std::string_view::npos) throw InputError(unknownName("preset", text, presetNames()));
  return fromLink(text);
}

Json projected(const Screen& screen, const Json& point) {
  const Numbers xyz = Field(point, "point").numbers(3, -1e9, 1e9);
  const auto pixel = screen.pane.project(screen.paneCamera, {xyz[0], xyz[1], xyz[2]});
  return pixel ? Json::array({pixel->x, pixel->y}) : Json();
}

std::string answerQuestion(App& app, std::string_view call, std::string_view argument) {
  const Workspace& workspace = app.workspace();
  const auto& generated = workspace.feed().generated();
  if (call == "status") return compactJson(statusOf(workspace));
  if (call == "widgets") return compactJson(widgetsOf(app.screen().ui));
  if (call == "view") return compactJson(viewOf(app));
  if (call == "project") return compactJson(projected(app.screen(), parseJson(argument)));
  if (call == "asset") return workspace.autosave.assetJson(std::string(argument));
  if (call == "link") return workspace.link({});
  if (call == "recipe") return workspace.linkError().empty() ? compactJson(recipeToJson(workspace.recipe())) : "null";
  if (call == "map")
    return generated ? mapToJsonText({generated->map, {}, workspace.feed().navigation(), {}, generated->generator})
                     : "null";
  throw std::invalid_argument("unknown call " + inQuotes(call));
}

std::vector<Autosave::Entry> readWorkList(const Json& list) {
  std::vector<Autosave::Entry> entries;
  for (const Field& entry : Field(list, "").items(SIZE_MAX)) {
    const auto text = [&](const char* name) { return entry.require(name).text(1000); };
    entries.push_back({text("key"), text("name"), text("summary")});
  }
  return entries;
}

/// False if the call is not about files or saved work.
bool takeFiles(Screen& screen, std::string_view call, std::string_view argument) {
  Workspace& workspace = screen.workspace;
  if (call == "clearFiles") {
    screen.inbox.clear();
  } else if (call == "file") {
    const std::size_t end = argument.find('\0');
    screen.inbox.add(std::string(argument.substr(0, end)), std::string(argument.substr(end + 1)));
  } else if (call == "openFiles") {
    openInbox(screen);
  } else if (call == "openRemote") {
    // The visitor may have moved on while it was fetched.
    if (!workspace.remoteProject()) return true;
    screen.inbox.clear();
    screen.inbox.add("project.json", std::string(argument));
    openInbox(screen);
  } else if (call == "openWork") {
    workspace.openWork(argument);
  } else if (call == "workList") {
    workspace.autosave.entries = readWorkList(parseJson(argument));
  } else if (call == "saveFailure") {
    if (workspace.autosave.failure.empty()) workspace.host.announce(std::string(argument));
    workspace.autosave.failure = argument;
  } else {
    return false;
  }
  return true;
}

/// False if the call is a question.
bool obey(Screen& screen, std::string_view call, std::string_view argument) {
  Workspace& workspace = screen.workspace;
  if (call == "load") {
    Recipe recipe = recipeFrom(parseJson(argument));
    check(recipe);
    workspace.open(std::move(recipe));
  } else if (call == "fragment") {
    workspace.openFragment(argument);
  } else if (call == "surroundings") {
    workspace.surroundings = readSurroundings(argument);
  } else if (call == "notice" || call == "problem") {
    workspace.notify(std::string(argument), call == "problem");
  } else if (call == "workerFailed") {
    workspace.workerFailed(std::string(argument));
    screen.survey.workerFailed(std::string(argument));
    for (const auto& view : screen.views) view->workerFailed();
  } else if (call == "type") {
    ImGui::GetIO().AddInputCharactersUTF8(std::string(argument).c_str());
  } else if (call == "key") {
    for (const bool down : {true, false})
      ImGui::GetIO().AddKeyEvent(argument == "Enter" ? ImGuiKey_Enter : ImGuiKey_Backspace, down);
  } else {
    return call == "wake" || takeFiles(screen, call, argument);
  }
  return true;
}

} // namespace

Surroundings readSurroundings(std::string_view json) {
  const Json parsed = parseJson(json);
  const Field field(parsed, "surroundings");
  return {field.require("address").text(longestFragment), field.require("dark").flag(),
          field.require("reducedMotion").flag(), field.require("touch").flag(), field.require("standalone").flag()};
}

std::string answerPage(App& app, std::string_view call, std::string_view argument) {
  if (call == "reply") {
    app.receive(argument);
  } else if (call == "searchFailed") {
    app.searchDialog().search().fail(std::string(argument));
  } else if (!obey(app.screen(), call, argument)) {
    return answerQuestion(app, call, argument);
  }
  app.wake();
  return "";
}

} // namespace snapyard::web
