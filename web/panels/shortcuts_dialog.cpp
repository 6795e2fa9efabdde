#include "web/panels/shortcuts_dialog.hpp"

#include "web/widgets/commands.hpp"

namespace snapyard::web {
namespace {

struct Shortcut {
  std::string group;
  std::string label;
  std::string key;
};

std::vector<Shortcut> shortcuts(const Commands& commands) {
  // The viewport and ImGui read these keys themselves.
  std::vector<Shortcut> all{{"View", "Turn", "Arrows"},
                            {"View", "Pan", "W A S D"},
                            {"View", "Zoom", "+ −"},
                            {"Explore", "Steer the walker", "W A S D"},
                            {"Explore", "Pick what is at the centre", "Enter"},
                            {"Page", "Move between controls", "Tab"},
                            {"Page", "Press the control", "Space"},
                            {"Page", "Close, or back to the map", "Esc"}};
  for (const Command& command : commands.all())
    if (!command.key.empty()) all.push_back({command.group, command.label, command.key});
  return all;
}

void drawShortcut(Ui& ui, const Shortcut& shortcut) {
  const TextStyle cap{.bold = true, .size = 0.85F};
  const ImVec2 at = ImGui::GetCursorScreenPos();
  const ImVec2 text = ui.measure(shortcut.key, cap);
  const ImVec2 size(std::max(text.x + ui.px(12), ui.px(22)), ui.theme().fontSize() + ui.px(4));
  const ImVec2 corner = at + ImVec2(Ui::room() - size.x - ui.px(14), 0);
  ImGui::GetWindowDrawList()->AddRectFilled(corner, corner + size, opaque(ui.palette().field), ui.px(5));
  ui.drawText(corner + (size - text) / 2, shortcut.key, cap);
  ui.drawText(at + ImVec2(0, ui.px(2)), shortcut.label);
  ImGui::Dummy({0, size.y - ui.px(2)});
}

} // namespace

void drawShortcuts(Ui& ui, const Commands& commands) {
  ui.muted("Drag to turn the map; drag with Shift, the right button or two fingers to pan; scroll or pinch to zoom.");
  const std::vector<Names> columns{{"Map", "Timeline"}, {"View", "Editor"}, {"Explore", "Page"}};
  if (!ImGui::BeginTable("keys", Ui::room() > ui.px(700) ? 3 : 1, ImGuiTableFlags_SizingStretchSame)) return;
  const std::vector<Shortcut> all = shortcuts(commands);
  for (const Names& groups : columns) {
    ImGui::TableNextColumn();
    for (const std::string& group : groups) {
      ui.heading(group);
      for (const Shortcut& shortcut : all)
        if (shortcut.group == group) drawShortcut(ui, shortcut);
    }
  }
  ImGui::EndTable();
}

} // namespace snapyard::web
