#pragma once

#include "web/model/document.hpp"
#include "web/widgets/pane.hpp"

namespace snapyard::web {

struct FitVerdict {
  bool good;
  std::string text;
};

/// Whether a piece is in use, and may start a map.
struct PieceMarks {
  bool enabled;
  Starter starter;
};

/// What one generator adds to the piece editor.
class PieceEditorHooks {
public:
  /// Changes the piece that is being edited.
  using EditPiece = std::function<void(const std::function<void(Piece&)>& change, Document::Gesture gesture)>;

  virtual ~PieceEditorHooks() = default;

  /// The marks that are in force for a piece of the document's kit, where settings can overrule its own.
  virtual PieceMarks marksOf(const Piece& piece) const { return {piece.enabled, piece.starter}; }
  /// Before an edit, on copies of the recipe and its kit: makes those marks the pieces' own.
  virtual void prepareKitEdit(Recipe& /*recipe*/, Kit& /*kit*/) const {}
  /// After it, when the recipe has the edited kit. It refuses the edit by throwing InputError.
  virtual void finishKitEdit(Recipe& /*recipe*/, const Kit& /*before*/) const {}
  /// After a control of the settings was used, for settings that depend on the pieces.
  virtual void finishSettingEdit(Recipe& /*recipe*/, const Recipe& /*before*/) const {}

  /// Under the piece's name.
  virtual void drawFields(const Piece& /*piece*/, const EditPiece& /*edit*/) {}
  /// Flat over the editor's view.
  virtual void annotate(const Piece& /*piece*/, const Camera& /*camera*/, const Pane& /*pane*/) {}

  /// Where a piece stands when its connector `other` is joined to `guide`, whose own piece is at the origin.
  virtual std::optional<Pose> fittedPose(const Connector& /*guide*/, const Connector& /*other*/) const { return {}; }
  /// For a map of those two pieces.
  virtual FitVerdict judgeFit(const Map& /*map*/) const { return {false, "This generator does not use connectors."}; }
};

} // namespace snapyard::web
