#include "web/editor/piece_editor.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/kit/kit_json.hpp"
#include "core/kit/piece_geometry.hpp"
#include "core/recipe/edits.hpp"
#include "core/recipe/generators.hpp"
#include "web/model/explanation.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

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

Map PieceEditor::workbenchMap() const {
  Map map{.kit = document_.recipe().input.kit};
  if (piece() == nullptr) return map;
  map.pieces.push_back({pieceIndex()});
  const auto selected = part();
  const auto other = fitted();
  if (!selected || !other) return map;
  const auto pose =
      hooks().fittedPose(piece()->connectors[selected->index], kit().pieces[other->piece].connectors[other->connector]);
  if (!pose) return map;
  map.pieces.push_back({other->piece, *pose});
  map.joins.push_back({{0, static_cast<std::uint32_t>(selected->index)}, {1, other->connector}});
  return map;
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
  Recipe next = document_.recipe();
  Kit edited = kit();
  hooks().prepareKitEdit(next, edited);
  const Kit before = edited;
  try {
    change(edited);
    if (edited == before) return true;
    if (isBuiltIn(next.input.kit) && edited.name == before.name) edited.name += " copy";
    next.input.kit = std::make_shared<const Kit>(std::move(edited));
    checkSavable(*next.input.kit, before);
    hooks().finishKitEdit(next, before);
  } catch (const InputError& error) {
    const Explanation reason = explain(next, error.what());
    notices_.refuse("That cannot be done. " + reason.text, reason.subjects);
    return false;
  }
  const std::string warning = followKitEdit(next, before);
  if (!document_.editKit(std::move(next), gesture)) return false;
  if (!warning.empty()) notices_.notify(warning + " Undo brings that back.", true);
  return true;
}

bool PieceEditor::editPiece(const std::function<void(Piece&)>& change, Document::Gesture gesture) {
  return piece() != nullptr && editKit([&](Kit& edited) { change(edited.pieces[pieceIndex()]); }, gesture);
}

void PieceEditor::startEmptyKit() {
  const Generator& current = *document_.recipe().generator;
  const auto needsKit = [](const Generator* generator) { return generator->needsKit(); };
  Recipe next(current.needsKit() ? current : **std::find_if(generators().begin(), generators().end(), needsKit));
  next.input.seed = 1;
  switchKit(next, std::make_shared<const Kit>(Kit{"My kit"}));
  loader_.open(std::move(next));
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

void PieceEditor::duplicatePiece() {
  Piece copy = *piece();
  const PieceMarks marks = hooks().marksOf(copy);
  copy.enabled = marks.enabled;
  copy.starter = marks.starter;
  addPieces({std::move(copy)});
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
