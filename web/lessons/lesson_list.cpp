#include "web/lessons/lesson_list.hpp"

namespace snapyard::web {

void drawLessonList(Ui& ui, PanelState& panels, LessonPlayer& lessonPlayer) {
  ui.muted("Each takes a few minutes. It sets up a map and asks you to change something.");
  int number = 0;
  for (const Lesson& lesson : lessons()) {
    const TextStyle faint{.color = ui.palette().muted, .size = 0.94F};
    const float indent = ui.px(46);
    const float wrap = Ui::room() - indent - ui.px(8);
    const float line = ui.theme().fontSize();
    if (ui.area(lesson.title, {Ui::room(), line + ui.measure(lesson.summary, faint, wrap).y + ui.px(20)})) {
      lessonPlayer.start(lesson);
      panels.dialog = Dialog::None;
      panels.showSettings = true;
      panels.editing = false;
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
