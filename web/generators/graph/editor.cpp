#include "web/generators/graph/editor.hpp"

namespace snapyard::web {

void Editor::chooseTool(std::string_view label) {
  const std::vector<Tool> all = tools();
  for (std::size_t index = 0; index < all.size(); ++index)
    if (all[index].label == label) tool = index;
}

std::optional<TextEdit> labelledField(Ui& ui, const std::string& label, const std::string& text,
                                      const std::string& help, const std::string& unit) {
  const float width = ui.px(146);
  ui.labelBefore(label, width);
  std::optional<TextEdit> typed = ui.textField(label, text, width, unit);
  ui.tooltip(help);
  return typed;
}

int stepper(Ui& ui, const std::string& caption, const std::string& before, const std::string& after) {
  ui.labelBefore(caption, 2 * ui.row());
  const bool back = ui.button(before, {.icon = icon::chevronLeft, .caption = "", .quiet = true});
  ImGui::SameLine(0, 0);
  const bool on = ui.button(after, {.icon = icon::chevronRight, .caption = "", .quiet = true});
  return back ? -1 : on ? 1 : 0;
}

} // namespace snapyard::web
