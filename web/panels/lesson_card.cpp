#include "web/panels/lesson_card.hpp"

#include "web/panels/banner.hpp"
#include "web/panels/panels.hpp"

namespace snapyard::web {
namespace {

void drawButtons(Screen& screen) {
  Ui& ui = screen.ui;
  LessonPlayer& player = screen.lessonPlayer;
  const bool waiting = player.step().goal && !player.goalReached();
  const bool last = player.index() + 1 == player.lesson()->steps.size();
  const float width = std::min(Ui::column(4), ui.px(96));
  const float gap = ImGui::GetStyle().ItemSpacing.x;
  const float end = ImGui::GetCursorPosX() + Ui::room();
  const bool leave = ui.button("Leave the lesson", {.caption = "Leave", .width = width, .quiet = true});
  ImGui::SameLine(end - 3 * width - 2 * gap);
  const bool back = ui.button("Back", {.width = width, .disabled = player.index() == 0});
  ImGui::SameLine();
  const bool show = ui.button("Show me", {.tooltip = "Do this step for me", .width = width, .disabled = !waiting});
  ImGui::SameLine();
  const bool next = ui.button("Next", {.caption = last ? "Finish" : "Next", .width = width, .primary = !waiting});
  if (leave) {
    player.stop();
  } else if (show) {
    player.showSolution();
  } else if (back || next) {
    player.goTo(back ? player.index() - 1 : player.index() + 1);
    if (player.lesson() == nullptr) screen.dialog = Dialog::Lessons;
  }
}

} // namespace

void LessonCard::draw(Screen& screen, ImRect& stage) {
  Ui& ui = screen.ui;
  const LessonPlayer& player = screen.lessonPlayer;
  ui.pointAt(player.lesson() != nullptr && !player.goalReached() ? player.step().control : "");
  if (player.lesson() == nullptr) return;
  const LessonStep& step = player.step();
  const float size = screen.compact ? 0.88F : 1;
  const Banner banner(ui, "lesson", stage, 640);
  ui.text(player.lesson()->title + "  ·  " + std::to_string(player.index() + 1) + " of " +
              std::to_string(player.lesson()->steps.size()),
          {.color = ui.palette().accent, .bold = true, .size = size});
  if (!screen.compact || !player.goalReached()) ui.text(step.text, {.size = size});
  if (step.figure == "sampling") samplingFigure_.draw(screen);
  if (player.goalReached()) {
    ui.message(icon::circleCheck, ui.palette().good, step.outcome);
  } else if (step.goal) {
    ui.text(step.task, {.bold = true, .size = size});
  }
  drawButtons(screen);
}

void drawLessonList(Screen& screen) {
  Ui& ui = screen.ui;
  ui.muted("Each takes a few minutes. It sets up a map and asks you to change something.");
  int number = 0;
  for (const Lesson& lesson : lessons()) {
    const TextStyle faint{.color = ui.palette().muted, .size = 0.94F};
    const float indent = ui.px(46);
    const float wrap = Ui::room() - indent - ui.px(8);
    const float line = ui.theme().fontSize();
    if (ui.area(lesson.title, {Ui::room(), line + ui.measure(lesson.summary, faint, wrap).y + ui.px(20)})) {
      screen.lessonPlayer.start(lesson);
      screen.dialog = Dialog::None;
      screen.showSettings = true;
      screen.setEditing(false);
      if (screen.compact) {
        screen.tab = "settings";
        screen.sheetOpen = true;
      }
    }
    const ImRect rect = GImGui->LastItemData.Rect;
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddRectFilled(rect.Min, rect.Max, opaque(ImGui::IsItemHovered() ? ui.palette().hover : ui.palette().field),
                         ui.px(8));
    const ImVec2 badge(rect.Min.x + indent / 2, rect.GetCenter().y);
    const TextStyle figure{.color = ui.palette().onAccent, .bold = true};
    const std::string label = std::to_string(++number);
    canvas.AddCircleFilled(badge, ui.px(13), opaque(ui.palette().accent));
    ui.drawText(badge - ui.measure(label, figure) / 2, label, figure);
    ui.drawText(rect.Min + ImVec2(indent, ui.px(8)), lesson.title, {.bold = true});
    ui.drawText(rect.Min + ImVec2(indent, line + ui.px(12)), lesson.summary, faint, wrap);
  }
}

} // namespace snapyard::web
