#include "web/editor/piece_editor.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/generators/snap/recipe_edits.hpp"
#include "core/generators/snap/snap.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/kit/kit_json.hpp"
#include "core/kit/piece_geometry.hpp"
#include "core/recipe/edits.hpp"
#include "core/recipe/tile_sets.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

/// The settings list pieces by name, which an edit may change. So those lists become marks on the pieces.
void foldListsIntoKit(Settings& settings, Kit& kit) {
  const Names* inUse = settings.nameList("piecesList");
  const Names* starters = settings.nameList("starterList");
  for (Piece& piece : kit.pieces) {
    if (piece.role != Role::Structure) continue;
    const bool drawn =
        inUse != nullptr ? contains(*inUse, piece.name) : piece.enabled && piece.starter != Starter::Only;
    const bool starts = starters != nullptr ? contains(*starters, piece.name) : piece.starter != Starter::No;
    if (inUse == nullptr && starters == nullptr) break;
    piece.enabled = drawn || (starts && settings.flag("useStarter"));
    piece.starter = !starts ? Starter::No : drawn || !piece.enabled ? Starter::Yes : Starter::Only;
  }
  for (const char* list : {"piecesList", "starterList"}) settings.set(list, {});
}

std::ptrdiff_t starterCount(const Kit& kit) {
  return std::count_if(kit.pieces.begin(), kit.pieces.end(),
                       [](const Piece& piece) { return piece.enabled && piece.starter != Starter::No; });
}

/// The kit's reader holds every rule and limit, so what changed is written out and read back.
void checkSavable(const Kit& kit, const Kit& before) {
  Kit changed{kit.name};
  for (std::size_t index = 0; index < kit.pieces.size(); ++index) {
    const bool same = index < before.pieces.size() && before.pieces[index] == kit.pieces[index];
    changed.pieces.push_back(same ? Piece{"unchanged"} : kit.pieces[index]);
  }
  AssetStore store;
  store.add(changed);
  readKit(Field(kitToJson(changed, Assets::Named), ""), {}, &store);
}

} // namespace

std::uint32_t PieceEditor::pieceIndex() const {
  return std::min(piece_, static_cast<std::uint32_t>(std::max<std::size_t>(kit().pieces.size(), 1) - 1));
}

std::optional<Part> PieceEditor::part() const {
  return piece() != nullptr && part_ && part_->index < countOf(*piece(), part_->kind) ? part_ : std::nullopt;
}

std::optional<Socket> PieceEditor::fitted() const {
  const std::optional<Part> selected = part();
  const bool exists = fitted_ && fitted_->piece < kit().pieces.size() &&
                      fitted_->connector < kit().pieces[fitted_->piece].connectors.size();
  return exists && selected && selected->kind == Part::Kind::Connector ? fitted_ : std::nullopt;
}

void PieceEditor::selectPiece(std::uint32_t index) {
  piece_ = index;
  selectPart(std::nullopt);
}

void PieceEditor::selectPart(std::optional<Part> part) {
  part_ = part;
  if (!part || part->kind != Part::Kind::Connector) fitted_.reset();
  if (part && part->kind == Part::Kind::Collider) showColliders = true;
}

bool PieceEditor::editKit(const std::function<void(Kit&)>& change, Document::Gesture gesture) {
  Recipe next = workspace_.recipe();
  Kit edited = kit();
  const bool snaps = next.generator == &snap::generator();
  if (snaps) foldListsIntoKit(next.input.settings, edited);
  const Kit before = edited;
  try {
    change(edited);
    if (edited == before) return true;
    checkSavable(edited, before);
  } catch (const InputError& error) {
    workspace_.notify(std::string("That cannot be done. ") + error.what(), true);
    return false;
  }
  if (isBuiltIn(next.input.kit) && edited.name == before.name) edited.name += " copy";
  if (snaps && starterCount(edited) != starterCount(before))
    next.input.settings.set("useStarter", starterCount(edited) > 0);
  next.input.kit = std::make_shared<const Kit>(std::move(edited));
  if (!snaps) {
    followKitEdit(next, before);
  } else if (!snap::followKit(next.input, before)) {
    workspace_.notify("Passes or locked pieces that no longer fit the kit were removed. Undo brings them back.", true);
  }
  workspace_.editKit(std::move(next), gesture);
  return true;
}

bool PieceEditor::editPiece(const std::function<void(Piece&)>& change, Document::Gesture gesture) {
  return piece() != nullptr && editKit([&](Kit& edited) { change(edited.pieces[pieceIndex()]); }, gesture);
}

void PieceEditor::startEmptyKit() {
  const Generator& current = *workspace_.recipe().generator;
  Recipe next(current.takesKit() ? current : snap::generator());
  next.input.seed = 1;
  if (hasTileSet(next)) startEmptySet(next);
  switchKit(next, std::make_shared<const Kit>(Kit{"My kit"}));
  workspace_.open(std::move(next));
  selectPiece(0);
}

bool PieceEditor::addPieces(std::vector<Piece> pieces) {
  const bool added = editKit([&](Kit& edited) {
    Names names;
    for (const Piece& existing : edited.pieces) names.push_back(existing.name);
    for (Piece& each : pieces) {
      each.name = names.emplace_back(uniqueName(each.name, names));
      edited.pieces.push_back(each);
    }
  });
  if (added) selectPiece(static_cast<std::uint32_t>(kit().pieces.size() - 1));
  return added;
}

void PieceEditor::deletePiece() {
  if (piece() != nullptr) editKit([&](Kit& edited) { edited.pieces.erase(edited.pieces.begin() + pieceIndex()); });
  selectPiece(pieceIndex());
}

void PieceEditor::addPart(Part::Kind kind, const std::function<void(Piece&)>& add) {
  if (editPiece(add)) selectPart(Part{kind, countOf(*piece(), kind) - 1});
}

void PieceEditor::addShape(Shape shape) {
  tool = Tool::Move;
  addPart(Part::Kind::Shape, [&](Piece& edited) { (edited.shapes = shapesOf(edited)).push_back(shape); });
}

void PieceEditor::addCollider() {
  tool = Tool::Move;
  addPart(Part::Kind::Collider,
          [](Piece& edited) { (edited.colliders = collidersOf(edited)).push_back(newShape(ShapeType::Box).frame); });
}

void PieceEditor::addConnector(const Connector& connector) {
  addPart(Part::Kind::Connector, [&](Piece& edited) { edited.connectors.push_back(connector); });
}

void PieceEditor::duplicatePart() {
  if (const auto selected = part()) addPart(selected->kind, [&](Piece& edited) { duplicate(edited, *selected); });
}

void PieceEditor::deletePart() {
  if (const auto selected = part()) editPiece([&](Piece& edited) { remove(edited, *selected); });
  selectPart(std::nullopt);
}

} // namespace snapyard::web
