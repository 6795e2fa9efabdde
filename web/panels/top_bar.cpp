#include "core/recipe/edits.hpp"
#include "web/panels/commands.hpp"
#include "web/panels/panels.hpp"
#include "web/panels/parameter_controls.hpp"

namespace snapyard::web {
namespace {

void drawExportItems(Screen& screen) {
  for (const char* command : {"GLB, for game engines", "OBJ with materials, zipped"}) commandMenuItem(screen, command);
  ImGui::Indent(screen.ui.px(9));
  if (screen.ui.checkbox("With the navmesh", screen.exportNavmesh,
                         "Adds the navmesh to GLB and OBJ files, as a mesh of its own."))
    screen.exportNavmesh = !screen.exportNavmesh;
  ImGui::Unindent(screen.ui.px(9));
  ImGui::Separator();
  for (const char* command : {"SVG plan", "PNG picture", "Map as JSON", "Save the log as text", "Save the project"})
    commandMenuItem(screen, command);
}

void drawLabel(Ui& ui, const char* words, const TextStyle& style) {
  const ImVec2 size = ui.measure(words, style);
  ui.drawText(ImGui::GetCursorScreenPos() + ImVec2(0, (ui.row() - size.y) / 2), words, style);
  ImGui::Dummy({size.x, ui.row()});
  ImGui::SameLine();
}

void drawSeed(Screen& screen, float fieldWidth) {
  commandButton(screen, "Previous seed");
  ImGui::SameLine();
  recipeField(screen, seedParameter(), "seed", fieldWidth);
  for (const char* command : {"Next seed", "Random seed"}) {
    ImGui::SameLine();
    commandButton(screen, command);
  }
  ImGui::SameLine();
}

void drawMenu(Screen& screen) {
  Ui& ui = screen.ui;
  if (!ui.beginMenu("menu", ui.button("Menu", {.icon = icon::menu, .caption = "", .quiet = true}))) return;
  if (screen.compact) {
    for (const char* command : {"Lessons", "Edit pieces", "Undo", "Redo"}) commandMenuItem(screen, command);
    drawExportItems(screen);
  } else {
    for (const char* command : {"Settings panel", "Results panel"}) commandMenuItem(screen, command);
  }
  for (const char* command : {"Open files", "My work", "Presentation mode", "Dark theme", "Keyboard shortcuts",
                              "Save an offline copy", "Credits and licences"})
    commandMenuItem(screen, command);
  ui.endMenu();
}

void drawCompactBar(Screen& screen) {
  const float gap = ImGui::GetStyle().ItemSpacing.x;
  const float fieldWidth = Ui::room() - 6 * (screen.ui.row() + gap);
  commandButton(screen, "Examples");
  ImGui::SameLine();
  drawSeed(screen, fieldWidth);
  commandButton(screen, "Share", {.caption = "", .primary = true});
  ImGui::SameLine();
  drawMenu(screen);
}

void drawWideBar(Screen& screen) {
  Ui& ui = screen.ui;
  const float gap = ImGui::GetStyle().ItemSpacing.x;
  const float end = ImGui::GetCursorPosX() + Ui::room();
  const bool roomy = Ui::room() > ui.px(1140);
  drawLabel(ui, icon::blocks, {.color = ui.palette().accent, .size = 1.25F});
  drawLabel(ui, " Snapyard   ", {.bold = true, .size = 1.15F});
  for (const Generator* generator : generators()) {
    if (!roomy && generators().size() == 1) break;
    const bool current = generator == screen.workspace.recipe().generator;
    if (ui.button(generator->label, {.tooltip = generator->help, .quiet = true, .on = current && !screen.editing})) {
      screen.setEditing(false);
      if (!current) screen.workspace.open(Recipe(*generator));
    }
    ImGui::SameLine();
  }
  const bool cramped = Ui::room() < ui.px(840);
  for (const char* command : {"Edit pieces", "Examples", "Lessons"}) {
    commandButton(screen, command, {.caption = cramped ? "" : nullptr, .quiet = true});
    ImGui::SameLine();
  }

  const ButtonStyle shareStyle{.icon = icon::share2, .tooltip = "Copy the link and show its QR code", .primary = true};
  const ButtonStyle exportStyle{.icon = icon::download, .caption = roomy ? nullptr : "", .quiet = true};
  const float rightWidth =
      3 * ui.row() + ui.buttonWidth("Export", exportStyle) + ui.buttonWidth("Share", shareStyle) + 4 * gap;
  const float seedWidth = ui.measure("Seed").x + 3 * ui.row() + ui.px(112) + 4 * gap;
  ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), (ImGui::GetCursorPosX() + end - rightWidth - seedWidth) / 2));
  drawLabel(ui, "Seed", {.color = ui.palette().muted});
  drawSeed(screen, ui.px(112));

  ImGui::SetCursorPosX(end - rightWidth);
  for (const char* command : {"Undo", "Redo"}) {
    commandButton(screen, command);
    ImGui::SameLine();
  }
  if (ui.beginMenu("export", ui.button("Export", exportStyle))) {
    drawExportItems(screen);
    ui.endMenu();
  }
  ImGui::SameLine();
  commandButton(screen, "Share", shareStyle);
  ImGui::SameLine();
  drawMenu(screen);
}

} // namespace

void drawTopBar(Screen& screen) {
  ImGui::PushStyleVarX(ImGuiStyleVar_ItemSpacing, screen.ui.px(screen.compact ? 2 : 4));
  screen.compact ? drawCompactBar(screen) : drawWideBar(screen);
  ImGui::PopStyleVar();
}

} // namespace snapyard::web
