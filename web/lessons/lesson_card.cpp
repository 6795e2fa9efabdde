#include "web/lessons/lesson_card.hpp"

#include "web/widgets/banner.hpp"

namespace snapyard::web {

void LessonCard::drawButtons() {
  const bool waiting = lessonPlayer_.step().goal && !lessonPlayer_.goalReached();
  const bool last = lessonPlayer_.index() + 1 == lessonPlayer_.lesson()->steps.size();
  const float width = std::min(Ui::column(4), ui_.px(96));
  const float gap = ImGui::GetStyle().ItemSpacing.x;
  const float end = ImGui::GetCursorPosX() + Ui::room();
  const bool leave = ui_.button("Leave the lesson", {.caption = "Leave", .width = width, .quiet = true});
  ImGui::SameLine(end - 3 * width - 2 * gap);
  const bool back = ui_.button("Back", {.width = width, .disabled = lessonPlayer_.index() == 0});
  ImGui::SameLine();
  const bool show = ui_.button("Show me", {.tooltip = "Do this step for me", .width = width, .disabled = !waiting});
  ImGui::SameLine();
  const bool next = ui_.button("Next", {.caption = last ? "Finish" : "Next", .width = width, .primary = !waiting});
  if (leave) {
    lessonPlayer_.stop();
  } else if (show) {
    lessonPlayer_.showSolution();
  } else if (back || next) {
    lessonPlayer_.goTo(back ? lessonPlayer_.index() - 1 : lessonPlayer_.index() + 1);
    if (lessonPlayer_.lesson() == nullptr) panels_.dialog = Dialog::Lessons;
  }
}

void LessonCard::draw(ImRect& stage) {
  ui_.pointAt(lessonPlayer_.lesson() != nullptr && !lessonPlayer_.goalReached() ? lessonPlayer_.step().control : "");
  if (lessonPlayer_.lesson() == nullptr) return;
  const LessonStep& step = lessonPlayer_.step();
  const float size = ui_.compact() ? 0.88F : 1;
  const Banner banner(ui_, "lesson", stage, 640);
  ui_.text(lessonPlayer_.lesson()->title + "  ·  " + std::to_string(lessonPlayer_.index() + 1) + " of " +
               std::to_string(lessonPlayer_.lesson()->steps.size()),
           {.color = ui_.palette().accent, .bold = true, .size = size});
  if (!ui_.compact() || !lessonPlayer_.goalReached()) ui_.text(step.text, {.size = size});
  if (step.figure == "sampling") samplingFigure_.draw();
  if (lessonPlayer_.goalReached()) {
    ui_.message(icon::circleCheck, ui_.palette().good, step.outcome);
  } else if (step.goal) {
    ui_.text(step.task, {.bold = true, .size = size});
  }
  drawButtons();
}

} // namespace snapyard::web
