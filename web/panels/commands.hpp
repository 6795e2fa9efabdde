#pragma once

#include "web/panels/screen.hpp"

// One description of each thing that a visitor can do. Buttons, menus, shortcuts and their list all come from it.
namespace snapyard::web {

struct Command {
  std::string label;
  const char* icon = nullptr;
  std::string group;
  /// As printed: a character such as "R" or "?", or the name of `chord`.
  std::string key;
  ImGuiKeyChord chord = ImGuiKey_None;
  void (*run)(Screen&) = nullptr;
  bool (*isOn)(const Screen&) = nullptr;
  bool (*isDisabled)(const Screen&) = nullptr;
};

const std::vector<Command>& commands();

void runCommand(Screen& screen, std::string_view label);
/// `style` may leave the icon and tooltip to the command.
void commandButton(Screen& screen, std::string_view label, ButtonStyle style = {.caption = "", .quiet = true});
void commandMenuItem(Screen& screen, std::string_view label);
/// Runs the commands whose keys were pressed.
void handleShortcuts(Screen& screen);

/// The link that Share offers, or nothing after a notice that says why there is none.
std::optional<std::string> shareLink(const Screen& screen, const char* mode = "full");

} // namespace snapyard::web
