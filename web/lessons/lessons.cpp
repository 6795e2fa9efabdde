#include "web/lessons/lessons.hpp"

#include "core/base/json.hpp"
#include "web/base/web_assets.hpp"

namespace snapyard::web {
namespace {

constexpr std::size_t longestText = 1000;
constexpr std::size_t mostItems = 100;

std::string scalarText(const Field& field) {
  return field.isText() ? field.text(longestText) : compactJson(field.json());
}

std::string optionalText(const Field& object, const char* name) {
  const auto field = object.find(name);
  return field ? field->text(longestText) : "";
}

Changes readChanges(const std::optional<Field>& field) {
  Changes changes;
  if (field)
    for (const std::string& path : field->fieldNames()) changes.emplace_back(path, scalarText(field->require(path)));
  return changes;
}

Goal readGoal(const Field& field) {
  field.allowFields({"fact", "is", "isNot", "has", "atLeast", "atMost"});
  const std::string fact = field.require("fact").text(longestText);
  if (const auto value = field.find("isNot")) return {fact, Goal::Test::IsNot, scalarText(*value)};
  if (const auto value = field.find("has")) return {fact, Goal::Test::Has, scalarText(*value)};
  if (const auto value = field.find("atLeast")) return {fact, Goal::Test::AtLeast, scalarText(*value)};
  if (const auto value = field.find("atMost")) return {fact, Goal::Test::AtMost, scalarText(*value)};
  return {fact, Goal::Test::Is, scalarText(field.require("is"))};
}

LessonStep readStep(const Field& field) {
  field.allowFields(
      {"text", "scene", "figure", "search", "task", "control", "goal", "solution", "mayChange", "outcome"});
  LessonStep step{.text = field.require("text").text(longestText),
                  .scene = readChanges(field.find("scene")),
                  .figure = optionalText(field, "figure"),
                  .search = optionalText(field, "search"),
                  .task = optionalText(field, "task"),
                  .control = optionalText(field, "control"),
                  .outcome = optionalText(field, "outcome")};
  if (!step.task.empty()) {
    const Field goal = field.require("goal");
    for (const Field& each : goal.json().is_array() ? goal.items(mostItems) : std::vector{goal})
      step.goals.push_back(readGoal(each));
    if (const auto paths = field.find("mayChange"))
      for (const Field& path : paths->items(mostItems)) step.mayChange.push_back(path.text(longestText));
    step.solution = readChanges(field.require("solution"));
  }
  return step;
}

} // namespace

Lesson readLesson(const Field& field) {
  field.allowFields({"title", "summary", "steps"});
  Lesson lesson{field.require("title").text(longestText), field.require("summary").text(longestText)};
  for (const Field& step : field.require("steps").items(mostItems)) lesson.steps.push_back(readStep(step));
  if (lesson.steps.empty()) field.require("steps").failExpecting("at least one step");
  return lesson;
}

const std::vector<Lesson>& lessons() {
  static const std::vector<Lesson> all = [] {
    std::vector<Lesson> read;
    for (const Asset& asset : lessonAssets()) {
      const Json json = parseJson(asset.bytes);
      read.push_back(readLesson(Field(json, std::string(asset.path))));
    }
    return read;
  }();
  return all;
}

} // namespace snapyard::web
