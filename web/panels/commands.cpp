// How commands are offered. command_list.cpp says what they are.
#include "web/panels/commands.hpp"

#include "core/base/error.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

const Command& commandNamed(std::string_view label) {
  for (const Command& command : commands())
    if (command.label == label) return command;
  throw std::out_of_range("no command " + inQuotes(label));
}

bool isDisabled(const Screen& screen, const Command& command) {
  return command.isDisabled != nullptr && command.isDisabled(screen);
}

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

void runCommand(Screen& screen, std::string_view label) {
  const Command& command = commandNamed(label);
  if (!isDisabled(screen, command)) command.run(screen);
}

void commandButton(Screen& screen, std::string_view label, ButtonStyle style) {
  const Command& command = commandNamed(label);
  if (style.icon == nullptr) style.icon = command.icon;
  if (style.tooltip.empty()) style.tooltip = command.label;
  if (!command.key.empty()) style.tooltip += "  (" + command.key + ")";
  style.on = command.isOn != nullptr && command.isOn(screen);
  style.disabled = isDisabled(screen, command);
  if (screen.ui.button(command.label, style)) command.run(screen);
}

void commandMenuItem(Screen& screen, std::string_view label) {
  const Command& command = commandNamed(label);
  const bool on = command.isOn != nullptr && command.isOn(screen);
  if (screen.ui.menuItem(command.label, on ? icon::check : command.icon, isDisabled(screen, command)))
    command.run(screen);
}

void handleShortcuts(Screen& screen) {
  if (ImGui::GetIO().WantTextInput || GImGui->OpenPopupStack.Size > 0) return;
  if (ImGui::IsKeyChordPressed(ImGuiMod_Ctrl | ImGuiMod_Shift | ImGuiKey_Z)) runCommand(screen, "Redo");
  for (const Command& command : commands())
    if (wasPressed(command) && !isDisabled(screen, command)) command.run(screen);
}

std::optional<std::string> shareLink(const Screen& screen, const char* mode) {
  try {
    return screen.workspace.link({.withView = screen.shareView, .mode = mode});
  } catch (const InputError& error) {
    screen.workspace.notify(error.what(), true);
    return std::nullopt;
  }
}

} // namespace snapyard::web
