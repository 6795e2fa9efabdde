#include "web/generators/snap/script_editor.hpp"

#include "core/base/error.hpp"
#include "core/generators/snap/model/options.hpp"

#include <charconv>

namespace snapyard::web {
namespace {

constexpr const char* label = "Script editor";

constexpr std::array<std::pair<const char*, const char*>, 7> reference{{
    {"nextGuide(map, guide)", "Called after every turn. Give the number of the piece to grow from, and if you like a "
                              "reason. nil ends the run, and false ends it as a stall."},
    {"map.size, map[i]", "How many pieces stand, and each of them, counted from 1."},
    {".kind .x .y .z .yaw", "Its name and its place. y is up. Backtracking plans without these."},
    {".free .fails .depth .parent", "Its free connectors, the turns in which nothing joined it, its joins from the "
                                    "start, and the piece that it grew from."},
    {"startsWith, firstPiece(kinds)",
     R"(Start on a piece with the "most" or "fewest" connectors, or pick from a list.)"},
    {"math.random(m, n), print(...)", "A draw from the run’s own stream; a line in the log."},
    {"Lua 5.4", "With most of math and table, and string without patterns. pairs goes in the order of the keys."},
}};

/// 0 unless the error is the script's.
int lineOf(const std::string& error) {
  constexpr std::string_view start = "Script editor: line ";
  int line = 0;
  if (error.starts_with(start)) std::from_chars(&error[start.size()], error.data() + error.size(), line);
  return line;
}

void offerMethods(Ui& ui, Document& document) {
  const ButtonStyle style{.icon = icon::chevronDown, .tooltip = "Replace the script with a built-in method"};
  ui.labelBefore("Script", ui.buttonWidth("Start from", style), {.color = ui.palette().muted});
  if (!ui.beginMenu("methods to start from", ui.button("Start from", style))) return;
  for (const snap::MethodDescription& method : snap::selectionMethods()) {
    if (method.choice.name == "script" || !ui.menuItem(method.choice.label + " as a script", icon::code)) continue;
    Recipe next = document.recipe();
    snap::Options options = snap::optionsOf(next.input);
    snap::MethodOptions builtIn = options.method;
    builtIn.name = method.choice.name;
    options.method.script = snap::asScript(builtIn);
    // A script stops at the size, so that must leave room for all of a star's arms.
    int connectors = 0;
    for (const Piece& piece : next.input.kit->pieces) connectors = std::max(connectors, doorwaysOf(piece));
    options.method.maxPieces =
        static_cast<int>(std::min<std::int64_t>(method.create(builtIn)->largestSize(connectors), snap::largestMap));
    next.input.settings.assign(options);
    document.edit(std::move(next));
  }
  ui.endMenu();
}

} // namespace

void drawScriptEditor(Ui& ui, Document& document, const Maps& maps) {
  offerMethods(ui, document);
  const std::string& error = maps.feed().error();
  const int line = lineOf(error);
  if (const auto typed = ui.textArea(label, snap::optionsOf(document.recipe().input).method.script, line)) {
    try {
      document.set("snap.script", typed->text, ImGui::GetID(label));
    } catch (const InputError& refusal) {
      ui.refuse(label, refusal.what());
    }
  }
  if (!ui.fold("What a script can use", false)) return;
  for (const auto& [names, meaning] : reference) {
    ui.text(names, {.bold = true, .size = 0.94F});
    ui.muted(meaning, 0.94F);
  }
}

} // namespace snapyard::web
