#include "web/editor/kit_browser.hpp"

#include "core/kit/built_in_kits.hpp"
#include "web/panels/commands.hpp"

#include <utility>

namespace snapyard::web {
namespace {

/// Thumbnails take turns in this many picture slots, which is more than fit on a screen.
constexpr int firstSlot = 1000;
constexpr std::uint32_t slotCount = 60;

void drawKitControls(Screen& screen) {
  Ui& ui = screen.ui;
  PieceEditor& editor = screen.editor;
  ui.labelBefore("Kit", Ui::room() * 0.82F, {.bold = true});
  if (const auto typed = ui.textField("Kit name", editor.kit().name, Ui::room()))
    editor.editKit([&](Kit& kit) { kit.name = typed->text; }, ImGui::GetItemID());
  if (isBuiltIn(screen.workspace.recipe().input.kit))
    ui.muted("This kit is built in, so your first change makes a copy.", 0.88F);
  float width = Ui::column(3);
  commandButton(screen, "New kit", {.icon = "", .width = width});
  ImGui::SameLine();
  commandButton(screen, "Open files",
                {.icon = "",
                 .caption = "Import",
                 .tooltip = "Import meshes, or open a project. Files can also be dropped on the page.",
                 .width = width});
  ImGui::SameLine();
  commandButton(screen, "My work", {.icon = "", .width = width});
  ImGui::Separator();
  width = Ui::room() - 2 * (ui.row() + ImGui::GetStyle().ItemSpacing.x);
  commandButton(screen, "Add a piece", {.width = width, .primary = editor.piece() == nullptr});
  for (const char* command : {"Duplicate the piece", "Delete the piece"}) {
    ImGui::SameLine();
    commandButton(screen, command, {.caption = ""});
  }
}

} // namespace

void KitBrowser::draw(Screen& screen) {
  // In the sheet there is little height, so everything scrolls together.
  if (screen.compact) screen.ui.beginScroll("pieces");
  drawKitControls(screen);
  if (!screen.compact) screen.ui.beginScroll("pieces");
  const auto count = static_cast<std::uint32_t>(screen.editor.kit().pieces.size());
  const std::uint32_t columns = screen.compact ? 3 : 2;
  const float width = std::floor(Ui::column(static_cast<int>(columns)));
  const bool newSelection = std::exchange(shownSelection_, screen.editor.pieceIndex()) != screen.editor.pieceIndex();
  chunks_.resize(count);
  for (std::uint32_t kind = 0; kind < count; ++kind) {
    if (kind % columns != 0) ImGui::SameLine();
    ImGui::PushID(static_cast<int>(kind));
    drawThumbnail(screen, kind, width);
    if (newSelection && kind == screen.editor.pieceIndex()) ImGui::ScrollToItem(ImGuiScrollFlags_KeepVisibleEdgeY);
    ImGui::PopID();
  }
  screen.ui.endScroll();
}

void KitBrowser::drawThumbnail(Screen& screen, std::uint32_t kind, float width) {
  Ui& ui = screen.ui;
  const Piece& piece = screen.editor.kit().pieces[kind];
  const ImVec2 size(width, std::floor(width * 0.68F));
  if (ui.area(piece.name, size + ImVec2(0, ui.theme().fontSize() + ui.px(6)))) screen.editor.selectPiece(kind);
  if (!ImGui::IsItemVisible()) return;
  const ImRect whole = GImGui->LastItemData.Rect;
  const ImRect picture(whole.Min, whole.Min + size);
  const std::shared_ptr<const KitMeshes> kit = screen.workspace.kitMeshes();
  if (!chunks_[kind] || chunks_[kind]->batches[0].mesh != kit->meshes[kind])
    chunks_[kind] = std::make_shared<const Chunk>(Chunk{Vec3(0), {{kit->meshes[kind], {Instance{}}}}});
  const Lens lens = Lens::whole(toVec2(size));
  screen.showScene(firstSlot + static_cast<int>(kind % slotCount), {{chunks_[kind]}, kit->bounds[kind]},
                   Camera().fittedTo({kit->bounds[kind]}, lens), lens, picture, ui.px(8));

  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  const bool selected = kind == screen.editor.pieceIndex();
  if (!piece.enabled) canvas.AddRectFilled(picture.Min, picture.Max, opaque(ui.palette().panel, 170), ui.px(8));
  if (selected || ImGui::IsItemHovered())
    canvas.AddRect(picture.Min, picture.Max, opaque(ui.palette().accent, selected ? 255 : 110), ui.px(8), 0, ui.px(2));
  const char* mark = !piece.enabled ? "off" : piece.starter != Starter::No ? "starter" : "";
  ui.drawText(picture.Min + ImVec2(ui.px(7), ui.px(5)), mark,
              {.color = ui.palette().muted, .bold = true, .size = 0.75F});
  canvas.PushClipRect(whole.Min, whole.Max, true);
  ui.drawText(picture.GetBL() + ImVec2(ui.px(2), ui.px(3)), piece.name,
              {.color = selected ? ui.palette().accent : ui.palette().text, .size = 0.92F});
  canvas.PopClipRect();
}

} // namespace snapyard::web
