#include "core/lesson/lesson.hpp"

#include "core/base/json.hpp"

namespace snapyard {
namespace {

constexpr std::size_t mostItems = 100;
/// A value may be a whole link.
constexpr std::size_t longestValue = 1'000'000;

std::string scalarText(const Field& field) {
  return field.isText() ? field.text(longestValue)
                        : Field(Json(compactJson(field.json())), field.path()).text(longestValue);
}

Changes readChanges(const std::optional<Field>& field) {
  Changes changes;
  if (!field) return changes;
  if (field->fieldNames().size() > mostItems) field->failExpecting("at most 100 changes");
  for (const std::string& path : field->fieldNames()) changes.emplace_back(path, scalarText(field->require(path)));
  return changes;
}

Goal readGoal(const Field& field) {
  Names known = goalTestNames();
  known.emplace_back("fact");
  field.allowFields(known);
  const std::string fact = field.require("fact").text(longestLessonText);
  for (std::size_t test = 0; test < goalTestNames().size(); ++test)
    if (const auto value = field.find(goalTestNames()[test]))
      return {fact, static_cast<Goal::Test>(test), scalarText(*value)};
  field.failExpecting("a goal with one of " + join(goalTestNames(), ", "));
}

constexpr std::array<std::pair<const char*, std::string LessonStep::*>, 6> textFields{
    {{"text", &LessonStep::text},
     {"figure", &LessonStep::figure},
     {"search", &LessonStep::search},
     {"task", &LessonStep::task},
     {"control", &LessonStep::control},
     {"outcome", &LessonStep::outcome}}};

LessonStep readStep(const Field& field) {
  field.allowFields(
      {"text", "scene", "figure", "search", "task", "control", "goal", "solution", "mayChange", "outcome"});
  LessonStep step{.scene = readChanges(field.find("scene")), .solution = readChanges(field.find("solution"))};
  for (const auto& [name, member] : textFields)
    if (const auto text = field.find(name)) step.*member = text->text(longestLessonText);
  if (const auto goal = field.find("goal"))
    for (const Field& each : goal->isList() ? goal->items(mostItems) : std::vector{*goal})
      step.goals.push_back(readGoal(each));
  if (const auto paths = field.find("mayChange"))
    for (const Field& path : paths->items(mostItems)) step.mayChange.push_back(path.text(longestLessonText));
  return step;
}

Json stepToJson(const LessonStep& step) {
  Json json = Json::object();
  for (const auto& [name, member] : textFields)
    if (!(step.*member).empty()) json[name] = step.*member;
  for (const auto& [path, value] : step.scene) json["scene"][path] = value;
  for (const auto& [path, value] : step.solution) json["solution"][path] = value;
  for (const Goal& goal : step.goals)
    json["goal"].push_back({{"fact", goal.fact}, {goalTestNames()[static_cast<std::size_t>(goal.test)], goal.value}});
  if (!step.mayChange.empty()) json["mayChange"] = step.mayChange;
  return json;
}

} // namespace

const Names& goalTestNames() {
  static const Names names{"is", "isNot", "has", "atLeast", "atMost"};
  return names;
}

Lesson readLesson(const Field& field) {
  field.allowFields({"title", "summary", "steps", "answered"});
  Lesson lesson{field.require("title").text(longestLessonText)};
  if (const auto summary = field.find("summary")) lesson.summary = summary->text(longestLessonText);
  if (const auto answered = field.find("answered")) lesson.isAnswered = answered->flag();
  for (const Field& step : field.require("steps").items(mostLessonSteps)) lesson.steps.push_back(readStep(step));
  if (lesson.steps.empty()) field.require("steps").failExpecting("at least one step");
  return lesson;
}

Json lessonToJson(const Lesson& lesson) {
  Json json{{"title", lesson.title}, {"summary", lesson.summary}};
  for (const LessonStep& step : lesson.steps) json["steps"].push_back(stepToJson(step));
  if (lesson.isAnswered) json["answered"] = true;
  return json;
}

} // namespace snapyard
