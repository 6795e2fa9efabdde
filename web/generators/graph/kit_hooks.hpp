#pragma once

#include "core/generators/graph/options.hpp"
#include "web/widgets/piece_fields.hpp"

namespace snapyard::web {

/// What graph layout adds to the piece editor.
class GraphKitEditing final : public PieceEditorHooks {
public:
  GraphKitEditing(Ui& ui, const Document& document) : ui_(ui), document_(document) {}

  void drawFields(const Piece& piece, const EditPiece& edit) override {
    drawPieceRole(ui_, piece, edit);
    if (piece.role == Role::Structure) drawPieceTags(ui_, piece, edit);
    drawPieceCounts(ui_, piece, edit);
    if (!piece.enabled || piece.standsFor != StandsFor::Nothing) drawStandsFor(ui_, piece, edit);
  }
  std::optional<Pose> fittedPose(const Connector& guide, const Connector& other) const override {
    return snappedPose({}, guide, other, 0);
  }
  FitVerdict judgeFit(const Map& map) const override {
    return verdictOnFit(map, graph::optionsOf(document_.recipe().input.settings).matching, true);
  }

private:
  Ui& ui_;
  const Document& document_;
};

} // namespace snapyard::web
