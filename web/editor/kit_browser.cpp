#include "web/editor/kit_browser.hpp"

#include "core/kit/built_in_kits.hpp"
#include "web/widgets/commands.hpp"

#include <utility>

namespace snapyard::web {
namespace {

/// Thumbnails take turns in this many picture slots, which is more than fit on a screen.
constexpr int firstSlot = 1000;
constexpr std::uint32_t slotCount = 60;

} // namespace

void KitBrowser::drawKitControls() {
  ui_.labelBefore("Kit", Ui::room() * 0.82F, {.bold = true});
  if (const auto typed = ui_.textField("Kit name", editor_.kit().name, Ui::room()))
    editor_.editKit([&](Kit& kit) { kit.name = typed->text; }, ImGui::GetItemID());
  if (isBuiltIn(document_.recipe().input.kit))
    ui_.muted("This kit is built in, so your first change makes a copy.", 0.88F);
  float width = Ui::column(3);
  commands_.button("New kit", {.icon = "", .width = width});
  ImGui::SameLine();
  commands_.button("Open files", {.icon = "",
                                  .caption = "Import",
                                  .tooltip = "Import meshes, or open a project. Files can also be dropped on the page.",
                                  .width = width});
  ImGui::SameLine();
  commands_.button("My work", {.icon = "", .width = width});
  if (!isBuiltIn(document_.recipe().input.kit))
    commands_.button(
        "Learn from the meshes",
        {.tooltip = "Find every piece’s connectors or borders, and choose settings for them", .width = Ui::room()});
  ImGui::Separator();
  width = Ui::room() - 2 * (ui_.row() + ImGui::GetStyle().ItemSpacing.x);
  commands_.button("Add a piece", {.width = width, .primary = editor_.piece() == nullptr});
  for (const char* command : {"Duplicate the piece", "Delete the piece"}) {
    ImGui::SameLine();
    commands_.button(command, {.caption = ""});
  }
}

void KitBrowser::draw() {
  // In the sheet there is little height, so everything scrolls together.
  if (ui_.compact()) ui_.beginScroll("pieces");
  drawKitControls();
  if (!ui_.compact()) ui_.beginScroll("pieces");
  const auto count = static_cast<std::uint32_t>(editor_.kit().pieces.size());
  const std::uint32_t columns = ui_.compact() ? 3 : 2;
  const float width = std::floor(Ui::column(static_cast<int>(columns)));
  const bool newSelection = std::exchange(shownSelection_, editor_.pieceIndex()) != editor_.pieceIndex();
  chunks_.resize(count);
  for (std::uint32_t kind = 0; kind < count; ++kind) {
    if (kind % columns != 0) ImGui::SameLine();
    ImGui::PushID(static_cast<int>(kind));
    drawThumbnail(kind, width);
    if (newSelection && kind == editor_.pieceIndex()) ImGui::ScrollToItem(ImGuiScrollFlags_KeepVisibleEdgeY);
    ImGui::PopID();
  }
  ui_.endScroll();
}

void KitBrowser::drawThumbnail(std::uint32_t kind, float width) {
  const Piece& piece = editor_.kit().pieces[kind];
  const ImVec2 size(width, std::floor(width * 0.68F));
  if (ui_.area(piece.name, size + ImVec2(0, ui_.theme().fontSize() + ui_.px(6)))) editor_.selectPiece(kind);
  if (!ImGui::IsItemVisible()) return;
  const ImRect whole = GImGui->LastItemData.Rect;
  const ImRect picture(whole.Min, whole.Min + size);
  const std::shared_ptr<const KitMeshes> kit = maps_.kitMeshes();
  if (!chunks_[kind] || chunks_[kind]->batches[0].mesh != kit->meshes[kind])
    chunks_[kind] = std::make_shared<const Chunk>(Chunk{Vec3(0), {{kit->meshes[kind], {Instance{}}}}});
  const Lens lens = Lens::whole(toVec2(size));
  scenes_.show(firstSlot + static_cast<int>(kind % slotCount), {{chunks_[kind]}, kit->bounds[kind]},
               Camera().fittedTo({kit->bounds[kind]}, lens), lens, picture, ui_.px(8));

  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  const bool selected = kind == editor_.pieceIndex();
  const PieceMarks marks = editor_.hooks().marksOf(piece);
  if (!marks.enabled) canvas.AddRectFilled(picture.Min, picture.Max, opaque(ui_.palette().panel, 170), ui_.px(8));
  if (selected || ImGui::IsItemHovered())
    canvas.AddRect(picture.Min, picture.Max, opaque(ui_.palette().accent, selected ? 255 : 110), ui_.px(8), 0,
                   ui_.px(2));
  const char* mark = !marks.enabled ? "off" : marks.starter != Starter::No ? "starter" : "";
  ui_.drawText(picture.Min + ImVec2(ui_.px(7), ui_.px(5)), mark,
               {.color = ui_.palette().muted, .bold = true, .size = 0.75F});
  canvas.PushClipRect(whole.Min, whole.Max, true);
  ui_.drawText(picture.GetBL() + ImVec2(ui_.px(2), ui_.px(3)), piece.name,
               {.color = selected ? ui_.palette().accent : ui_.palette().text, .size = 0.92F});
  canvas.PopClipRect();
}

} // namespace snapyard::web
