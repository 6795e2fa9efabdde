#include "web/generators/tiles/cell_tools.hpp"

#include "web/generators/tiles/set_editor.hpp"
#include "web/view/marker_meshes.hpp"
#include "web/view/scene_colors.hpp"
#include "web/widgets/painter.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::web {
namespace {

using tiles::Cell;
using tiles::Details;
using tiles::Pin;

/// With more pins than this, they have their marks but no tags.
constexpr std::size_t mostTags = 24;
/// In cells. Near the horizon, the pointer passes over more than this in one frame without meaning them.
constexpr int longestStroke = 256;

std::string nameOf(const Pin& pin) {
  return !pin.tile.empty()    ? pin.tile
         : !pin.group.empty() ? "Group: " + pin.group
                              : "Level " + std::to_string(pin.elevation.value_or(0));
}

} // namespace

std::string pathText(const Details& details) {
  const tiles::Path& path = details.path;
  const std::string searched = "A* expanded " + counted(path.steps, "cell") + ".";
  if (!path.cells.empty())
    return "The path has " + counted(std::ssize(path.cells), "cell") + " and costs " + shortDecimal(path.cost, 1) +
           ". " + searched;
  return (path.gaveUp ? "No path was found within the search limit. " : "There is no path. ") + searched;
}

void CellTools::drawOptions() {
  if (tool == Tool::Pins) return drawBrush();
  const auto map = maps_.ownMap();
  const bool known = map && Details::of(map->map).hasPath;
  ui_.text(held_   ? "Pick where it ends."
           : known ? pathText(Details::of(map->map))
                   : "Pick the cell where the path starts.",
           {.size = 0.94F});
  // With no map too, for the path may be the reason that there is none.
  if (tileDocument_.options().path && ui_.button("Remove the path", {.icon = icon::x, .width = Ui::room()}))
    tileDocument_.setPath(std::nullopt);
}

void CellTools::drawBrush() {
  const auto set = tileDocument_.tilesInUse();
  const std::vector<Choice> modes{{"paint", "Paint", "Click or drag over cells to pin them."},
                                  {"erase", "Erase", "Click or drag over pins to remove them."},
                                  {"move", "Move", "Drag a pin to another cell."}};
  mode_ = ui_.choices(modes, mode_, Ui::room() - ui_.row() - ImGui::GetStyle().ItemSpacing.x).value_or(mode_);
  ImGui::SameLine();
  if (ui_.button("Remove all pins", {.icon = icon::trash2, .caption = "", .disabled = tileDocument_.pins()->empty()}))
    tileDocument_.setPins({});

  std::vector<Pin> brushes;
  for (const tiles::Tile& tile : set->tiles) brushes.push_back({.tile = tile.name});
  for (const tiles::Group& group : set->groups)
    if (set->hasTilesIn(group.name)) brushes.push_back({.group = group.name});
  Names names;
  for (const Pin& brush : brushes) names.push_back(nameOf(brush));
  if (mode_ != "paint" || brushes.empty()) return;
  if (!contains(names, nameOf(brush_))) brush_ = brushes[0];
  if (const auto picked = nameMenu(ui_, "Brush", nameOf(brush_), names, Ui::room() * 0.62F)) brush_ = brushes[*picked];
  const int turns =
      brush_.tile.empty() ? 1 : tiles::turnCount(*set, set->tiles[tiles::indexOf(set->tiles, brush_.tile)]);
  if (brush_.variant >= turns) brush_.variant.reset();
  const std::string turn = brush_.variant ? "Turn " + std::to_string(*brush_.variant) : "Any turn";
  ImGui::SameLine();
  if (ui_.button("Turn the brush",
                 {.icon = icon::rotateCcw, .caption = turn.c_str(), .width = Ui::room(), .disabled = turns == 1}))
    brush_.variant = brush_.variant == turns - 1 ? std::nullopt : std::optional(brush_.variant.value_or(-1) + 1);
}

Vec3 CellTools::placeOf(const Details& details, Cell cell) const {
  const tiles::Catalogue& catalogue = *details.catalogue;
  const tiles::Variant* layers = details.cells.rect.contains(cell) ? details.cells.at(cell)
                                 : details.endless                 ? world_.at(cell)
                                                                   : nullptr;
  // For one frame, the stream may still hold another set's cells.
  const int level =
      layers != nullptr && layers[0] < catalogue.count() ? catalogue.variants[layers[0]].elevation : catalogue.lowest;
  return catalogue.set.grid.centerOf(cell) + Vec3(0, level * catalogue.set.levelHeight, 0);
}

/// Goes down through the levels until the ray is in a cell that reaches so high.
std::optional<Cell> CellTools::cellUnder(const Pane& pane, ImVec2 point) const {
  const auto map = maps_.ownMap();
  const Ray ray = pane.rayThrough(rig_.camera(), point);
  if (!map || ray.direction.y > -1e-3) return std::nullopt;
  const Details& details = Details::of(map->map);
  const tiles::TileSet& set = details.catalogue->set;
  for (int level = details.catalogue->highest;; --level) {
    const double height = level * set.levelHeight;
    const Cell cell = set.grid.cellAt(ray.origin + ray.direction * ((height - ray.origin.y) / ray.direction.y));
    if (placeOf(details, cell).y >= height) return cell;
  }
}

void CellTools::handleDrag(const ImRect& stage) {
  const ImGuiIO& input = ImGui::GetIO();
  if (input.MouseClicked[0]) {
    dragging_ = !input.KeyShift && ImGui::IsWindowHovered() && GImGui->OpenPopupStack.Size == 0 &&
                stage.Contains(input.MousePos);
    lastPainted_.reset();
  }
  dragging_ = dragging_ && tool == Tool::Pins && (input.MouseDown[0] || input.MouseReleased[0]);
  if (!dragging_) return;
  ImGui::SetCursorScreenPos({0, 0});
  ImGui::InvisibleButton("paint", ImMax(input.DisplaySize, {1, 1}));
  // Also as the button is let go, for a flick can end in the frame in which it last moved.
  const auto cell = ImGui::IsMousePosValid() ? cellUnder(scenes_.main().pane, input.MousePos) : std::nullopt;
  if (input.MouseClicked[0]) held_.reset();
  if (cell && cell != lastPainted_) apply(strokeTo(*cell), ImGui::GetItemID());
  lastPainted_ = cell;
  if (!input.MouseDown[0]) held_.reset();
}

/// The cells that the pointer has crossed since the last frame, which end with this one.
std::vector<Cell> CellTools::strokeTo(Cell cell) const {
  const tiles::Grid grid = tileDocument_.set()->grid;
  if (!lastPainted_ || grid.distance(*lastPainted_, cell) > longestStroke) return {cell};
  std::vector<Cell> stroke;
  for (Cell at = *lastPainted_; at != cell;) stroke.push_back(at = grid.stepAlong(*lastPainted_, cell, at));
  return stroke;
}

/// A pin is picked up where there is one, and never put down on another.
void CellTools::movePin(Cell cell, Document::Gesture gesture) {
  std::vector<Pin> pins = *tileDocument_.pins();
  if (std::any_of(pins.begin(), pins.end(), [&](const Pin& pin) { return pin.at == cell; })) {
    held_ = held_.value_or(cell);
    return;
  }
  for (Pin& pin : pins)
    if (pin.at == held_) pin.at = cell;
  if (held_) held_ = gesture == Document::noGesture ? std::nullopt : std::optional(cell);
  tileDocument_.setPins(pins, gesture);
}

void CellTools::apply(const std::vector<Cell>& stroke, Document::Gesture gesture) {
  if (mode_ == "move") return movePin(stroke.back(), gesture);
  std::vector<Pin> pins = *tileDocument_.pins();
  const auto set = tileDocument_.tilesInUse();
  const auto layerOf = [&](const Pin& pin) {
    const auto index = static_cast<std::size_t>(tiles::indexOf(set->tiles, pin.tile));
    return index < set->tiles.size() ? set->tiles[index].layer : 0;
  };
  const std::set<Cell> crossed(stroke.begin(), stroke.end());
  std::erase_if(pins, [&](const Pin& pin) {
    return crossed.contains(pin.at) && (mode_ == "erase" || layerOf(pin) == layerOf(brush_));
  });
  for (const Cell cell : stroke)
    if (mode_ == "paint" && !set->tiles.empty()) pins.emplace_back(brush_).at = cell;
  tileDocument_.setPins(pins, gesture);
}

bool CellTools::click(const Pane& pane, ImVec2 point) {
  const auto cell = tool != Tool::None ? cellUnder(pane, point) : std::nullopt;
  if (!cell) return tool != Tool::None;
  if (tool == Tool::Pins) {
    apply({*cell}, Document::noGesture);
  } else if (const auto from = std::exchange(held_, held_ ? std::nullopt : cell)) {
    tileDocument_.setPath(std::pair(*from, *cell));
  }
  return true;
}

std::shared_ptr<const Chunk> CellTools::marks() {
  const auto map = maps_.ownMap();
  const auto pins = tileDocument_.pins();
  const decltype(marksSource_) source{map, pins, world_.patchCount(), world_.loading()};
  if (std::exchange(marksSource_, source) == source) return marks_;
  const Details& details = Details::of(map->map);
  const auto size = static_cast<float>(details.catalogue->set.grid.size);
  Chunk chunk{map->bounds.empty() ? Vec3(0) : map->bounds.center(),
              {{.mesh = markers::cube(), .finish = Finish::Glass, .opacity = 0.4F},
               {.mesh = markers::cross(), .finish = Finish::Marker}}};
  const auto mark = [&](Cell cell, bool bad) {
    const glm::vec3 place = placeOf(details, cell) - chunk.origin;
    const std::uint32_t tint = tinted(bad ? colors::stray : colors::walker);
    chunk.batches[0].instances.push_back(
        {.position = place, .scale = glm::vec3(0.9F, 0.3F, 0.9F) * size, .tint = tint});
    if (bad)
      chunk.batches[1].instances.push_back(
          {.position = place + glm::vec3(0, 0.2F * size, 0), .scale = glm::vec3(0.3F * size), .tint = tint});
  };
  const std::set<Cell> failed(details.failedPins.begin(), details.failedPins.end());
  for (const Cell cell : details.conflicts) mark(cell, true);
  for (const Pin& pin : *pins) mark(pin.at, failed.contains(pin.at));
  return marks_ = std::make_shared<const Chunk>(std::move(chunk));
}

void CellTools::annotate(const Pane& pane) {
  const Details& details = Details::of(maps_.ownMap()->map);
  const tiles::TileSet& set = details.catalogue->set;
  Painter painter(ui_, rig_.camera(), pane);
  std::vector<Vec3> line;
  for (const Cell cell : details.path.cells)
    line.push_back(set.grid.centerOf(cell) + Vec3(0, details.pathLevels[line.size()] * set.levelHeight + 0.3, 0));
  painter.path(line, colors::walker, 3);
  if (const auto query = tiles::PathQuery::of(tiles::Options::of(maps_.ownMap()->input.settings))) {
    painter.label(line.empty() ? placeOf(details, query->from) : line.front(), "start", colors::walker);
    painter.label(line.empty() ? placeOf(details, query->to) : line.back(),
                  line.empty() ? "no path" : counted(std::ssize(line), "cell"),
                  line.empty() ? colors::stray : colors::walker);
  }
  if (held_ && tool == Tool::Path) painter.label(placeOf(details, *held_), "new start", colors::walker);
  if (tool == Tool::None) held_.reset();
  const auto pins = tileDocument_.pins();
  for (std::size_t index = 0; index < pins->size() && pins->size() <= mostTags; ++index) {
    const Pin& pin = (*pins)[index];
    const bool failed = std::count(details.failedPins.begin(), details.failedPins.end(), pin.at) > 0;
    if (failed || pins->size() <= mostTags / 4)
      painter.label(placeOf(details, pin.at), std::string(icon::pin) + " " + nameOf(pin),
                    failed ? colors::stray : colors::walker);
  }
}

} // namespace snapyard::web
