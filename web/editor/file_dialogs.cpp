// Importing meshes, and the list of autosaved work.
#include "core/base/error.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/kit/mesh_asset.hpp"
#include "web/editor/editor_panels.hpp"
#include "web/panels/commands.hpp"
#include "web/panels/number_fields.hpp"

namespace snapyard::web {
namespace {

void drawImportOptions(Screen& screen) {
  Ui& ui = screen.ui;
  ImportOptions options = screen.inbox.options;
  const float width = ui.px(150);
  ui.labelBefore("Metres per file unit", width);
  options.scale = numberField(screen, "Scale", options.scale, 1e-6, 1e6, width).value_or(options.scale);
  ui.labelBefore("Up axis", width);
  if (const auto axis = ui.choices({{"y", "Y up", "As glTF has it"}, {"z", "Z up", "As CAD programs have it"}},
                                   options.zUp ? "z" : "y", width))
    options.zUp = *axis == "z";
  if (options.scale != screen.inbox.options.scale || options.zUp != screen.inbox.options.zUp)
    screen.inbox.importMeshes(options);
}

void drawImportList(Ui& ui, const FileInbox& inbox) {
  for (const std::string& error : inbox.errors) ui.message(icon::triangleAlert, ui.palette().bad, error);
  for (const Imported& mesh : inbox.imported) {
    Bounds bounds;
    for (const Box& box : coverOf(*mesh.asset)) bounds.include(OrientedBox::of(box).bounds());
    const Vec3 size = bounds.size();
    ui.fact(mesh.name, shortDecimal(size.x, 2) + " × " + shortDecimal(size.y, 2) + " × " + shortDecimal(size.z, 2) +
                           " m, " + counted(static_cast<std::int64_t>(mesh.asset->mesh.triangles.size()), "triangle") +
                           (mesh.connectors.empty()
                                ? ""
                                : ", " + counted(static_cast<std::int64_t>(mesh.connectors.size()), "connector")));
    for (const std::string& warning : mesh.warnings) ui.message(icon::info, ui.palette().warning, warning);
  }
}

} // namespace

void openInbox(Screen& screen) {
  try {
    if (auto recipe = screen.inbox.recipe()) {
      screen.workspace.open(std::move(*recipe));
      screen.workspace.keepWork();
      return screen.inbox.clear();
    }
  } catch (const InputError& error) {
    screen.inbox.clear();
    return screen.workspace.notify(error.what(), true);
  }
  screen.inbox.importMeshes({});
  screen.dialog = Dialog::Import;
  screen.workspace.host.announce(counted(static_cast<std::int64_t>(screen.inbox.imported.size()), "file") +
                                 " can be imported. " + join(screen.inbox.errors, ". "));
}

void drawImportDialog(Screen& screen) {
  Ui& ui = screen.ui;
  PieceEditor& editor = screen.editor;
  drawImportOptions(screen);
  ImGui::Separator();
  drawImportList(ui, screen.inbox);
  ui.space(2);
  std::vector<Piece> pieces;
  for (const Imported& mesh : screen.inbox.imported) pieces.push_back(mesh.asPiece());
  const float width = Ui::column(screen.compact ? 1 : 3);
  const auto offer = [&](const char* label, const char* help, bool primary, bool possible) {
    const bool pressed = ui.button(
        label, {.tooltip = help, .width = width, .primary = primary, .disabled = pieces.empty() || !possible});
    if (!screen.compact) ImGui::SameLine();
    return pressed;
  };
  const bool takesKit = screen.workspace.recipe().generator->takesKit();
  const bool ownKit = takesKit && !isBuiltIn(screen.workspace.recipe().input.kit);
  const bool asNewKit = offer("Start a kit with them", "A new kit, with a piece for each file", !ownKit, true);
  const bool asPieces = offer("Add as pieces", "A piece for each file, in this kit", ownKit, takesKit);
  const bool intoPiece = offer("Add to this piece", "As shapes of the piece that is being edited", false,
                               screen.editing && editor.piece() != nullptr);
  if (!asNewKit && !asPieces && !intoPiece) return;
  if (asNewKit) editor.startEmptyKit();
  const bool done = !intoPiece ? editor.addPieces(pieces) : editor.editPiece([&](Piece& target) {
    for (const Piece& piece : pieces) {
      target.shapes.push_back(piece.shapes[0]);
      target.connectors.insert(target.connectors.end(), piece.connectors.begin(), piece.connectors.end());
    }
  });
  if (!done) return;
  screen.inbox.clear();
  screen.dialog = Dialog::None;
  screen.setEditing(true);
}

void drawWorkDialog(Screen& screen) {
  Ui& ui = screen.ui;
  Workspace& workspace = screen.workspace;
  ui.muted("Each kit that you edit is saved in this browser as you work. To keep one for good, or to move it, save its "
           "project file.");
  if (!workspace.autosave.failure.empty())
    ui.message(icon::triangleAlert, ui.palette().bad, workspace.autosave.failure);
  if (workspace.autosave.entries.empty()) ui.text("Nothing is saved here yet.");
  ImGuiStorage& storage = *ImGui::GetStateStorage();
  const ImGuiID doomed = ImGui::GetID("about to be deleted");
  if (ImGui::IsWindowAppearing()) {
    storage.SetInt(doomed, 0);
    workspace.host.listWork();
  }
  for (const auto& [key, name, summary] : workspace.autosave.entries) {
    ImGui::PushID(key.c_str());
    const auto id = static_cast<int>(ImGui::GetID("entry"));
    const bool asking = storage.GetInt(doomed) == id;
    const std::string caption = join({name, summary}, "  ·  ");
    if (ui.button("Open " + name, {.icon = icon::folderOpen,
                                   .caption = caption.c_str(),
                                   .width = Ui::room() - ui.px(asking ? 132 : 46),
                                   .leftAligned = true})) {
      workspace.host.loadWork(key);
      screen.dialog = Dialog::None;
    }
    ImGui::SameLine();
    if (ui.button("Delete " + name, {.icon = asking ? nullptr : icon::trash2,
                                     .caption = asking ? "Delete for good" : "",
                                     .width = Ui::room(),
                                     .primary = asking})) {
      if (asking) workspace.host.deleteWork(key);
      storage.SetInt(doomed, asking ? 0 : id);
    }
    ImGui::PopID();
  }
}

} // namespace snapyard::web
