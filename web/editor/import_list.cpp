#include "web/editor/import_list.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

/// A longer list gets a search field.
constexpr std::size_t shortList = 6;

void drawSearchRow(Ui& ui, FileInbox& inbox) {
  const float button = ui.px(64);
  const float field = Ui::room() - 2 * (button + ImGui::GetStyle().ItemSpacing.x);
  if (const auto typed = ui.textField("Search the meshes", inbox.search, field, "search")) inbox.search = typed->text;
  for (const bool ticked : {true, false}) {
    ImGui::SameLine();
    if (!ui.button(ticked ? "Tick all that are listed" : "Untick all that are listed",
                   {.caption = ticked ? "All" : "None", .width = button}))
      continue;
    for (const Imported& mesh : inbox.found.meshes)
      if (inbox.isListed(mesh)) inbox.setTicked(mesh, ticked);
  }
}

std::string summaryOf(const Imported& mesh) {
  const Vec3 size = mesh.asset->mesh.bounds().size();
  Names facts{shortDecimal(size.x, 2) + " × " + shortDecimal(size.y, 2) + " × " + shortDecimal(size.z, 2) + " m",
              counted(std::ssize(mesh.asset->mesh.triangles), "triangle")};
  if (!mesh.connectors.empty()) facts.push_back(counted(std::ssize(mesh.connectors), "connector"));
  if (!mesh.markers.empty()) facts.push_back(counted(std::ssize(mesh.markers), "marker"));
  return join(facts, ", ");
}

void drawMeshRow(Ui& ui, FileInbox& inbox, const Imported& mesh) {
  ImGui::PushID(&mesh);
  if (ui.checkbox(mesh.name, inbox.isTicked(mesh), mesh.path)) inbox.setTicked(mesh, !inbox.isTicked(mesh));
  const bool inSight = ImGui::IsItemVisible();
  ImGui::Indent(ui.px(26));
  ui.muted(inSight ? summaryOf(mesh) : " ", 0.88F);
  for (const std::string& warning : mesh.warnings) ui.message(icon::info, ui.palette().warning, warning);
  ImGui::Unindent(ui.px(26));
  ImGui::PopID();
}

} // namespace

void drawImportList(Ui& ui, FileInbox& inbox, float mostHeight) {
  const ImportedFiles& found = inbox.found;
  const float top = ImGui::GetCursorPosY();
  if (found.meshes.size() > shortList) drawSearchRow(ui, inbox);
  const auto rows = static_cast<float>(found.meshes.size() + 2 * (found.errors.size() + found.missing.size()) + 1);
  ui.beginScroll("meshes",
                 std::max(std::min(mostHeight - (ImGui::GetCursorPosY() - top), 2 * rows * ui.row()), 2 * ui.row()));
  if (!found.missing.empty())
    ui.message(icon::info, ui.palette().warning,
               "Missing: " + join(found.missing, ", ") + ". Drop them here, and they join the others.");
  for (const std::string& error : found.errors) ui.message(icon::triangleAlert, ui.palette().bad, error);
  for (const Imported& mesh : found.meshes)
    if (inbox.isListed(mesh)) drawMeshRow(ui, inbox, mesh);
  if (!found.passedOver.empty() && ui.fold(counted(std::ssize(found.passedOver), "other file") + " passed over", false))
    ui.muted(join(found.passedOver, "\n"), 0.88F);
  ui.endScroll();
}

} // namespace snapyard::web
