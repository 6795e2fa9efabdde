#include "web/editor/shown_while_fields.hpp"

#include "web/widgets/number_fields.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

/// The connector nearest to the shape is most likely the one that it closes or frames.
std::uint32_t nearestConnector(const Piece& piece, const Shape& shape) {
  const auto nearest =
      std::min_element(piece.connectors.begin(), piece.connectors.end(), [&](const auto& a, const auto& b) {
        return glm::distance(a.position, shape.frame.center) < glm::distance(b.position, shape.frame.center);
      });
  return static_cast<std::uint32_t>(nearest - piece.connectors.begin());
}

/// Gives the node that is stepped to. The empty name is the whole shape.
std::optional<std::string> stepThroughNodes(Ui& ui, const Shape& shape, const std::string& current,
                                            const std::string& rule) {
  Names names{""};
  for (std::size_t node = 0; shape.asset && node < shape.asset->nodes.size(); ++node)
    names.push_back(shape.asset->nodes[node].name);
  const auto at = static_cast<std::size_t>(std::find(names.begin(), names.end(), current) - names.begin());
  ui.labelBefore(current.empty() ? "The whole shape" : current, (shape.asset ? 3.0F : 1.0F) * ui.row());
  if (!shape.asset) return std::nullopt;
  const bool back = ui.button("Previous node for " + rule, {.icon = icon::chevronLeft, .caption = "", .quiet = true});
  ImGui::SameLine(0, 0);
  const bool on = ui.button("Next node for " + rule, {.icon = icon::chevronRight, .caption = "", .quiet = true});
  ImGui::SameLine(0, 0);
  return back || on ? std::optional(names[(at + (on ? 1 : names.size() - 1)) % names.size()]) : std::nullopt;
}

} // namespace

void drawShownWhile(Ui& ui, PieceEditor& editor, const Piece& piece, std::size_t shape) {
  if (piece.connectors.empty()) return;
  const Shape& own = piece.shapes[shape];
  const auto edit = [&](const std::function<void(std::vector<ShownWhile>&)>& change) {
    editor.editPiece([&](Piece& edited) { change(edited.shapes[shape].shownWhile); });
  };
  for (std::size_t index = 0; index < own.shownWhile.size(); ++index) {
    const ShownWhile& rule = own.shownWhile[index];
    const std::string name = "rule " + std::to_string(index + 1);
    ImGui::PushID(static_cast<int>(index));
    ImGui::Separator();
    if (const auto node = stepThroughNodes(ui, own, rule.node, name))
      edit([&](auto& rules) { rules[index].node = *node; });
    if (ui.button("Remove " + name, {.icon = icon::x, .caption = "", .quiet = true})) {
      edit([&](auto& rules) { rules.erase(rules.begin() + static_cast<std::ptrdiff_t>(index)); });
      return ImGui::PopID();
    }
    ui.labelBefore("Only while connector", Ui::column(3));
    if (const auto number = integerField(ui, "Connector of " + name, static_cast<int>(rule.connector) + 1, 1,
                                         static_cast<int>(piece.connectors.size()), Ui::room()))
      edit([&](auto& rules) { rules[index].connector = static_cast<std::uint32_t>(*number - 1); });
    if (const auto state = ui.choices(
            {{"joined", "Is joined", "As for a door frame."},
             {"free", "Is free",
              "As for the wall that closes a doorway. The editor shows pieces joined, so it is seen in the map."}},
            rule.joined ? "joined" : "free", Ui::room()))
      edit([&](auto& rules) { rules[index].joined = *state == "joined"; });
    ImGui::PopID();
  }
  if (ui.button("Show by a join",
                {.icon = icon::plus,
                 .tooltip =
                     "Show the shape, or a part of its mesh, only while a connector is joined or only while it is free",
                 .width = Ui::room()}))
    edit([&](auto& rules) { rules.push_back({nearestConnector(piece, own)}); });
}

} // namespace snapyard::web
