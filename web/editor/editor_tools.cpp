// The bar under the editor's view: what to add, and how the handles work.
#include "web/editor/editor_panels.hpp"
#include "web/panels/commands.hpp"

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

/// Every imported mesh of the kit, under the name of the piece that it first appears in.
void drawMeshMenu(Screen& screen, bool opening) {
  if (!screen.ui.beginMenu("meshes", opening)) return;
  const std::shared_ptr<const Kit> kit = screen.workspace.recipe().input.kit;
  std::set<std::string> listed;
  for (const Piece& piece : kit->pieces) {
    for (const Shape& shape : piece.shapes) {
      if (!shape.asset || !listed.insert(shape.asset->hash).second) continue;
      const bool named = piece.shapes.size() > 1 && !shape.asset->nodes.empty();
      ImGui::PushID(shape.asset.get());
      if (screen.ui.menuItem("Add " + (named ? shape.asset->nodes[0].name : piece.name), icon::fileBox))
        screen.editor.addShape({.type = ShapeType::Mesh, .asset = shape.asset, .hidden = shape.hidden});
      ImGui::PopID();
    }
  }
  commandMenuItem(screen, "Open files");
  screen.ui.endMenu();
}

void drawAddRow(Screen& screen) {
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
  Ui& ui = screen.ui;
  const float width = Ui::column(entries.size());
  for (std::size_t index = 0; index < entries.size(); ++index) {
    const auto [name, picture] = entries[index];
    if (index > 0) ImGui::SameLine();
    const bool pressed = ui.button(std::string("Add ") + lowerCase(name),
                                   fitted(ui, {.icon = picture,
                                               .caption = name,
                                               .tooltip = std::string("Add to this piece: ") + lowerCase(name),
                                               .width = width,
                                               .disabled = screen.editor.piece() == nullptr}));
    const auto type = static_cast<ShapeType>(index);
    if (type == ShapeType::Mesh) {
      drawMeshMenu(screen, pressed);
    } else if (pressed) {
      type < ShapeType::Mesh ? screen.editor.addShape(newShape(type)) : screen.editor.addCollider();
    }
  }
}

void drawHandleRow(Screen& screen) {
  Ui& ui = screen.ui;
  PieceEditor& editor = screen.editor;
  const float width = Ui::column(6);
  const bool roomy = width > ui.px(90);
  for (const char* command : {"Move and turn", "Resize", "Connector"}) {
    commandButton(
        screen, command,
        fitted(ui, {.caption = command == std::string_view("Move and turn") ? "Move" : command, .width = width}));
    ImGui::SameLine();
  }
  const std::string step = (roomy ? "Snap " : "") + (editor.snap > 0 ? numberText(editor.snap) + " m" : "off");
  if (ui.button("Snap", {.caption = step.c_str(),
                         .tooltip = "The step that handles move by. With snapping on, they turn by 15°.",
                         .width = width}))
    editor.snap = editor.snap == 0 ? 0.1 : editor.snap == 0.1 ? 0.25 : editor.snap >= 2 ? 0 : editor.snap * 2;
  const auto toggle = [&](const char* label, const char* caption, const char* picture, bool& shown) {
    ImGui::SameLine();
    if (ui.button(
            label,
            fitted(
                ui,
                {.icon = picture, .caption = caption, .tooltip = label, .width = width, .quiet = true, .on = shown})))
      shown = !shown;
  };
  toggle("Show the piece’s navmesh", "Navmesh", icon::footprints, editor.showNavmesh);
  toggle("Show the piece’s colliders", "Colliders", icon::squareDashed, editor.showColliders);
}

} // namespace

float editorToolsHeight(const Screen& screen) { return 2 * screen.ui.row() + ImGui::GetStyle().ItemSpacing.y; }

void drawEditorTools(Screen& screen) {
  drawAddRow(screen);
  drawHandleRow(screen);
}

} // namespace snapyard::web
