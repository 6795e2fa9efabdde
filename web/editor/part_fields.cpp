#include "web/editor/part_fields.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/kit/kit_json.hpp"
#include "web/editor/shown_while_fields.hpp"
#include "web/view/scene_colors.hpp"
#include "web/widgets/commands.hpp"
#include "web/widgets/number_fields.hpp"
#include "web/widgets/parameter_controls.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

constexpr double furthest = 10'000;
constexpr std::array<Rgb, 10> shapeColors{0xe3dac8, Shape::plainColor, 0x9a8f80, 0x7f95a8, 0xb08455,
                                          0xc8714f, 0xe0a44a,          0x9db676, 0x4b8b8f, 0x7cbbd0};

class PartFields {
public:
  PartFields(Ui& ui, PieceEditor& editor, Part part) : ui_(ui), editor_(editor), part_(part), piece_(*editor.piece()) {}

  void draw() {
    const Pose pose = poseOf(piece_, part_);
    vectorRow("Position", pose.position, -furthest, [&](Piece& piece, int axis, double value) {
      Pose moved = pose;
      moved.position[axis] = value;
      setPose(piece, part_, moved);
    });
    const bool isConnector = part_.kind == Part::Kind::Connector;
    if (!isConnector)
      vectorRow("Size", extentOf(piece_, part_).size(), 0.001,
                [&](Piece& piece, int axis, double value) { stretch(piece, part_, axis, value, 0); });
    numberRow(isConnector ? "Heading" : "Yaw", pose.yaw, -360, 360, "°", [&](Piece& piece, double yaw) {
      setPose(piece, part_, {pose.position, yaw});
    });
    if (isConnector) drawConnector(piece_.connectors[part_.index]);
    if (part_.kind == Part::Kind::Zone) drawZone(piece_.zones[part_.index]);
    if (part_.kind != Part::Kind::Shape) return;
    drawShape(piece_.shapes[part_.index]);
    drawShownWhile(ui_, editor_, piece_, part_.index);
  }

private:
  /// The gesture is the control that was just drawn.
  void edit(const std::function<void(Piece&)>& change) { editor_.editPiece(change, ImGui::GetItemID()); }

  void vectorRow(const std::string& label, const Vec3& vector, double least,
                 const std::function<void(Piece&, int, double)>& change) {
    web::vectorRow(ui_, label, vector, least,
                   [&](int axis, double value) { edit([&](Piece& piece) { change(piece, axis, value); }); });
  }

  void numberRow(const std::string& label, double number, double least, double most, const char* unit,
                 const std::function<void(Piece&, double)>& change) {
    const float width = Ui::column(3);
    ui_.labelBefore(label, width);
    if (const auto value = numberField(ui_, label, number, least, most, width, unit))
      edit([&](Piece& piece) { change(piece, *value); });
  }

  void integerRow(const std::string& label, int number, int least, int most,
                  const std::function<void(Piece&, int)>& change) {
    const float width = Ui::column(3);
    ui_.labelBefore(label, width);
    if (const auto value = integerField(ui_, label, number, least, most, width))
      edit([&](Piece& piece) { change(piece, *value); });
  }

  bool swatch(const std::string& label, Rgb color, bool chosen, float side) {
    const bool pressed = ui_.area(label, {side, side});
    const ImVec2 center = GImGui->LastItemData.Rect.GetCenter();
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddCircleFilled(center, side * 0.36F, opaque(color));
    canvas.AddCircle(center, side * (chosen ? 0.47F : 0.36F),
                     chosen ? opaque(ui_.palette().accent) : opaque(ui_.palette().muted, 110), 0,
                     ui_.px(chosen ? 2 : 1));
    ui_.tooltip(label);
    return pressed;
  }

  void drawConnector(const Connector& connector) {
    const auto own = [&](Piece& piece) -> Connector& { return piece.connectors[part_.index]; };
    const auto facing =
        ui_.choices({{"sideways", "Sideways", "A doorway, which faces along its heading."},
                     {"up", "Up", "A hatch above. It joins one that faces down, and their headings agree."},
                     {"down", "Down", "A hatch below. It joins one that faces up, and their headings agree."}},
                    std::string(facingNames[static_cast<std::size_t>(connector.facing)]), Ui::room());
    if (facing)
      editor_.editPiece([&](Piece& piece) {
        own(piece).facing =
            static_cast<Facing>(std::find(facingNames.begin(), facingNames.end(), *facing) - facingNames.begin());
      });
    integerRow("Pins", connector.pins, 0, 1000, [&](Piece& piece, int pins) { own(piece).pins = pins; });
    ui_.muted("Colour: " + std::string(connectorColorNames[connector.color]), 0.88F);
    const float side = std::floor(Ui::room() / static_cast<float>(connectorColorNames.size()));
    for (std::size_t color = 0; color < connectorColorNames.size(); ++color) {
      const auto index = static_cast<std::uint8_t>(color);
      if (color > 0) ImGui::SameLine(0, 0);
      if (swatch(std::string(connectorColorNames[color]), colors::ofConnector(index), index == connector.color, side))
        edit([&](Piece& piece) { own(piece).color = index; });
    }
    ui_.labelBefore("Reserved for", Ui::column(2));
    if (const auto typed = ui_.textField("Reserved for", connector.reserved, Ui::room()))
      edit([&](Piece& piece) { own(piece).reserved = trim(typed->text); });
    ui_.tooltip("With a name here, only a later pass on that name uses the connector.");
    drawTestFit();
  }

  void drawZone(const Zone& zone) {
    const auto picked = ui_.choices({{"excluded", "Excluded", "The piece's floor in this box is not walkable."},
                                     {"walkable", "Walkable", "Only the piece's floor in such boxes is walkable."}},
                                    zone.walkable ? "walkable" : "excluded", Ui::room());
    if (picked) editor_.editPiece([&](Piece& piece) { piece.zones[part_.index].walkable = *picked == "walkable"; });
  }

  void drawTestFit() {
    std::vector<Socket> all;
    for (std::uint32_t kind = 0; kind < editor_.kit().pieces.size(); ++kind)
      for (std::uint32_t connector = 0; connector < editor_.kit().pieces[kind].connectors.size(); ++connector)
        all.push_back({kind, connector});
    const auto fitted = editor_.fitted();
    if (ui_.button("Test-fit", {.icon = icon::plug,
                                .tooltip = "Join any connector of the kit to this one",
                                .width = Ui::room(),
                                .on = fitted.has_value()}))
      editor_.fit(fitted ? std::nullopt : std::optional(all.front()));
    if (!fitted || !editor_.fitted()) return;
    const auto at = static_cast<std::size_t>(std::find(all.begin(), all.end(), *fitted) - all.begin());
    ui_.labelBefore(editor_.kit().pieces[fitted->piece].name + ", connector " + std::to_string(fitted->connector + 1),
                    2 * ui_.row());
    if (ui_.button("Fit the previous connector", {.icon = icon::chevronLeft, .caption = "", .quiet = true}))
      editor_.fit(all[(at + all.size() - 1) % all.size()]);
    ImGui::SameLine(0, 0);
    if (ui_.button("Fit the next connector", {.icon = icon::chevronRight, .caption = "", .quiet = true}))
      editor_.fit(all[(at + 1) % all.size()]);
    const FitVerdict verdict = editor_.hooks().judgeFit(editor_.workbenchMap());
    ui_.message(verdict.good ? icon::circleCheck : icon::triangleAlert,
                verdict.good ? ui_.palette().good : ui_.palette().bad, verdict.text);
  }

  Shape& ownShape(Piece& piece) const { return piece.shapes[part_.index]; }

  void drawShape(const Shape& shape) {
    const auto setSegments = [&](Piece& piece, int count) { ownShape(piece).segments = count; };
    if (shape.type == ShapeType::Stairs) integerRow("Step count", shape.segments, 1, 256, setSegments);
    if (shape.type == ShapeType::Cylinder) integerRow("Sides", shape.segments, 3, 256, setSegments);
    if (shape.type == ShapeType::Box || shape.type == ShapeType::Cylinder)
      numberRow("Taper", shape.taper * 100, 0, 100, "%",
                [&](Piece& piece, double taper) { ownShape(piece).taper = tidy(taper / 100); });
    if (shape.type == ShapeType::Mesh) return drawNodes(shape);
    drawColor(shape.color);
    if (shape.type == ShapeType::Polygon && ui_.fold("Corners", false)) drawCorners(shape.outline);
  }

  void drawColor(Rgb current) {
    ui_.labelBefore("Colour", Ui::column(3));
    if (const auto typed = ui_.textField("Colour", rgbText(current), Ui::room())) {
      try {
        const Json text = typed->text;
        const Rgb color = readRgb(Field(text, "Colour"));
        edit([&](Piece& piece) { ownShape(piece).color = color; });
      } catch (const InputError& error) {
        ui_.refuse("Colour", error.what());
      }
    }
    const float side = std::floor(Ui::room() / static_cast<float>(shapeColors.size()));
    for (const Rgb color : shapeColors) {
      if (color != shapeColors.front()) ImGui::SameLine(0, 0);
      if (swatch(rgbText(color), color, color == current, side))
        edit([&](Piece& piece) { ownShape(piece).color = color; });
    }
  }

  void drawCorners(const Polygon& outline) {
    const float width = (Ui::room() - 2 * ui_.row()) / 2 - ImGui::GetStyle().ItemSpacing.x;
    for (std::size_t corner = 0; corner < outline.size(); ++corner) {
      const std::string name = "corner " + std::to_string(corner + 1);
      const auto at = static_cast<std::ptrdiff_t>(corner);
      for (const int axis : {0, 1}) {
        const std::string letter = axis == 0 ? "x" : "z";
        if (const auto value = numberField(ui_, capitalised(name) + " " + letter, outline[corner][axis], -furthest,
                                           furthest, width, letter))
          edit([&](Piece& piece) { ownShape(piece).outline[corner][axis] = *value; });
        ImGui::SameLine();
      }
      if (ui_.button("Add a corner after " + name, {.icon = icon::plus, .caption = "", .quiet = true}))
        edit([&](Piece& piece) {
          Polygon& corners = ownShape(piece).outline;
          corners.insert(corners.begin() + at + 1, (outline[corner] + outline[(corner + 1) % outline.size()]) * 0.5);
        });
      ImGui::SameLine(0, 0);
      if (ui_.button("Remove " + name,
                     {.icon = icon::x, .caption = "", .quiet = true, .disabled = outline.size() <= 3}))
        edit([&](Piece& piece) { ownShape(piece).outline.erase(ownShape(piece).outline.begin() + at); });
    }
  }

  void drawNodes(const Shape& shape) {
    if (shape.asset->nodes.size() < 2) return;
    ui_.muted("Parts of the mesh that are shown", 0.88F);
    for (const MeshNode& node : shape.asset->nodes) {
      const bool hidden = contains(shape.hidden, node.name);
      ImGui::PushID(&node);
      ImGui::SetCursorPosX(ImGui::GetCursorPosX() + ui_.px(12) * static_cast<float>(std::min(node.span.depth, 6U)));
      const std::uint32_t triangles = node.span.end - node.span.first;
      if (ui_.checkbox(node.name, !hidden, triangles > 0 ? counted(triangles, "triangle") : "A marker or a light"))
        edit([&](Piece& piece) {
          if (std::erase(ownShape(piece).hidden, node.name) == 0) ownShape(piece).hidden.push_back(node.name);
        });
      ImGui::PopID();
    }
  }

  Ui& ui_;
  PieceEditor& editor_;
  Part part_;
  /// A copy, because an edit replaces the kit while its fields are being drawn.
  const Piece piece_;
};

} // namespace

void drawPartFields(Ui& ui, const Commands& commands, PieceEditor& editor, Part part) {
  // A field that is left for another part's must not hand its text to that part.
  ImGui::PushID((std::to_string(editor.pieceIndex()) + labelOf(*editor.piece(), part)).c_str());
  ui.labelBefore(labelOf(*editor.piece(), part), 3 * ui.row(), {.bold = true});
  for (const char* command : {"Duplicate the part", "Delete the part", "Back to the piece"}) {
    commands.button(command);
    ImGui::SameLine(0, 0);
  }
  ImGui::NewLine();
  if (editor.part() == part) PartFields(ui, editor, part).draw();
  ImGui::PopID();
}

} // namespace snapyard::web
