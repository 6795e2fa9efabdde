#include "web/page_api.hpp"

#include "core/base/json.hpp"
#include "core/export/map_json.hpp"
#include "core/kit/kit_json.hpp"
#include "core/recipe/link.hpp"
#include "core/recipe/presets.hpp"
#include "core/recipe/recipe_json.hpp"

namespace snapyard::web {
namespace {

Json widgetsOf(const Ui& ui) {
  Json widgets = Json::array();
  for (const Widget& shown : ui.widgets()) {
    const ImRect& rect = shown.rect;
    Json& widget = widgets.emplace_back();
    widget["label"] = shown.label;
    widget["x"] = rect.Min.x;
    widget["y"] = rect.Min.y;
    widget["width"] = rect.GetWidth();
    widget["height"] = rect.GetHeight();
    if (shown.takesText()) widget["takesText"] = true;
  }
  return widgets;
}

Json statusOf(const App& app) {
  Json status;
  status["busy"] = app.maps.feed().busy() || app.loader.awaitsWork();
  status["error"] = app.loader.linkError().empty() ? app.maps.feed().error() : app.loader.linkError();
  status["typing"] = GImGui->WantTextInputNextFrame == 1;
  return status;
}

Json viewOf(App& app) {
  Json view = app.look.settings().toJson();
  view["camera"] = app.activeCamera().camera().toNumbers();
  view["step"] = app.timeline.step() + 1;
  view["steps"] = app.timeline.stepCount();
  view["playing"] = app.timeline.playing();
  view["visiblePieces"] = app.timeline.settledPieces();
  view["selection"] = app.selection.piece() ? Json(*app.selection.piece()) : Json();
  const Walker* walker = app.exploration.walker();
  view["walker"] = walker != nullptr ? vectorToJson(walker->position()) : Json();
  if (const Playthrough* playthrough = app.exploration.playthrough())
    view["play"] = {{"status", playthrough->status()},
                    {"keys", playthrough->game().keysInWords()},
                    {"finished", playthrough->game().isFinished()}};
  view["checking"] = (app.panels.editing && app.survey.busy()) || app.learning.state() == Learning::State::Busy ||
                     app.lessonPlayer.seeds.busy();
  view["saveFailure"] = app.autosave.failure;
  view["mayBeCleared"] = app.autosave.mayBeCleared;
  view["drawCalls"] = app.renderer.drawCalls();
  view["search"] = app.searchDialog.describe();
  app.views.current().describe(view);
  return view;
}

Json projected(const App& app, const Json& point) {
  const Numbers xyz = Field(point, "point").numbers(3, -1e9, 1e9);
  const auto pixel = app.scenes.main().pane.project(app.scenes.main().camera, {xyz[0], xyz[1], xyz[2]});
  return pixel ? Json::array({pixel->x, pixel->y}) : Json();
}

std::string answerQuestion(App& app, std::string_view call, std::string_view argument) {
  const auto& generated = app.maps.feed().generated();
  if (call == "status") return compactJson(statusOf(app));
  if (call == "widgets") return compactJson(widgetsOf(app.ui));
  if (call == "outline") return app.takeOutline();
  if (call == "view") return compactJson(viewOf(app));
  if (call == "project") return compactJson(projected(app, parseJson(argument)));
  if (call == "asset") return app.autosave.assetJson(std::string(argument));
  if (call == "link") return app.links.link({});
  if (call == "recipe")
    return app.loader.linkError().empty() ? compactJson(recipeToJson(app.document.recipe())) : "null";
  if (call == "map")
    return generated ? mapToJsonText({generated->map,
                                      {},
                                      app.maps.feed().navigation(),
                                      {},
                                      generated->generator,
                                      app.maps.feed().flaws()})
                     : "null";
  throw std::invalid_argument("unknown call " + inQuotes(call));
}

/// False if the call is not about files or saved work.
bool takeFiles(App& app, std::string_view call, std::string_view argument) {
  if (call == "beginFiles") {
    app.importDialog.expectFiles();
  } else if (call == "file") {
    const std::size_t end = argument.find('\0');
    app.inbox.add(std::string(argument.substr(0, end)), std::string(argument.substr(end + 1)));
  } else if (call == "openFiles") {
    app.importDialog.openInbox();
  } else if (call == "openRemote") {
    // The visitor may have moved on while it was fetched.
    if (!app.loader.remoteProject()) return true;
    app.inbox.clear();
    app.inbox.add("project.json", std::string(argument));
    app.importDialog.openInbox();
  } else if (call == "openWork") {
    app.loader.openWork(argument);
  } else if (call == "storedLesson") {
    const std::size_t end = argument.find('\0');
    app.ownLessons.takeStored(std::string(argument.substr(0, end)), argument.substr(end + 1));
  } else if (call == "workList") {
    app.autosave.takeList(argument);
  } else if (call == "storeMayBeCleared") {
    app.autosave.mayBeCleared = true;
  } else if (call == "saveFailure") {
    if (app.autosave.failure.empty()) app.notices.announce(std::string(argument));
    app.autosave.failure = argument;
  } else {
    return false;
  }
  return true;
}

/// False if the call is a question.
bool obey(App& app, std::string_view call, std::string_view argument) {
  if (call == "load") {
    const Json json = parseJson(argument);
    Recipe recipe = json.is_string() ? recipeFromText(json.get_ref<const std::string&>()) : readRecipe(json);
    check(recipe);
    app.loader.open(std::move(recipe));
  } else if (call == "fragment") {
    app.loader.openFragment(argument);
  } else if (call == "back" || call == "forward") {
    app.loader.revisit(argument, call == "back" ? History::Direction::Back : History::Direction::Forward);
  } else if (call == "surroundings") {
    app.surroundings = readSurroundings(argument);
  } else if (call == "notice" || call == "problem") {
    app.notices.notify(std::string(argument), call == "problem");
  } else if (call == "workerFailed") {
    app.workerFailed(std::string(argument));
    app.survey.workerFailed(std::string(argument));
    for (const auto& view : app.views.all()) view->workerFailed();
  } else if (call == "refreshOutline") {
    app.forgetOutline();
  } else if (call == "operate") {
    const Json json = parseJson(argument);
    app.ui.outline.request(
        {static_cast<Outline::Request::Kind>(Field(json["how"], "how").choice({"focus", "press", "enter"})),
         json["key"].get<ImGuiID>(), json["text"].get<std::string>()});
  } else if (call == "type") {
    ImGui::GetIO().AddInputCharactersUTF8(std::string(argument).c_str());
  } else if (call == "key") {
    for (const bool down : {true, false})
      ImGui::GetIO().AddKeyEvent(argument == "Enter" ? ImGuiKey_Enter : ImGuiKey_Backspace, down);
  } else {
    return call == "wake" || takeFiles(app, call, argument);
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
    app.searchDialog.search().fail(std::string(argument));
  } else if (!obey(app, call, argument)) {
    return answerQuestion(app, call, argument);
  }
  app.wake();
  return "";
}

} // namespace snapyard::web
