#include "web/editor/editor_tools.hpp"

#include "web/widgets/commands.hpp"

#include <set>

namespace snapyard::web {
namespace {

/// With its icon and caption if both fit, else with the caption, else with the icon.
ButtonStyle fitted(const Ui& ui, ButtonStyle style) {
  if (style.width < ui.px(62)) {
    style.caption = "";
  } else if (style.width < ui.px(96)) {
    style.icon = "";
  }
  return style;
}

} // namespace

void EditorTools::drawMeshMenu(bool opening) {
  if (!ui_.beginMenu("meshes", opening)) return;
  const std::shared_ptr<const Kit> kit = document_.recipe().input.kit;
  std::set<std::string> listed;
  for (const Piece& piece : kit->pieces) {
    for (const Shape& shape : piece.shapes) {
      if (!shape.asset || !listed.insert(shape.asset->hash).second) continue;
      const bool named = piece.shapes.size() > 1 && !shape.asset->nodes.empty();
      ImGui::PushID(shape.asset.get());
      if (ui_.menuItem("Add " + (named ? shape.asset->nodes[0].name : piece.name), icon::fileBox))
        editor_.addShape({.type = ShapeType::Mesh, .asset = shape.asset, .hidden = shape.hidden});
      ImGui::PopID();
    }
  }
  commands_.menuItem("Open files");
  ui_.endMenu();
}

void EditorTools::drawAddRow() {
  struct Entry {
    const char* name;
    const char* picture;
  };
  // The shapes are in the order of `ShapeType`.
  constexpr std::array<Entry, 7> entries{{{"Box", icon::box},
                                          {"Ramp", icon::triangleRight},
                                          {"Stairs", icon::chartNoAxesColumnIncreasing},
                                          {"Cylinder", icon::cylinder},
                                          {"Polygon", icon::pentagon},
                                          {"Mesh", icon::fileBox},
                                          {"Collider", icon::squareDashed}}};
  const float width = Ui::column(entries.size());
  for (std::size_t index = 0; index < entries.size(); ++index) {
    const auto [name, picture] = entries[index];
    if (index > 0) ImGui::SameLine();
    const bool pressed = ui_.button(std::string("Add ") + lowerCase(name),
                                    fitted(ui_, {.icon = picture,
                                                 .caption = name,
                                                 .tooltip = std::string("Add to this piece: ") + lowerCase(name),
                                                 .width = width,
                                                 .disabled = editor_.piece() == nullptr}));
    const auto type = static_cast<ShapeType>(index);
    if (type == ShapeType::Mesh) {
      drawMeshMenu(pressed);
    } else if (pressed) {
      type < ShapeType::Mesh ? editor_.addShape(newShape(type)) : editor_.addCollider();
    }
  }
}

void EditorTools::drawHandleRow() {
  const float width = Ui::column(6);
  const bool roomy = width > ui_.px(90);
  for (const char* command : {"Move and turn", "Resize", "Connector"}) {
    commands_.button(command, fitted(ui_, {.caption = command == std::string_view("Move and turn") ? "Move" : command,
                                           .width = width}));
    ImGui::SameLine();
  }
  const std::string step = (roomy ? "Snap " : "") + (editor_.snap > 0 ? numberText(editor_.snap) + " m" : "off");
  if (ui_.button("Snap", {.caption = step.c_str(),
                          .tooltip = "The step that handles move by. With snapping on, they turn by 15°.",
                          .width = width}))
    editor_.snap = editor_.snap == 0 ? 0.1 : editor_.snap == 0.1 ? 0.25 : editor_.snap >= 2 ? 0 : editor_.snap * 2;
  const auto toggle = [&](const char* label, const char* caption, const char* picture, bool& shown) {
    ImGui::SameLine();
    if (ui_.button(
            label,
            fitted(
                ui_,
                {.icon = picture, .caption = caption, .tooltip = label, .width = width, .quiet = true, .on = shown})))
      shown = !shown;
  };
  toggle("Show the piece’s navmesh", "Navmesh", icon::footprints, editor_.showNavmesh);
  toggle("Show the piece’s colliders", "Colliders", icon::squareDashed, editor_.showColliders);
}

float EditorTools::height() const { return 2 * ui_.row() + ImGui::GetStyle().ItemSpacing.y; }

void EditorTools::draw() {
  drawAddRow();
  drawHandleRow();
}

} // namespace snapyard::web
