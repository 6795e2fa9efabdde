#include "web/sharing/work_dialog.hpp"

#include "core/base/encoding.hpp"
#include "web/model/own_work.hpp"

namespace snapyard::web {
namespace {

/// In bytes.
constexpr std::size_t longestWorkName = 200;

} // namespace

void WorkDialog::drawEntry(const Autosave::Entry& entry) {
  const bool asking = toDelete_ == entry.key;
  const ButtonStyle open{.icon = icon::folderOpen, .caption = "Open"};
  const ButtonStyle remove{
      .icon = asking ? nullptr : icon::trash2, .caption = asking ? "Delete for good" : "", .primary = asking};
  const float buttons = ui_.buttonWidth("", open) + ui_.buttonWidth("", remove) + 2 * ImGui::GetStyle().ItemSpacing.x;
  if (const auto typed = ui_.textField("Rename " + entry.name, entry.name, Ui::room() - buttons);
      typed && typed->finished && typed->text != entry.name)
    host_.renameWork(entry.key, std::string(cutUtf8(trim(typed->text), longestWorkName)));
  ui_.tooltip("Type to rename it");
  ImGui::SameLine();
  if (ui_.button("Open " + entry.name, open)) {
    host_.loadWork(entry.key);
    panels_.dialog = Dialog::None;
  }
  ImGui::SameLine();
  if (ui_.button("Delete " + entry.name, remove)) {
    if (asking) host_.deleteWork(entry.key);
    toDelete_ = asking ? "" : entry.key;
  }
  if (!entry.contents.empty()) ui_.muted(entry.contents, 0.88F);
  ui_.muted("Saved " + entry.saved + (autosave_.isEntryOf(entry, history_.work()) ? "  ·  open in this tab" : ""),
            0.88F);
}

void WorkDialog::draw() {
  if (ImGui::IsWindowAppearing()) {
    toDelete_.clear();
    host_.listWork();
  }
  ui_.muted("Each kit, graph, tile set or script that you edit is saved in this browser as you work. Each tab keeps a "
            "version "
            "of its own.");
  if (!autosave_.failure.empty()) {
    ui_.message(icon::triangleAlert, ui_.palette().bad, autosave_.failure);
  } else if (autosave_.mayBeCleared) {
    ui_.message(icon::triangleAlert, ui_.palette().warning,
                "This browser may clear its store. To keep work for good, open it and save its project file.");
  }
  if (isOwnWork(history_.recipe())) commands_.button("Save the project", {.width = Ui::room()});
  if (autosave_.entries().empty()) ui_.text("Nothing is saved here yet.");
  for (const Autosave::Entry& entry : autosave_.entries()) {
    ImGui::Separator();
    ImGui::PushID(entry.key.c_str());
    drawEntry(entry);
    ImGui::PopID();
  }
}

} // namespace snapyard::web
