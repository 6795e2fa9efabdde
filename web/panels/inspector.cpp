#include "web/panels/commands.hpp"
#include "web/panels/panels.hpp"
#include "web/view/scene_colors.hpp"

namespace snapyard::web {
namespace {

void drawConnectors(Screen& screen, const Map& map, std::uint32_t piece) {
  Ui& ui = screen.ui;
  const std::vector<Connector>& connectors = map.pieceAt(piece).connectors;
  std::vector<std::optional<std::uint32_t>> partners(connectors.size());
  for (const Join& join : map.joins) {
    if (join.a.piece == piece) partners[join.a.connector] = join.b.piece;
    if (join.b.piece == piece) partners[join.b.connector] = join.a.piece;
  }
  for (std::size_t index = 0; index < connectors.size(); ++index) {
    const Connector& connector = connectors[index];
    const ImVec2 dot = ImGui::GetCursorScreenPos() + ImVec2(ui.px(6), ui.theme().fontSize() / 2);
    ImGui::GetWindowDrawList()->AddCircleFilled(dot, ui.px(5), opaque(colors::ofConnector(connector.color)));
    ImGui::GetWindowDrawList()->AddCircle(dot, ui.px(5), opaque(ui.palette().muted));
    const auto partner = partners[index];
    ImGui::Indent(ui.px(18));
    ui.fact(connector.reserved.empty()
                ? counted(connector.pins, "pin") + ", " + std::string(connectorColorNames[connector.color])
                : "For " + connector.reserved,
            partner ? map.pieceAt(*partner).name + " #" + std::to_string(*partner + 1) : "free",
            "Connector " + std::to_string(index + 1) + ", heading " + fixed(connector.heading, 0) + "° on the piece");
    ImGui::Unindent(ui.px(18));
  }
}

} // namespace

void drawInspector(Screen& screen, std::uint32_t piece) {
  Ui& ui = screen.ui;
  Workspace& workspace = screen.workspace;
  const Map& map = workspace.feed().generated()->map;
  const Pose& pose = map.pieces[piece].pose;
  ui.labelBefore(map.pieceAt(piece).name + " #" + std::to_string(piece + 1), 3 * ui.row(), {.bold = true});
  for (const char* command : {"Previous piece", "Next piece"}) {
    commandButton(screen, command);
    ImGui::SameLine(0, 0);
  }
  if (ui.button("Deselect", {.icon = icon::x, .caption = "", .quiet = true})) workspace.selection.reset();
  ui.fact("Position",
          fixed(pose.position.x, 1) + ", " + fixed(pose.position.y, 1) + ", " + fixed(pose.position.z, 1) + " m");
  ui.fact("Yaw", fixed(pose.yaw, 0) + "°");
  drawConnectors(screen, map, piece);
  if (screen.ownMap()) screen.view().drawInspector(screen, piece);
  if (ui.button("Why is this here?",
                {.icon = icon::lightbulb, .tooltip = "Go to the step that placed it", .width = Ui::room()})) {
    workspace.timeline.goTo(workspace.timeline.stepThatPlaced(piece));
    screen.tab = "steps";
  }
}

} // namespace snapyard::web
