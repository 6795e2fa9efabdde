#pragma once

#include "web/base/notices.hpp"
#include "web/editor/piece_parts.hpp"
#include "web/model/document.hpp"
#include "web/model/loader.hpp"
#include "web/widgets/generator_view.hpp"

namespace snapyard::web {

/// Edits the document's kit, and knows which piece and part the designer is on. It draws nothing.
class PieceEditor {
public:
  enum class Tool : std::uint8_t { Move, Resize, PlaceConnector };

  PieceEditor(Notices& notices, Document& document, Loader& loader, const GeneratorViews& views)
      : notices_(notices), document_(document), loader_(loader), views_(views) {}

  const Kit& kit() const { return *document_.recipe().input.kit; }
  /// These follow the document: after an undo they never name what is gone.
  std::uint32_t pieceIndex() const;
  /// Null if the kit is empty.
  const Piece* piece() const { return kit().pieces.empty() ? nullptr : &kit().pieces[pieceIndex()]; }
  std::optional<Part> part() const;
  /// The connector, of any piece, that is being test-fitted on the selected one.
  std::optional<Socket> fitted() const;
  /// The selected piece alone or, during a test fit, with the other piece joined to it.
  Map workbenchMap() const;
  /// Those of the document's generator.
  PieceEditorHooks& hooks() const { return views_.current().pieceEditorHooks(); }

  void selectPiece(std::uint32_t index);
  void selectPart(std::optional<Part> part);
  void fit(std::optional<Socket> connector) { fitted_ = connector; }

  /// A built-in kit is copied first. False, with a refusal, if the result could not be saved or would give no map.
  bool editKit(const std::function<void(Kit&)>& change, Document::Gesture gesture = Document::noGesture);
  bool editPiece(const std::function<void(Piece&)>& change, Document::Gesture gesture = Document::noGesture);

  void startEmptyKit();
  /// Each gets a name of its own, and the last is selected.
  bool addPieces(std::vector<Piece> pieces);
  void duplicatePiece();
  void deletePiece();
  /// Each selects what it adds.
  void addShape(Shape shape);
  void addCollider();
  void addConnector(const Connector& connector);
  void duplicatePart();
  void deletePart();

  Tool tool = Tool::Move;
  /// Metres; 0 is off.
  double snap = 0.5;
  bool showNavmesh = true;
  bool showColliders = false;
  CameraRig camera;

private:
  void addPart(Part::Kind kind, const std::function<void(Piece&)>& add);

  Notices& notices_;
  Document& document_;
  Loader& loader_;
  const GeneratorViews& views_;
  std::uint32_t piece_ = 0;
  std::optional<Part> part_;
  std::optional<Socket> fitted_;
};

} // namespace snapyard::web
