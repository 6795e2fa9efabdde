#pragma once

#include "web/ui/ui.hpp"
#include <functional>

namespace snapyard::web {

/// One description of a thing that a visitor can do. Its button, menu item and shortcut all come from it.
struct Command {
  std::string label;
  const char* icon = nullptr;
  /// In the list of shortcuts.
  std::string group;
  /// As printed: a character such as "R" or "?", or the name of `chord`.
  std::string key;
  ImGuiKeyChord chord = ImGuiKey_None;
  std::function<void()> run;
  std::function<bool()> isOn;
  std::function<bool()> isDisabled;
};

/// Offers commands by their labels.
class Commands {
public:
  explicit Commands(Ui& ui) : ui_(ui) {}

  void add(const std::vector<Command>& more) { all_.insert(all_.end(), more.begin(), more.end()); }
  const std::vector<Command>& all() const { return all_; }

  /// False if there is no such command.
  bool isEnabled(std::string_view label) const;
  /// Unless it is disabled.
  void run(std::string_view label) const;
  /// `style` may leave the icon and tooltip to the command.
  void button(std::string_view label, ButtonStyle style = {.caption = "", .quiet = true}) const;
  void menuItem(std::string_view label) const;
  /// Runs the commands whose keys were pressed.
  void handleShortcuts() const;

private:
  const Command& named(std::string_view label) const;

  Ui& ui_;
  std::vector<Command> all_;
};

} // namespace snapyard::web
