#include "web/widgets/commands.hpp"

#include "core/base/error.hpp"
#include <algorithm>

namespace snapyard::web {
namespace {

bool holds(const std::function<bool()>& test) { return test && test(); }

/// Letters and signs are matched by the character typed, so that they work on any keyboard layout.
bool wasPressed(const Command& command) {
  const ImGuiIO& input = ImGui::GetIO();
  if (command.chord == ImGuiKey_None) {
    return command.key.size() == 1 &&
           std::any_of(input.InputQueueCharacters.begin(), input.InputQueueCharacters.end(), [&](ImWchar typed) {
             return typed < 128 && lowerCase(std::string(1, static_cast<char>(typed))) == lowerCase(command.key);
           });
  }
  // While the keyboard is on a control, plain keys such as Space belong to the control.
  if (GImGui->NavCursorVisible && (command.chord & ImGuiMod_Mask_) == 0) return false;
  return ImGui::IsKeyChordPressed(command.chord);
}

} // namespace

const Command& Commands::named(std::string_view label) const {
  for (const Command& command : all_)
    if (command.label == label) return command;
  throw std::out_of_range("no command " + inQuotes(label));
}

bool Commands::isEnabled(std::string_view label) const {
  return std::any_of(all_.begin(), all_.end(),
                     [&](const Command& command) { return command.label == label && !holds(command.isDisabled); });
}

void Commands::run(std::string_view label) const {
  const Command& command = named(label);
  if (!holds(command.isDisabled)) command.run();
}

void Commands::button(std::string_view label, ButtonStyle style) const {
  const Command& command = named(label);
  if (style.icon == nullptr) style.icon = command.icon;
  if (style.tooltip.empty()) style.tooltip = command.label;
  if (!command.key.empty()) style.tooltip += "  (" + command.key + ")";
  style.on = holds(command.isOn);
  style.disabled = holds(command.isDisabled);
  if (ui_.button(command.label, style)) command.run();
}

void Commands::menuItem(std::string_view label) const {
  const Command& command = named(label);
  if (ui_.menuItem(command.label, holds(command.isOn) ? icon::check : command.icon, holds(command.isDisabled)))
    command.run();
}

void Commands::handleShortcuts() const {
  if (ImGui::GetIO().WantTextInput || GImGui->OpenPopupStack.Size > 0) return;
  if (ImGui::IsKeyChordPressed(ImGuiMod_Ctrl | ImGuiMod_Shift | ImGuiKey_Z)) run("Redo");
  for (const Command& command : all_)
    if (wasPressed(command) && !holds(command.isDisabled)) command.run();
}

} // namespace snapyard::web
