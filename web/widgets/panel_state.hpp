#pragma once

#include <cstdint>
#include <string>

namespace snapyard::web {

enum class Dialog : std::uint8_t {
  None,
  Examples,
  Lessons,
  Share,
  LargeCode,
  Shortcuts,
  Import,
  Work,
  Search,
  LessonEditor
};

/// Which panels and dialog are open.
struct PanelState {
  /// The piece editor takes the place of the map.
  bool editing = false;
  Dialog dialog = Dialog::None;
  bool showSettings = true;
  /// They hold code.
  bool wideSettings = false;
  bool showResults = true;
  /// The tab of the right panel or of the sheet, by its label in lower case.
  std::string tab = "results";
  /// On a phone the panels share a sheet, whose room is the room that a lesson would have.
  bool hasSheet = false;
  bool sheetOpen = false;
  /// The tick in the Export menu.
  bool exportNavmesh = false;
  bool exportInstanced = false;
};

} // namespace snapyard::web
