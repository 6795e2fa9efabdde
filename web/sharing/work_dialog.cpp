#include "web/sharing/work_dialog.hpp"

namespace snapyard::web {

void WorkDialog::draw() {
  ui_.muted(
      "Each kit that you edit is saved in this browser as you work. To keep one for good, or to move it, save its "
      "project file.");
  if (!autosave_.failure.empty()) ui_.message(icon::triangleAlert, ui_.palette().bad, autosave_.failure);
  if (autosave_.entries.empty()) ui_.text("Nothing is saved here yet.");
  ImGuiStorage& storage = *ImGui::GetStateStorage();
  const ImGuiID doomed = ImGui::GetID("about to be deleted");
  if (ImGui::IsWindowAppearing()) {
    storage.SetInt(doomed, 0);
    host_.listWork();
  }
  for (const auto& [key, name, summary] : autosave_.entries) {
    ImGui::PushID(key.c_str());
    const auto id = static_cast<int>(ImGui::GetID("entry"));
    const bool asking = storage.GetInt(doomed) == id;
    const std::string caption = join({name, summary}, "  ·  ");
    if (ui_.button("Open " + name, {.icon = icon::folderOpen,
                                    .caption = caption.c_str(),
                                    .width = Ui::room() - ui_.px(asking ? 132 : 46),
                                    .leftAligned = true})) {
      host_.loadWork(key);
      panels_.dialog = Dialog::None;
    }
    ImGui::SameLine();
    if (ui_.button("Delete " + name, {.icon = asking ? nullptr : icon::trash2,
                                      .caption = asking ? "Delete for good" : "",
                                      .width = Ui::room(),
                                      .primary = asking})) {
      if (asking) host_.deleteWork(key);
      storage.SetInt(doomed, asking ? 0 : id);
    }
    ImGui::PopID();
  }
}

} // namespace snapyard::web
