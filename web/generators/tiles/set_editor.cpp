// The set as a whole, its borders and its groups. tile_fields.cpp has the tiles.
#include "web/generators/tiles/set_editor.hpp"

#include "web/widgets/number_fields.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::web {
namespace {

using tiles::TileSet;

/// With an empty name, the border goes, and tiles that had it take the first that is left.
void renameBorder(TileSet& set, int index, const std::string& to) {
  const std::string from = std::exchange(set.borders[index].name, to);
  if (to.empty()) set.borders.erase(set.borders.begin() + index);
  for (const auto& [pair, weight] : std::exchange(set.fits, {}))
    if (!to.empty() || (pair.first != from && pair.second != from))
      set.setFit(pair.first == from ? to : pair.first, pair.second == from ? to : pair.second, weight);
  for (tiles::Tile& tile : set.tiles) {
    std::replace(tile.borders.begin(), tile.borders.end(), from, to.empty() ? set.borders[0].name : to);
    for (std::string* vertical : {&tile.top, &tile.below})
      if (*vertical == from) *vertical = to;
  }
}

} // namespace

std::optional<int> integerRow(Ui& ui, const std::string& label, const std::string& help, int value, int least, int most,
                              const std::string& unit) {
  const float width = ui.px(104);
  ui.labelBefore(label, width);
  const auto typed = integerField(ui, label, value, least, most, width, unit);
  ui.tooltip(help);
  return typed;
}

std::optional<int> nameMenu(Ui& ui, const std::string& label, const std::string& current, const Names& names,
                            float width) {
  const bool pressed = ui.button(
      label,
      {.icon = icon::chevronDown, .caption = current.c_str(), .tooltip = label, .width = width, .leftAligned = true});
  if (!ui.beginMenu(("menu of " + label).c_str(), pressed)) return std::nullopt;
  std::optional<int> picked;
  for (int index = 0; index < std::ssize(names); ++index) {
    ImGui::PushID(index);
    if (ui.menuItem(names[index], names[index] == current ? icon::check : nullptr)) picked = index;
    ImGui::PopID();
  }
  ui.endMenu();
  return picked;
}

bool SetEditor::drawChooser(const std::string& what, const Names& names, int& chosen,
                            const std::function<void(TileSet&, const std::string&)>& add,
                            const std::function<void(TileSet&, const std::string&)>& rename, const Change& remove) {
  const auto count = static_cast<int>(names.size());
  const int shown = chosen = std::clamp(chosen, 0, std::max(count - 1, 0));
  const float width = Ui::room() - 2 * (ui_.row() + ImGui::GetStyle().ItemSpacing.x);
  chosen = nameMenu(ui_, "Choose a " + what, count > 0 ? names[chosen] : "None yet", names, width).value_or(chosen);
  ImGui::SameLine();
  if (ui_.button("Add a " + what, {.icon = icon::plus, .caption = ""})) {
    edit([&](TileSet& set) { add(set, uniqueName(what, names)); });
    chosen = count;
  }
  ImGui::SameLine();
  if (ui_.button("Delete the " + what,
                 {.icon = icon::trash2, .caption = "", .disabled = count <= (what == "group" ? 0 : 1)})) {
    edit(remove);
    return false;
  }
  if (count == 0 || chosen != shown) return false;
  ui_.labelBefore("Name", Ui::room() * 0.7F);
  ImGui::PushID(chosen);
  const auto typed = ui_.textField(capitalised(what) + " name", names[chosen], Ui::room());
  const std::string name(typed ? trim(typed->text) : names[chosen]);
  if (!name.empty() && !contains(names, name)) {
    editTyped([&](TileSet& set) { rename(set, name); });
  } else if (name != names[chosen]) {
    ui_.refuse(capitalised(what) + " name", name.empty()
                                                ? "A " + what + " needs a name."
                                                : "There is already a " + what + " named " + inQuotes(name) + ".");
  }
  ImGui::PopID();
  return true;
}

void SetEditor::draw() {
  const auto set = tileDocument_.set();
  const auto section = [&](const char* label, bool shown, auto drawSection) {
    if (!shown) return;
    ImGui::Separator();
    if (!ui_.fold(label, false)) return;
    ImGui::PushID(label);
    drawSection();
    ImGui::PopID();
  };
  section("Tiles", true, [&] { drawTiles(*set); });
  section("Borders", !set->listsNeighbors, [&] { drawBorders(*set); });
  section("Groups", true, [&] { drawGroups(*set); });
  section("Grid", true, [&] { drawGrid(*set); });
  section("Check the set", true, [&] { findings_.draw(); });
}

void SetEditor::drawGrid(const TileSet& set) {
  const std::vector<Choice> grids{{"square", "Square", "Four sides to a cell."},
                                  {"hex", "Hex", "Six sides, in axial coordinates."}};
  if (const auto grid =
          set.listsNeighbors ? std::nullopt : ui_.choices(grids, set.grid.hex ? "hex" : "square", Ui::room())) {
    edit([&](TileSet& edited) {
      edited.grid.hex = *grid == "hex";
      for (tiles::Tile& tile : edited.tiles) {
        tile.borders.resize(edited.grid.sides(), std::string(tile.borders.back()));
        tile.heights.resize(edited.grid.sides());
        tile.rotations = std::min(tile.rotations, edited.grid.sides());
      }
    });
  }
  if (const auto size = numberRow(ui_, "Cell size", "Between the centres of neighbours.", set.grid.size, 0.1, 100, "m"))
    editTyped([&](TileSet& edited) { edited.grid.size = *size; });
  if (const auto height = numberRow(ui_, "Level height", "One level of elevation.", set.levelHeight, 0.01, 100, "m"))
    editTyped([&](TileSet& edited) { edited.levelHeight = *height; });
}

void SetEditor::drawBorders(const TileSet& set) {
  const auto add = [](TileSet& edited, const std::string& name) {
    edited.borders.push_back({name});
    edited.setFit(name, name, 1);
  };
  if (!drawChooser(
          "border", tiles::namesOf(set.borders), border_, add,
          [&](TileSet& edited, const std::string& name) { renameBorder(edited, border_, name); },
          [&](TileSet& edited) { renameBorder(edited, border_, ""); }))
    return;
  const tiles::Border& border = set.borders[border_];
  ImGui::PushID(border_);
  if (ui_.checkbox("Paths may enter", border.enter, "Whether a path may cross this border into its tile."))
    edit([&](TileSet& edited) { edited.borders[border_].enter = !border.enter; });
  if (ui_.checkbox("Paths may leave", border.leave, "Whether a path may cross it out of its tile."))
    edit([&](TileSet& edited) { edited.borders[border_].leave = !border.leave; });
  if (const auto slack = integerRow(ui_, "Slack", "How far it may lie above or below the border that it meets.",
                                    border.slack, 0, TileSet::highestLevel, "levels"))
    editTyped([&](TileSet& edited) { edited.borders[border_].slack = *slack; });
  ui_.muted("It fits these, each with a weight. A weight of 0 is used only when nothing else fits.", 0.88F);
  const float fieldWidth = ui_.px(64);
  for (const tiles::Border& other : set.borders) {
    const auto weight = set.fit(border.name, other.name);
    const float end = ImGui::GetCursorPosX() + Ui::room();
    ImGui::PushID(other.name.c_str());
    if (ui_.checkbox("Fits " + other.name, weight.has_value(),
                     other.name == border.name ? "A lopsided border must not fit itself." : ""))
      edit(
          [&](TileSet& edited) { edited.setFit(border.name, other.name, weight ? std::nullopt : std::optional(1.0)); });
    if (weight) {
      ImGui::SameLine();
      ImGui::SetCursorPos({end - fieldWidth, ImGui::GetCursorPosY() - (ui_.row() - ImGui::GetItemRectSize().y) / 2});
      if (const auto typed = numberField(ui_, "Weight with " + other.name, *weight, 0, 1e6, fieldWidth))
        editTyped([&](TileSet& edited) { edited.setFit(border.name, other.name, typed); });
    }
    ImGui::PopID();
  }
  ImGui::PopID();
}

void SetEditor::drawGroups(const TileSet& set) {
  const auto rename = [&](TileSet& edited, const std::string& to) {
    const std::string from = std::exchange(edited.groups[group_].name, to);
    for (tiles::Tile& tile : edited.tiles) std::replace(tile.groups.begin(), tile.groups.end(), from, to);
  };
  const auto remove = [&](TileSet& edited) {
    for (tiles::Tile& tile : edited.tiles) std::erase(tile.groups, edited.groups[group_].name);
    edited.groups.erase(edited.groups.begin() + group_);
  };
  if (!drawChooser(
          "group", tiles::namesOf(set.groups), group_,
          [](TileSet& edited, const std::string& name) { edited.groups.push_back({name}); }, rename, remove))
    return;
  const auto row = [&](const char* label, const char* help, double tiles::Group::*member, double least, double most,
                       const char* unit) {
    if (const auto value = numberRow(ui_, label, help, set.groups[group_].*member, least, most, unit))
      editTyped([&](TileSet& edited) { edited.groups[group_].*member = *value; });
  };
  constexpr double highest = TileSet::highestLevel;
  ImGui::PushID(group_);
  row("Size", "About how wide one patch of this biome is.", &tiles::Group::size, 1, 10'000, "cells");
  row("Frequency", "How often it wins over the other groups.", &tiles::Group::frequency, 0, 1000, "");
  row("Middle elevation", "Its average height.", &tiles::Group::middle, -highest, highest, "levels");
  row("Spread", "How far its height goes from the middle.", &tiles::Group::spread, 0, highest, "levels");
  row("Ruggedness", "From 0, long slopes, to 1, short steep ones.", &tiles::Group::ruggedness, 0, 1, "");
  ImGui::PopID();
}

} // namespace snapyard::web
