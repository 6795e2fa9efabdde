#pragma once

#include "web/ui/ui.hpp"
#include "web/widgets/piece_editor_hooks.hpp"

namespace snapyard::web {

/// What snapping adds to the piece editor: a piece's role and counts, and the test fit of two connectors.
class SnapKitEditing final : public PieceEditorHooks {
public:
  SnapKitEditing(Ui& ui, Document& document) : ui_(ui), document_(document) {}

  PieceMarks marksOf(const Piece& piece) const override;
  void prepareKitEdit(Recipe& recipe, Kit& kit) const override;
  void finishKitEdit(Recipe& recipe, const Kit& before) const override;
  void finishSettingEdit(Recipe& recipe, const Recipe& before) const override;
  void drawFields(const Piece& piece, const EditPiece& edit) override;
  std::optional<Pose> fittedPose(const Connector& guide, const Connector& other) const override;
  FitVerdict judgeFit(const Map& map) const override;

private:
  void drawStarter(const Piece& piece, const EditPiece& edit);
  const Settings& settings() const { return document_.recipe().input.settings; }

  Ui& ui_;
  Document& document_;
};

} // namespace snapyard::web
