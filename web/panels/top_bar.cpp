#include "core/recipe/edits.hpp"
#include "core/recipe/presets.hpp"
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

void drawSeed(Screen& screen, float fieldWidth, bool labelled) {
  commandButton(screen, "Previous seed");
  ImGui::SameLine();
  Parameter seed = seedParameter();
  if (!labelled) seed.unit = "seed";
  recipeField(screen, seed, "seed", fieldWidth);
  for (const char* command : {"Next seed", "Random seed"}) {
    ImGui::SameLine();
    commandButton(screen, command);
  }
  ImGui::SameLine();
}

/// Goes back to the last recipe that this visit had for the generator, so that looking at another loses nothing.
void switchTo(Screen& screen, const Generator& generator) {
  screen.setEditing(false);
  if (&generator == screen.workspace.recipe().generator) return;
  const Recipe* last = screen.workspace.document().lastOf(generator);
  screen.workspace.open(last != nullptr ? *last : exampleOf(generator));
}

const char* iconOf(const Generator& generator) {
  return generator.name == "graph" ? icon::waypoints : generator.name == "tiles" ? icon::hexagon : icon::blocks;
}

void drawMenu(Screen& screen) {
  Ui& ui = screen.ui;
  if (!ui.beginMenu("menu", ui.button("Menu", {.icon = icon::menu, .caption = "", .quiet = true}))) return;
  if (screen.compact) {
    for (const Generator* generator : generators())
      if (ui.menuItem(generator->label,
                      generator == screen.workspace.recipe().generator ? icon::check : iconOf(*generator)))
        switchTo(screen, *generator);
    ImGui::Separator();
    for (const char* command : {"Lessons", "Search", "Edit pieces", "Undo", "Redo"}) commandMenuItem(screen, command);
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
  drawSeed(screen, fieldWidth, false);
  commandButton(screen, "Share", {.caption = "", .primary = true});
  ImGui::SameLine();
  drawMenu(screen);
}

void drawWideBar(Screen& screen) {
  Ui& ui = screen.ui;
  const float gap = ImGui::GetStyle().ItemSpacing.x;
  const float end = ImGui::GetCursorPosX() + Ui::room();
  const bool roomy = Ui::room() > ui.px(1560);
  const bool cramped = Ui::room() < ui.px(1230);
  const bool tight = Ui::room() < ui.px(1040);
  const bool wordy = Ui::room() > ui.px(1400);
  drawLabel(ui, icon::blocks, {.color = ui.palette().accent, .size = 1.25F});
  if (!tight) drawLabel(ui, " Snapyard  ", {.bold = true, .size = 1.15F});
  for (const Generator* generator : generators()) {
    const bool current = generator == screen.workspace.recipe().generator;
    const std::string caption = wordy ? generator->label : capitalised(generator->name);
    if (ui.button(
            generator->label,
            {.caption = caption.c_str(), .tooltip = generator->help, .quiet = true, .on = current && !screen.editing}))
      switchTo(screen, *generator);
    ImGui::SameLine();
  }
  for (const char* command : {"Edit pieces", "Examples", "Lessons"}) {
    commandButton(screen, command, {.caption = cramped ? "" : nullptr, .quiet = true});
    ImGui::SameLine();
  }

  const ButtonStyle shareStyle{.icon = icon::share2, .tooltip = "Copy the link and show its QR code", .primary = true};
  const ButtonStyle exportStyle{.icon = icon::download, .caption = roomy ? nullptr : "", .quiet = true};
  const float rightWidth =
      3 * ui.row() + ui.buttonWidth("Export", exportStyle) + ui.buttonWidth("Share", shareStyle) + 4 * gap;
  const float seedWidth = (tight ? 0 : ui.measure("Seed").x) + 4 * ui.row() + ui.px(112) + 5 * gap;
  ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), (ImGui::GetCursorPosX() + end - rightWidth - seedWidth) / 2));
  if (!tight) drawLabel(ui, "Seed", {.color = ui.palette().muted});
  drawSeed(screen, ui.px(tight ? 96 : 112), !tight);
  commandButton(screen, "Search");
  ImGui::SameLine();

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

const Generator* pickGenerator(Ui& ui, const Generator& current) {
  std::vector<Choice> tabs;
  for (const Generator* generator : generators()) tabs.push_back({generator->name, generator->label, generator->help});
  const auto picked = ui.choices(tabs, current.name, Ui::room());
  for (const Generator* generator : generators())
    if (generator->name == picked) return generator;
  return nullptr;
}

void drawGeneratorChoice(Screen& screen) {
  if (const Generator* picked = pickGenerator(screen.ui, *screen.workspace.recipe().generator))
    switchTo(screen, *picked);
}

void drawTopBar(Screen& screen) {
  ImGui::PushStyleVarX(ImGuiStyleVar_ItemSpacing, screen.ui.px(screen.compact ? 2 : 4));
  screen.compact ? drawCompactBar(screen) : drawWideBar(screen);
  ImGui::PopStyleVar();
}

} // namespace snapyard::web
