#include "web/panels/top_bar.hpp"

#include "core/recipe/edits.hpp"
#include "core/recipe/generators.hpp"
#include "web/widgets/commands.hpp"
#include "web/widgets/parameter_controls.hpp"

namespace snapyard::web {
namespace {

void drawLabel(Ui& ui, const char* words, const TextStyle& style) {
  const ImVec2 size = ui.measure(words, style);
  ui.drawText(ImGui::GetCursorScreenPos() + ImVec2(0, (ui.row() - size.y) / 2), words, style);
  ImGui::Dummy({size.x, ui.row()});
  ImGui::SameLine();
}

} // namespace

void TopBar::drawExportItems() {
  commands_.menuItem("GLB for Godot, ready to walk");
  ImGui::Separator();
  for (const char* command : {"GLB, for game engines", "OBJ with materials, zipped"}) commands_.menuItem(command);
  ImGui::Indent(ui_.px(9));
  if (ui_.checkbox("With the navmesh", panels_.exportNavmesh,
                   "Adds the navmesh to GLB and OBJ files, as a mesh of its own."))
    panels_.exportNavmesh = !panels_.exportNavmesh;
  if (ui_.checkbox("With GPU instancing", panels_.exportInstanced,
                   "In a GLB file, all copies of a piece share one node. For large tile regions."))
    panels_.exportInstanced = !panels_.exportInstanced;
  ImGui::Unindent(ui_.px(9));
  ImGui::Separator();
  for (const char* command : {"SVG plan", "PNG picture", "Map as JSON", "Save the log as text", "Save the project"})
    commands_.menuItem(command);
}

void TopBar::drawSeed(float fieldWidth, bool labelled) {
  commands_.button("Previous seed");
  ImGui::SameLine();
  Parameter seed = seedParameter();
  if (!labelled) seed.unit = "seed";
  recipeField(ui_, document_, seed, "seed", fieldWidth);
  for (const char* command : {"Next seed", "Random seed"}) {
    ImGui::SameLine();
    commands_.button(command);
  }
  ImGui::SameLine();
}

void TopBar::drawMenu() {
  if (!ui_.beginMenu("menu", ui_.button("Menu", {.icon = icon::menu, .caption = "", .quiet = true}))) return;
  if (commands_.isEnabled("Show the note")) commands_.menuItem("Show the note");
  if (ui_.compact()) {
    for (const Generator* generator : generators())
      if (ui_.menuItem(generator->label,
                       generator == document_.recipe().generator ? icon::check : views_.of(*generator).icon()))
        tabs_.switchTo(*generator);
    ImGui::Separator();
    for (const char* command : {"Lessons", "Search", "Edit pieces", "Undo", "Redo"}) commands_.menuItem(command);
    ImGui::Indent(ui_.px(10));
    const bool exporting = ui_.fold("Export", false);
    ImGui::Unindent(ui_.px(10));
    if (exporting) drawExportItems();
  } else {
    for (const char* command : {"Settings panel", "Results panel"}) commands_.menuItem(command);
  }
  for (const char* command : {"Guide", "Open files", "Open a folder", "My work", "Presentation mode", "Dark theme",
                              "Keyboard shortcuts", "Save an offline copy", "Credits and licences"})
    commands_.menuItem(command);
  ui_.endMenu();
}

void TopBar::drawCompactBar() {
  const float button = ui_.row() + ImGui::GetStyle().ItemSpacing.x;
  const bool roomy = Ui::room() > ui_.px(620);
  if (Ui::room() > 7 * button + ui_.px(150)) {
    commands_.button("Lessons", {.caption = roomy ? nullptr : "", .quiet = true});
    ImGui::SameLine();
  }
  commands_.button("Examples", {.caption = roomy ? nullptr : "", .quiet = true});
  ImGui::SameLine();
  const float end = ImGui::GetCursorPosX() + Ui::room();
  drawSeed(std::min(Ui::room() - 5 * button, ui_.px(170)), false);
  if (roomy) commands_.button("Search");
  if (roomy) ImGui::SameLine();
  ImGui::SetCursorPosX(end - button - ui_.row());
  commands_.button("Share", {.caption = "", .primary = true});
  ImGui::SameLine();
  drawMenu();
}

void TopBar::drawWideBar() {
  const float gap = ImGui::GetStyle().ItemSpacing.x;
  const float end = ImGui::GetCursorPosX() + Ui::room();
  const bool roomy = Ui::room() > ui_.px(1560);
  // Buttons for a finger are wider, and the bar has about ten of them.
  const float room = Ui::room() - 10 * (ui_.row() - ui_.px(30));
  const bool cramped = room < ui_.px(1230);
  const bool tight = room < ui_.px(1100);
  const bool wordless = room < ui_.px(920);
  // A class must find Examples and Lessons by name, and the teacher has keys for Undo and Redo.
  const bool withUndo = !wordless || !ui_.theme().presenting;
  const bool wordy = Ui::room() > ui_.px(1400);
  drawLabel(ui_, icon::blocks, {.color = ui_.palette().accent, .size = 1.25F});
  if (!tight) drawLabel(ui_, " Snapyard  ", {.bold = true, .size = 1.15F});
  for (const Generator* generator : generators()) {
    const bool current = generator == document_.recipe().generator;
    const std::string caption = wordy ? generator->label : capitalised(generator->name);
    if (ui_.button(
            generator->label,
            {.caption = caption.c_str(), .tooltip = generator->help, .quiet = true, .on = current && !panels_.editing}))
      tabs_.switchTo(*generator);
    ImGui::SameLine();
  }
  commands_.button("Edit pieces", {.caption = cramped ? "" : nullptr, .quiet = true});
  ImGui::SameLine();
  for (const char* command : {"Examples", "Lessons"}) {
    commands_.button(command, {.caption = wordless && withUndo ? "" : nullptr, .quiet = true});
    ImGui::SameLine();
  }

  if (!tight) {
    commands_.button("Guide", {.caption = roomy ? nullptr : "", .quiet = true});
    ImGui::SameLine();
  }

  const ButtonStyle shareStyle{.icon = icon::share2, .tooltip = "Copy the link and show its QR code", .primary = true};
  const ButtonStyle exportStyle{.icon = icon::download, .caption = roomy ? nullptr : "", .quiet = true};
  const float rightWidth = (withUndo ? 2 * (ui_.row() + gap) : 0) + ui_.row() + ui_.buttonWidth("Export", exportStyle) +
                           ui_.buttonWidth("Share", shareStyle) + 2 * gap;
  const float seedWidth = (tight ? 0 : ui_.measure("Seed").x) + 4 * ui_.row() + ui_.px(112) + 5 * gap;
  ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), (ImGui::GetCursorPosX() + end - rightWidth - seedWidth) / 2));
  if (!tight) drawLabel(ui_, "Seed", {.color = ui_.palette().muted});
  drawSeed(ui_.px(tight ? 96 : 112), !tight);
  commands_.button("Search");
  ImGui::SameLine();

  ImGui::SetCursorPosX(end - rightWidth);
  for (const char* command : {"Undo", "Redo"}) {
    if (!withUndo) break;
    commands_.button(command);
    ImGui::SameLine();
  }
  if (ui_.beginMenu("export", ui_.button("Export", exportStyle))) {
    drawExportItems();
    ui_.endMenu();
  }
  ImGui::SameLine();
  commands_.button("Share", shareStyle);
  ImGui::SameLine();
  drawMenu();
}

void TopBar::draw() {
  ImGui::PushStyleVarX(ImGuiStyleVar_ItemSpacing, ui_.px(ui_.compact() ? 2 : 4));
  ui_.compact() ? drawCompactBar() : drawWideBar();
  ImGui::PopStyleVar();
}

} // namespace snapyard::web
