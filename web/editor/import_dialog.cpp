#include "web/editor/import_dialog.hpp"

#include "core/base/error.hpp"
#include "core/kit/built_in_kits.hpp"
#include "web/editor/import_list.hpp"
#include "web/widgets/commands.hpp"
#include "web/widgets/number_fields.hpp"

namespace snapyard::web {

void ImportDialog::drawImportOptions() {
  ImportOptions options = inbox_.options;
  const float width = ui_.px(150);
  ui_.labelBefore("Metres per file unit", width);
  options.scale = finishedNumberField(ui_, "Scale", options.scale, 1e-6, 1e6, width).value_or(options.scale);
  ui_.labelBefore("Up axis", width);
  if (const auto axis = ui_.choices({{"y", "Y up", "As glTF has it"}, {"z", "Z up", "As CAD programs have it"}},
                                    options.zUp ? "z" : "y", width))
    options.zUp = *axis == "z";
  const auto& meshes = inbox_.found.meshes;
  const auto hasParts = [](const Imported& mesh) { return mesh.asset->nodes.size() > 1; };
  if ((options.split || std::any_of(meshes.begin(), meshes.end(), hasParts)) &&
      ui_.checkbox("A piece for each top node", options.split, "For a file that holds a whole kit"))
    options.split = !options.split;
  if (options != inbox_.options) inbox_.importMeshes(options);
}

void ImportDialog::expectFiles() {
  if (panels_.dialog != Dialog::Import) inbox_.clear();
}

void ImportDialog::openInbox() {
  try {
    if (auto recipe = inbox_.recipe()) {
      loader_.open(std::move(*recipe));
      saver_.keepWork();
      if (panels_.dialog == Dialog::Import) panels_.dialog = Dialog::None;
      return inbox_.clear();
    }
  } catch (const InputError& error) {
    inbox_.clear();
    if (panels_.dialog == Dialog::Import) panels_.dialog = Dialog::None;
    return notices_.notify(error.what(), true);
  }
  inbox_.importMeshes(inbox_.options);
  panels_.dialog = Dialog::Import;
  notices_.announce(counted(std::ssize(inbox_.found.meshes), "piece") + " can be imported. " +
                    join(inbox_.found.errors, ". "));
}

bool ImportDialog::offerLearning(const std::vector<Piece>& pieces) {
  // One file of many objects is taken for a level.
  const bool isLevel = pieces.size() == 1 && pieces[0].shapes[0].asset->nodes.size() > 2;
  if (!ui_.button(isLevel ? "Learn from this level" : "Learn a level",
                  {.icon = icon::lightbulb,
                   .tooltip = isLevel ? "Find the pieces that it repeats, and make new levels like it"
                                      : "Find how the meshes fit together, and make a level of them",
                   .width = Ui::room(),
                   .primary = pieces.size() > 1,
                   .disabled = pieces.empty()}))
    return false;
  learning_.start({"My kit", pieces}, {.as = isLevel ? learn::Options::As::Example : learn::Options::As::Guess,
                                       .scale = inbox_.options.scale == 1 ? 0.0 : 1.0,
                                       .guessesUp = !inbox_.options.zUp});
  inbox_.clear();
  panels_.dialog = Dialog::None;
  panels_.editing = false;
  return true;
}

void ImportDialog::draw() {
  drawImportOptions();
  ImGui::Separator();
  // The buttons stay in sight, however long the list is.
  const float buttons = (ui_.compact() ? 4.0F : 2.0F) * (ui_.row() + ImGui::GetStyle().ItemSpacing.y);
  drawImportList(ui_, inbox_, ImGui::GetIO().DisplaySize.y - ImGui::GetCursorPosY() - buttons - ui_.px(56));
  const std::vector<Piece> pieces = inbox_.tickedPieces();
  if (offerLearning(pieces)) return;
  const float width = Ui::column(ui_.compact() ? 1 : 3);
  const auto offer = [&](const char* label, const char* help, bool primary, bool possible) {
    const bool pressed = ui_.button(label, {.tooltip = help,
                                            .width = width,
                                            .primary = primary && pieces.size() == 1,
                                            .disabled = pieces.empty() || !possible});
    if (!ui_.compact()) ImGui::SameLine();
    return pressed;
  };
  const bool takesKit = hasKit(document_.recipe());
  const bool ownKit = takesKit && !isBuiltIn(document_.recipe().input.kit);
  const bool asNewKit = offer("Start a kit with them", "A new kit, with a piece for each ticked mesh", !ownKit, true);
  const bool asPieces = offer("Add as pieces", "A piece for each ticked mesh, in this kit", ownKit, takesKit);
  const bool intoPiece = offer("Add to this piece", "As shapes of the piece that is being edited", false,
                               panels_.editing && editor_.piece() != nullptr);
  if (!asNewKit && !asPieces && !intoPiece) return;
  if (asNewKit) editor_.startEmptyKit();
  const bool done = !intoPiece ? editor_.addPieces(pieces) : editor_.editPiece([&](Piece& target) {
    for (const Piece& piece : pieces) {
      for (ShownWhile& rule : target.shapes.emplace_back(piece.shapes[0]).shownWhile)
        rule.connector += static_cast<std::uint32_t>(target.connectors.size());
      target.connectors.insert(target.connectors.end(), piece.connectors.begin(), piece.connectors.end());
    }
  });
  if (!done) return;
  inbox_.clear();
  panels_.dialog = Dialog::None;
  if (!panels_.editing) commands_.run("Edit pieces");
}

} // namespace snapyard::web
