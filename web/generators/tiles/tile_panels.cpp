#include "web/generators/tiles/tile_panels.hpp"

#include "core/generators/tiles/tiles.hpp"
#include "core/recipe/presets.hpp"
#include "web/generators/tiles/cell_tools.hpp"
#include "web/generators/tiles/set_editor.hpp"
#include "web/widgets/commands.hpp"
#include "web/widgets/figures.hpp"
#include "web/widgets/number_fields.hpp"

namespace snapyard::web {

void drawSetChoice(Ui& ui, Loader& loader, const Commands& commands, TileDocument& tileDocument) {
  const Immutable<tiles::ChosenSet> chosen = tileDocument.options().set;
  const tiles::TileSet& set = chosen->content;
  std::vector<const Preset*> firsts;
  Names titles;
  Names sets;
  std::string current = set.name.empty() ? "Own set" : set.name + " (own)";
  for (const Preset& preset : presets()) {
    if (preset.recipe.generator != &tiles::generator()) continue;
    const std::string& name = tiles::Options::of(preset.recipe.input.settings).set->content.name;
    if (contains(sets, name)) continue;
    sets.push_back(name);
    firsts.push_back(&preset);
    titles.push_back(preset.title);
    if (chosen->builtIn && name == set.name) current = preset.title;
  }
  ui.text("Tile set", {.bold = true});
  const auto picked =
      nameMenu(ui, "Tile set", current, titles, Ui::room() - ui.row() - ImGui::GetStyle().ItemSpacing.x);
  if (picked) loader.open(firsts[*picked]->recipe);
  ImGui::SameLine();
  commands.button("Open files",
                  {.caption = "", .tooltip = "Open a set as JSON, or as simple-tiled XML with its pictures"});
  if (picked || set.subsets.empty()) return;
  Names subsets{"All tiles"};
  for (const auto& subset : set.subsets) subsets.push_back(subset.first);
  const std::string inUse = tileDocument.options().subset;
  if (const auto subset = nameMenu(ui, "Subset", inUse.empty() ? subsets[0] : inUse, subsets, Ui::room()))
    tileDocument.setSubset(*subset == 0 ? "" : subsets[*subset]);
}

void drawRegion(Ui& ui, const Document& document, CameraRig& rig, TileDocument& tileDocument) {
  Numbers numbers = tileDocument.options().region;
  const auto whole = [&](std::size_t at) { return static_cast<int>(numbers[at]); };
  const std::string& help = document.recipe().input.settings.parameterOf(&tiles::Options::region).help;
  constexpr std::array<const char*, 4> labels{"Region x", "Region z", "Region width", "Region depth"};
  constexpr std::array<const char*, 4> units{"x", "z", "wide", "deep"};
  ui.muted("Region, in cells");
  const float width = Ui::column(2);
  for (std::size_t index = 0; index < 4; ++index) {
    if (index % 2 == 1) ImGui::SameLine();
    const int most = index < 2 ? tiles::Cell::furthest : 1024;
    const auto typed = integerField(ui, labels[index], whole(index), index < 2 ? -most : 1, most, width, units[index]);
    const ImGuiID gesture = ImGui::GetItemID();
    ui.tooltip(help);
    if (!typed || *typed == numbers[index]) continue;
    numbers[index] = *typed;
    tileDocument.setRegion({whole(0), whole(1), whole(2), whole(3)}, gesture);
    rig.frame();
  }
}

void drawTileResults(Ui& ui, const tiles::Details& details) {
  if (details.hasPath) ui.muted(pathText(details), 0.94F);
  if (!ui.fold("Tile statistics", false)) return;
  if (details.endless) {
    ui.fact("Background", details.background, "The valid pattern that every block starts from.");
    ui.fact("Blocks solved", std::to_string(details.statistics.blocks), "For this region, its pins and its path.");
    ui.fact("Repairs", std::to_string(details.statistics.repairs), "Dead ends whose surroundings were drawn again.");
    ui.fact("Fallbacks", std::to_string(details.statistics.fallbacks),
            "Blocks that could be solved only in small parts.");
  }
  const std::vector<int> counts = details.tileCounts();
  for (std::size_t tile = 0; tile < counts.size(); ++tile)
    ui.fact(
        details.catalogue->set.tiles[tile].name, percent(static_cast<double>(counts[tile]) / details.cells.rect.area()),
        counted(counts[tile], "cell") + ", from a weight of " + numberText(details.catalogue->set.tiles[tile].weight));
}

void drawCellFacts(Ui& ui, const tiles::Details& details, tiles::Cell cell) {
  if (!details.cells.rect.contains(cell)) return;
  ui.fact("Cell", cell.text());
  for (int layer = 0; layer < details.cells.layers; ++layer)
    ui.fact(layer == 0 ? "Tile" : "Layer " + std::to_string(layer),
            details.catalogue->nameOf(details.cells.at(cell)[layer]), "Its name, and which of its turns this is.");
}

} // namespace snapyard::web
