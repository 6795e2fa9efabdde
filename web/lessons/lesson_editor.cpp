#include "web/lessons/lesson_editor.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/recipe/edits.hpp"
#include "core/recipe/generators.hpp"
#include "core/recipe/link.hpp"
#include "core/recipe/presets.hpp"
#include "core/recipe/view_parameters.hpp"
#include "core/search/metrics.hpp"
#include "web/widgets/banner.hpp"

namespace snapyard::web {
namespace {

/// What a goal can be about, by the names that a lesson uses.
std::vector<Choice> factsOf(const Recipe& recipe) {
  std::vector<Choice> facts{{"map.end", "How the run ends"}};
  for (const Metric& metric : search::metricsOf(*recipe.generator))
    facts.push_back({"map." + metric.name, "Map: " + metric.name});
  facts.insert(facts.end(), {{"map.height", "Map: height"},
                             {"map.turns", "Map: turns round the start"},
                             {"stalls", "Stalls on 100 seeds"},
                             {"seed", "Seed"}});
  for (const Parameter& parameter : recipe.input.settings.parameters())
    if (!parameter.section.empty() && parameter.type != ValueType::Data && recipe.input.settings.isUsed(parameter))
      facts.push_back({recipe.generator->name + "." + parameter.name, "Setting: " + parameter.label});
  return facts;
}

Recipe carrierOf(const Lesson& lesson) {
  Recipe recipe = exampleOf(*generators().front());
  recipe.view.assign(ViewOptions{.lesson = std::optional(lesson)});
  return recipe;
}

} // namespace

Changes LessonEditor::capture() {
  try {
    return {{"link", toFragment(links_.linkedRecipe({.withView = true, .mode = "full"}))}};
  } catch (const InputError& error) {
    notices_.notify(error.what(), true);
    return {};
  }
}

void LessonEditor::addStep(Lesson& lesson) {
  const LessonStep step{.scene = capture(), .mayChange = {"*"}};
  if (step.scene.empty()) return;
  if (lesson.steps.size() == 1 && lesson.steps[0] == LessonStep()) lesson.steps.clear();
  if (lesson.steps.size() == mostLessonSteps) return notices_.notify("A lesson has at most 100 steps.", true);
  open_ = lesson.steps.size();
  lesson.steps.push_back(step);
}

void LessonEditor::drawText(const std::string& label, std::string& text) {
  const float width = Ui::room() - ui_.px(96);
  ui_.labelBefore(label, width, {.color = ui_.palette().muted});
  if (const auto typed = ui_.textField(label, text, width)) {
    if (typed->text.size() > longestLessonText) return ui_.refuse(label, label + " holds at most 1,000 bytes.");
    text = typed->text;
  }
  if (ui_.measure(text).x > width - ui_.px(16)) ui_.muted(text, 0.88F);
}

void LessonEditor::drawGoals(LessonStep& step) {
  const std::vector<Choice> facts = factsOf(links_.linkedRecipe({}));
  for (std::size_t index = 0; index < step.goals.size(); ++index) {
    Goal& goal = step.goals[index];
    ImGui::PushID(static_cast<int>(index));
    const auto known =
        std::find_if(facts.begin(), facts.end(), [&](const Choice& one) { return one.name == goal.fact; });
    ui_.labelBefore(known != facts.end() ? known->label : goal.fact, ui_.row(), {.bold = true});
    const bool removed = ui_.button("Remove the goal", {.icon = icon::x, .caption = "", .quiet = true});
    const Names& tests = goalTestNames();
    if (const auto test = ui_.choices(
            {{tests[0], "is"}, {tests[1], "is not"}, {tests[2], "has"}, {tests[3], "at least"}, {tests[4], "at most"}},
            tests[static_cast<std::size_t>(goal.test)], Ui::room()))
      goal.test = static_cast<Goal::Test>(std::find(tests.begin(), tests.end(), *test) - tests.begin());
    drawText("Value", goal.value);
    ImGui::PopID();
    if (removed) step.goals.erase(step.goals.begin() + static_cast<std::ptrdiff_t>(index));
  }
  constexpr std::size_t mostGoals = 10;
  const ButtonStyle style{.icon = icon::flag, .width = Ui::column(2), .disabled = step.goals.size() >= mostGoals};
  if (!ui_.beginMenu("goals", ui_.button("Add a goal", style))) return;
  for (const Choice& fact : facts) {
    if (!ui_.menuItem(fact.label, nullptr)) continue;
    const bool isFigure = fact.name.starts_with("map.") && fact.name != "map.end";
    step.goals.push_back({fact.name,
                          isFigure                ? Goal::Test::AtLeast
                          : fact.name == "stalls" ? Goal::Test::AtMost
                                                  : Goal::Test::Is,
                          player_.fact(fact.name).value_or("0")});
    if (!contains(step.mayChange, "*")) step.mayChange.emplace_back("*");
  }
  ui_.endMenu();
}

void LessonEditor::drawStep(LessonStep& step) {
  drawText("Text", step.text);
  drawText("Task", step.task);
  drawText("Once done", step.outcome);
  const float half = Ui::column(2);
  drawGoals(step);
  ImGui::SameLine();
  const auto offerCapture = [&](const std::string& label, const char* picture, const char* help, Changes& changes) {
    if (!ui_.button(label, {.icon = picture, .tooltip = help, .width = half})) return;
    if (const Changes now = capture(); !now.empty()) {
      changes = now;
      if (!contains(step.mayChange, "*")) step.mayChange.emplace_back("*");
      notices_.notify("The map on show was taken.");
    }
  };
  offerCapture("Use this map as the answer", icon::lightbulb, "“Show me” then opens it", step.solution);
  offerCapture("Use this map as the scene", icon::scan, "The step then begins on it", step.scene);
  ImGui::SameLine();
  if (!ui_.button("Try this step", {.icon = icon::play, .width = half})) return;
  player_.startCopy(own_.all().at(own_.draft));
  if (player_.lesson() != nullptr) player_.goTo(open_);
  panels_.dialog = Dialog::None;
}

void LessonEditor::drawSteps(Lesson& lesson) {
  std::vector<LessonStep>& steps = lesson.steps;
  for (std::size_t index = 0; index < steps.size(); ++index) {
    const std::string name = "step " + std::to_string(index + 1);
    const std::string caption = std::to_string(index + 1) + ". " + onOneLine(steps[index].text);
    ImGui::PushID(static_cast<int>(index));
    if (ui_.button("Edit " + name, {.caption = caption.c_str(),
                                    .width = Ui::room() - 3 * ui_.row(),
                                    .on = index == open_,
                                    .leftAligned = true}))
      open_ = index;
    const auto pressed = [&](const std::string& label, const char* picture, bool disabled) {
      ImGui::SameLine(0, 0);
      return ui_.button(label, {.icon = picture, .caption = "", .quiet = true, .disabled = disabled});
    };
    if (pressed("Move " + name + " up", icon::chevronUp, index == 0)) std::swap(steps[index], steps[open_ = index - 1]);
    if (pressed("Move " + name + " down", icon::chevronDown, index + 1 == steps.size()))
      std::swap(steps[index], steps[open_ = index + 1]);
    if (pressed("Remove " + name, icon::x, steps.size() == 1)) {
      removed_ = {own_.draft, index, steps[index]};
      steps.erase(steps.begin() + static_cast<std::ptrdiff_t>(index));
    } else if (index == open_) {
      drawStep(steps[index]);
      ImGui::Separator();
    }
    ImGui::PopID();
  }
  if (removed_ && removed_->key == own_.draft && steps.size() < mostLessonSteps &&
      ui_.button("Put the removed step back", {.icon = icon::undo2, .width = Ui::room()})) {
    steps.insert(steps.begin() + static_cast<std::ptrdiff_t>(std::min(removed_->index, steps.size())), removed_->step);
    removed_.reset();
  }
  if (ui_.button("Add this map as a step", {.icon = icon::plus, .width = Ui::room()})) addStep(lesson);
}

void LessonEditor::drawActions(const Lesson& lesson) {
  const float half = Ui::column(2);
  if (ui_.button("Copy the lesson’s link", {.icon = icon::link2, .width = half, .primary = true})) {
    try {
      host_.copyText(toLink(carrierOf(lesson), surroundings_.address));
    } catch (const InputError&) {
      notices_.notify("This lesson is too large for a link. Save it as a file.", true);
    }
  }
  ImGui::SameLine();
  if (ui_.button("Save as a file", {.icon = icon::download, .width = half}))
    host_.saveFile("lesson.json", prettyJson(lessonToJson(lesson)));
  if (ui_.button("Try the lesson", {.icon = icon::play, .width = half})) {
    player_.startCopy(lesson);
    panels_.dialog = Dialog::None;
  }
  ImGui::SameLine();
  if (!ui_.beginMenu("deleting", ui_.button("Delete the lesson", {.icon = icon::trash2, .width = half}))) return;
  if (ui_.menuItem("Delete it for good", icon::trash2)) own_.remove(std::string(own_.draft));
  ui_.endMenu();
}

void LessonEditor::draw() {
  if (own_.draft.empty()) {
    panels_.dialog = Dialog::Lessons;
    return;
  }
  Lesson lesson = own_.all().at(own_.draft);
  lesson.isAnswered = false;
  ui_.muted("Close this to set up the next map. The lesson is kept in this browser.");
  drawText("Title", lesson.title);
  drawText("Summary", lesson.summary);
  ImGui::Separator();
  drawSteps(lesson);
  if (lesson != own_.all().at(own_.draft)) own_.change(own_.draft, lesson);
  ImGui::Separator();
  drawActions(lesson);
}

void LessonEditor::drawBanner(ImRect& stage) {
  if (own_.draft.empty() || player_.lesson() != nullptr) return;
  const Banner banner(ui_, "lesson in writing", stage, 460);
  const float width = (Ui::room() - ui_.row()) / 2 - ImGui::GetStyle().ItemSpacing.x;
  if (ui_.button("Capture as a step", {.icon = icon::scan, .width = width, .primary = true})) {
    Lesson lesson = own_.all().at(own_.draft);
    addStep(lesson);
    own_.change(own_.draft, lesson);
    panels_.dialog = Dialog::LessonEditor;
  }
  ImGui::SameLine();
  if (ui_.button("Edit the lesson", {.icon = icon::pencil, .width = width})) panels_.dialog = Dialog::LessonEditor;
  ImGui::SameLine();
  if (ui_.button("Stop writing", {.icon = icon::x, .caption = "", .quiet = true})) own_.draft.clear();
}

} // namespace snapyard::web
