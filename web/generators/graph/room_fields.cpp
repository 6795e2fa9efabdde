#include "web/generators/graph/room_fields.hpp"

#include "core/generators/graph/drawing.hpp"
#include "web/generators/graph/editor.hpp"
#include "web/widgets/piece_fields.hpp"

namespace snapyard::web {
namespace {

/// True if one was picked.
bool drawSwatches(Ui& ui, std::optional<Rgb>& color) {
  constexpr std::array<std::pair<const char*, std::optional<Rgb>>, 7> swatches{{{"No colour", std::nullopt},
                                                                                {"Green", 0x8fc79a},
                                                                                {"Sand", 0xe6c98a},
                                                                                {"Amber", 0xf0b95c},
                                                                                {"Red", 0xe08a7e},
                                                                                {"Violet", 0xb9a0d9},
                                                                                {"Blue", 0x8fb8de}}};
  const float width = Ui::room() / swatches.size();
  bool picked = false;
  for (const auto& [name, value] : swatches) {
    if (value) ImGui::SameLine(0, 0);
    if (ui.area(name, {width, ui.row()})) {
      color = value;
      picked = true;
    }
    const ImVec2 at = GImGui->LastItemData.Rect.GetCenter();
    ImDrawList& page = *ImGui::GetWindowDrawList();
    page.AddCircleFilled(at, ui.px(10), opaque(value.value_or(ui.palette().hover)));
    if (!value)
      page.AddLine(at - ImVec2(ui.px(5), -ui.px(5)), at + ImVec2(ui.px(5), -ui.px(5)), opaque(ui.palette().muted),
                   1.5F);
    if (color == value) page.AddCircle(at, ui.px(13), opaque(ui.palette().accent), 0, ui.px(2));
    ui.tooltip(name);
  }
  return picked;
}

/// True if the edges changed.
bool drawNeighbors(Ui& ui, Notices& notices, const Draft& draft, graph::Design& next, const std::string& id) {
  Names now;
  for (const graph::Edge& edge : next.edges)
    if (edge.a == id || edge.b == id) now.push_back(edge.a == id ? edge.b : edge.a);
  const auto typed = labelledField(ui, "Joined to", join(now, ", "), "The ids of its neighbours, with commas between.");
  if (!typed || !typed->finished) return false;
  Names wanted;
  for (const std::string& part : split(typed->text, ',')) {
    const std::string other(trim(part));
    if (other.empty()) continue;
    if (!draft.find(other) || other == id) {
      notices.refuse("There is no other room " + inQuotes(other) + ".");
      return false;
    }
    wanted.push_back(other);
  }
  for (const std::string& other : now)
    if (!contains(wanted, other)) unjoin(next, id, other);
  for (const std::string& other : wanted)
    if (!areJoined(next, id, other)) next.edges.push_back({id, other});
  return true;
}

/// True if one was ticked or cleared. The last one stays.
bool drawAllowedBlocks(Ui& ui, const std::vector<graph::Block>& blocks, Names& allowed) {
  if (!ui.fold("Blocks it may have", false)) return false;
  const auto isOn = [&](const graph::Block& block) {
    return allowed.empty() ? !block.corridor : contains(allowed, block.name);
  };
  Names ticked;
  bool changed = false;
  bool usual = true;
  for (const graph::Block& block : blocks) {
    ImGui::PushID(static_cast<int>(&block - blocks.data()));
    const bool toggled = ui.checkbox(block.name, isOn(block));
    ImGui::PopID();
    if (isOn(block) != toggled) ticked.push_back(block.name);
    usual = usual && (isOn(block) != toggled) != block.corridor;
    changed = changed || toggled;
  }
  if (!changed || ticked.empty()) return false;
  allowed = usual ? Names() : ticked;
  return true;
}

/// True if one was ticked or cleared. With none ticked, the room's tags decide.
bool drawAllowedPieces(Ui& ui, const Kit& kit, Names& allowed) {
  if (!ui.fold("Pieces it may be", false)) return false;
  bool changed = false;
  for (const Piece& piece : kit.pieces) {
    if (piece.role != Role::Structure || !ui.checkbox(piece.name, contains(allowed, piece.name))) continue;
    if (std::erase(allowed, piece.name) == 0) allowed.push_back(piece.name);
    changed = true;
  }
  return changed;
}

} // namespace

std::optional<std::size_t> drawRoomStepper(Ui& ui, Draft& draft) {
  if (!draft.isDrawable()) return std::nullopt;
  const std::vector<graph::Node>& nodes = draft.design().nodes;
  const std::optional<std::size_t> index = draft.find(draft.selected);
  const std::string caption =
      index ? "Room " + draft.selected
            : counted(std::ssize(nodes), "room") + ", " + counted(std::ssize(draft.design().edges), "edge");
  if (const int step = stepper(ui, caption, "Previous room", "Next room"); step != 0)
    draft.selected = nodes[index ? (*index + nodes.size() + step) % nodes.size() : 0].id;
  return index;
}

void drawRoomFields(Ui& ui, Notices& notices, Draft& draft, const Kit& kit) {
  const std::optional<std::size_t> index = drawRoomStepper(ui, draft);
  const std::vector<graph::Node>& nodes = draft.design().nodes;
  if (!index) return;

  graph::Design next = draft.design();
  graph::Node& node = next.nodes[*index];
  const std::string id = node.id;
  ImGui::PushID(id.c_str());
  if (const auto typed = labelledField(ui, "Label", node.label, "Shown on the room, and the name of its piece.")) {
    node.label = typed->text;
    draft.commit(next, ImGui::GetItemID());
  }
  bool changed = drawSwatches(ui, node.color);
  changed = drawNeighbors(ui, notices, draft, next, id) || changed;
  if (const int step = stepper(ui, "Floor " + std::to_string(node.floor), "Lower the room", "Raise the room");
      step != 0) {
    node.floor += step;
    changed = true;
  }
  if (const auto tags = namesRow(ui, "Tags", node.tags,
                                 "With a kit, the room takes a piece that has all of these. They reach the export.")) {
    node.tags = *tags;
    changed = true;
  }
  changed = (kit.pieces.empty() ? drawAllowedBlocks(ui, next.blocks, node.blocks)
                                : drawAllowedPieces(ui, kit, node.pieces)) ||
            changed;
  const float width = Ui::column(2);
  if (ui.button("Add a neighbour", {.icon = icon::plus,
                                    .caption = "Neighbour",
                                    .tooltip = "Add a room that is joined to this one",
                                    .width = width})) {
    const Vec3 aside = Turn::ofDegrees(137.5 * static_cast<double>(nodes.size())).forward() * graph::drawnEdge;
    draft.selected =
        addRoom(next, Canvas::snapped(node.at.value_or(Vec2(0)) + Vec2(aside.x, aside.z), 0.5), node.floor);
    next.edges.push_back({id, draft.selected});
    changed = true;
  }
  ImGui::SameLine();
  if (ui.button("Remove the room",
                {.icon = icon::trash2, .caption = "Remove", .width = width, .disabled = nodes.size() == 1})) {
    removeRoom(next, id);
    changed = true;
  }
  ImGui::PopID();
  if (changed) draft.commit(next);
}

} // namespace snapyard::web
