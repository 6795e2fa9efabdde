#include "web/panels/inspector.hpp"

#include "web/view/scene_colors.hpp"
#include "web/widgets/commands.hpp"

namespace snapyard::web {

void Inspector::drawConnectors(const Map& map, std::uint32_t piece) {
  const std::vector<Connector>& connectors = map.pieceAt(piece).connectors;
  std::vector<std::optional<std::uint32_t>> partners(connectors.size());
  for (const Join& join : map.joins) {
    if (join.a.piece == piece) partners[join.a.connector] = join.b.piece;
    if (join.b.piece == piece) partners[join.b.connector] = join.a.piece;
  }
  for (std::size_t index = 0; index < connectors.size(); ++index) {
    const Connector& connector = connectors[index];
    const ImVec2 dot = ImGui::GetCursorScreenPos() + ImVec2(ui_.px(6), ui_.theme().fontSize() / 2);
    ImGui::GetWindowDrawList()->AddCircleFilled(dot, ui_.px(5), opaque(colors::ofConnector(connector.color)));
    ImGui::GetWindowDrawList()->AddCircle(dot, ui_.px(5), opaque(ui_.palette().muted));
    const auto partner = partners[index];
    ImGui::Indent(ui_.px(18));
    ui_.fact(connector.reserved.empty()
                 ? counted(connector.pins, "pin") + ", " + std::string(connectorColorNames[connector.color])
                 : "For " + connector.reserved,
             partner ? map.pieceAt(*partner).name + " #" + std::to_string(*partner + 1) : "free",
             "Connector " + std::to_string(index + 1) + ", heading " + fixed(connector.heading, 0) + "° on the piece");
    ImGui::Unindent(ui_.px(18));
  }
}

void Inspector::draw(std::uint32_t piece) {
  const Map& map = maps_.feed().generated()->map;
  const Pose& pose = map.pieces[piece].pose;
  ui_.labelBefore(map.pieceAt(piece).name + " #" + std::to_string(piece + 1), 3 * ui_.row(), {.bold = true});
  for (const char* command : {"Previous piece", "Next piece"}) {
    commands_.button(command);
    ImGui::SameLine(0, 0);
  }
  if (ui_.button("Deselect", {.icon = icon::x, .caption = "", .quiet = true})) selection_.clear();
  ui_.fact("Position",
           fixed(pose.position.x, 1) + ", " + fixed(pose.position.y, 1) + ", " + fixed(pose.position.z, 1) + " m");
  ui_.fact("Yaw", fixed(pose.yaw, 0) + "°");
  drawConnectors(map, piece);
  if (maps_.ownMap()) views_.current().drawInspector(piece);
  if (ui_.button("Why is this here?",
                 {.icon = icon::lightbulb, .tooltip = "Go to the step that placed it", .width = Ui::room()})) {
    timeline_.goTo(timeline_.stepThatPlaced(piece));
    panels_.tab = "steps";
  }
}

} // namespace snapyard::web
