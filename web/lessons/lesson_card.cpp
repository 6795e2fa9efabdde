#include "web/lessons/lesson_card.hpp"

#include "core/base/error.hpp"
#include "core/recipe/link.hpp"
#include "web/widgets/banner.hpp"
#include <algorithm>
#include <utility>

namespace snapyard::web {

void LessonCard::followStep() {
  const LessonStep* step = lessonPlayer_.lesson() != nullptr ? &lessonPlayer_.step() : nullptr;
  if (std::exchange(shownStep_, step) == step || step == nullptr) return;
  folded_ = false;
  panels_.sheetOpen = false;
  if (ui_.compact()) panels_.tab = "settings";
}

void LessonCard::drawHeader() {
  const Lesson& lesson = *lessonPlayer_.lesson();
  const std::size_t index = lessonPlayer_.index();
  const bool waiting = !lessonPlayer_.step().goals.empty() && !lessonPlayer_.goalReached();
  const float gap = ui_.px(4);
  const ButtonStyle showStyle{.tooltip = "Do this step for me",
                              .width = ui_.px(76),
                              .disabled = !waiting || lessonPlayer_.step().solution.empty()};
  const ButtonStyle nextStyle{
      .caption = index + 1 == lesson.steps.size() ? "Finish" : "Next", .width = ui_.px(58), .primary = !waiting};
  const float buttons = 3 * ui_.row() + showStyle.width + nextStyle.width + 2 * gap;
  const TextStyle accent{.color = ui_.palette().accent, .bold = true, .size = 0.94F};
  const std::string place = std::to_string(index + 1) + " of " + std::to_string(lesson.steps.size());
  const std::string title = lesson.title + "  ·  " + place;
  ui_.labelBefore(ui_.measure(title, accent).x < Ui::room() - buttons ? title : place, buttons, accent);

  const bool back =
      ui_.button("Back", {.icon = icon::chevronLeft, .caption = "", .quiet = true, .disabled = index == 0});
  ImGui::SameLine(0, 0);
  const bool show = ui_.button("Show me", showStyle);
  ImGui::SameLine(0, gap);
  const bool next = ui_.button("Next", nextStyle);
  ImGui::SameLine(0, gap);
  const bool folded = isFolded();
  if (ui_.button(folded ? "Unfold the lesson" : "Fold the lesson",
                 {.icon = folded ? icon::chevronDown : icon::chevronUp, .caption = "", .quiet = true})) {
    folded_ = !folded;
    if (folded) panels_.sheetOpen = false;
  }
  ImGui::SameLine(0, 0);
  if (ui_.button("Leave the lesson", {.icon = icon::x, .caption = "", .quiet = true})) {
    lessonPlayer_.stop();
  } else if (show) {
    lessonPlayer_.showSolution();
  } else if (back || next) {
    lessonPlayer_.goTo(back ? index - 1 : index + 1);
    if (lessonPlayer_.lesson() == nullptr) panels_.dialog = Dialog::Lessons;
  }
}

void LessonCard::drawTask(float textSize) {
  const LessonStep& step = lessonPlayer_.step();
  if (lessonPlayer_.goalReached()) {
    ui_.text(std::string(icon::circleCheck) + " " + step.outcome, {.color = ui_.palette().good, .size = textSize});
  } else if (lessonPlayer_.hasStrayed()) {
    const ButtonStyle style{.icon = icon::rotateCcw, .caption = "Reset"};
    ui_.labelBefore("This is not the step’s map now.", ui_.buttonWidth("", style),
                    {.color = ui_.palette().warning, .size = textSize});
    if (ui_.button("Reset the step", style)) lessonPlayer_.restartStep();
  } else if (!step.task.empty()) {
    ui_.text(step.task, {.bold = true, .size = textSize});
  }
}

void LessonCard::drawHandIn(float textSize) {
  const ButtonStyle style{.icon = icon::link2, .caption = "Hand in", .tooltip = "Copy a link to this answer"};
  const std::string& standing = lessonPlayer_.standing();
  ui_.labelBefore(standing.empty() ? "" : "Now: " + standing, ui_.buttonWidth("", style),
                  {.color = ui_.palette().muted, .size = textSize});
  if (!ui_.button("Hand in", style)) return;
  try {
    host_.copyText(toLink(lessonPlayer_.answer(), surroundings_.address));
  } catch (const InputError& error) {
    ui_.refuse("Hand in", error.what());
  }
}

void LessonCard::draw(ImRect& stage) {
  followStep();
  if (lessonPlayer_.lesson() == nullptr) return;
  const Banner banner(ui_, "lesson", stage, 640);
  const float size = panels_.hasSheet || Ui::room() < ui_.px(480) ? 0.88F : 1;
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, ui_.px(5));
  drawHeader();
  if (lessonPlayer_.lesson() != nullptr) {
    const LessonStep& step = lessonPlayer_.step();
    if (!isFolded() && (!ui_.compact() || !lessonPlayer_.goalReached())) ui_.text(step.text, {.size = size});
    drawTask(size);
    if (!isFolded() && lessonPlayer_.lesson() != nullptr && !step.goals.empty() && lessonPlayer_.isHomework())
      drawHandIn(size);
    if (!isFolded() && step.figure == "sampling") samplingFigure_.draw();
  }
  ImGui::PopStyleVar();
}

void LessonCard::pointAtControl() {
  if (lessonPlayer_.lesson() == nullptr || lessonPlayer_.goalReached()) return ui_.pointAt("");
  const std::string& control = lessonPlayer_.step().control;
  const auto& widgets = ui_.widgets();
  const bool inSight =
      std::any_of(widgets.begin(), widgets.end(), [&](const Widget& widget) { return widget.label == control; });
  const bool settingsShown = !ui_.compact() || (panels_.tab == "settings" && (!panels_.hasSheet || panels_.sheetOpen));
  ui_.pointAt(control, inSight ? "" : commands_.isEnabled(control) ? "Menu" : settingsShown ? "" : "Settings");
}

} // namespace snapyard::web
