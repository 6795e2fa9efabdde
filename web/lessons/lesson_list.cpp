#include "web/lessons/lesson_list.hpp"

namespace snapyard::web {
namespace {

enum class Pick : std::uint8_t { None, Start, Other };

/// A lesson to start, with a button for something else at its end.
Pick drawEntry(Ui& ui, const Lesson& lesson, const std::string& mark, const std::string& other, const char* otherIcon) {
  const TextStyle faint{.color = ui.palette().muted, .size = 0.94F};
  const float indent = ui.px(46);
  const float width = Ui::room() - ui.row();
  const float wrap = width - indent - ui.px(8);
  const float line = ui.theme().fontSize();
  const bool started = ui.area(lesson.title, {width, line + ui.measure(lesson.summary, faint, wrap).y + ui.px(20)});
  const ImRect rect = GImGui->LastItemData.Rect;
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddRectFilled(rect.Min, rect.Max, opaque(ImGui::IsItemHovered() ? ui.palette().hover : ui.palette().field),
                       ui.px(8));
  const ImVec2 badge(rect.Min.x + indent / 2, rect.GetCenter().y);
  const TextStyle figure{.color = ui.palette().onAccent, .bold = true};
  canvas.AddCircleFilled(badge, ui.px(13), opaque(ui.palette().accent));
  ui.drawText(badge - ui.measure(mark, figure) / 2, mark, figure);
  ImGui::PushClipRect(rect.Min, rect.Max, true);
  ui.drawText(rect.Min + ImVec2(indent, ui.px(8)), lesson.title, {.bold = true});
  ImGui::PopClipRect();
  ui.drawText(rect.Min + ImVec2(indent, line + ui.px(12)), lesson.summary, faint, wrap);
  ImGui::SameLine(0, 0);
  const bool pressed = ui.button(other + " “" + lesson.title + "”", {.icon = otherIcon, .caption = "", .quiet = true});
  return started ? Pick::Start : pressed ? Pick::Other : Pick::None;
}

} // namespace

void drawLessonList(Ui& ui, PanelState& panels, LessonPlayer& lessonPlayer, OwnLessons& own) {
  const auto write = [&](const std::string& key) {
    own.draft = key;
    panels.dialog = Dialog::LessonEditor;
  };
  const auto offer = [&](const Lesson& lesson, const std::string& mark, bool isBuiltIn, const std::string& key) {
    ImGui::PushID(&lesson);
    const Pick pick =
        drawEntry(ui, lesson, mark, key.empty() ? "Copy and change" : "Edit", key.empty() ? icon::copy : icon::pencil);
    ImGui::PopID();
    if (pick == Pick::Other) write(key.empty() ? own.add(lesson) : key);
    if (pick != Pick::Start) return;
    isBuiltIn ? lessonPlayer.start(lesson) : lessonPlayer.startCopy(lesson);
    panels.dialog = Dialog::None;
    panels.showSettings = true;
    panels.editing = false;
  };

  ui.muted("Each takes a few minutes. It sets up a map and asks you to change something.");
  if (ui.button("Write a lesson", {.icon = icon::pencil, .width = Ui::room()})) write(own.add({"My lesson", "", {{}}}));
  if (own.received) offer(*own.received, icon::link2, false, "");
  for (const auto& [key, lesson] : own.all()) offer(lesson, icon::pencil, false, key);
  int number = 0;
  for (const Lesson& lesson : lessons()) offer(lesson, std::to_string(++number), true, "");
}

} // namespace snapyard::web
