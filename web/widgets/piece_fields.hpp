#pragma once

#include "core/assembly/matching.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/piece_editor_hooks.hpp"

// What the piece editor shows for any generator whose pieces join at connectors.
namespace snapyard::web {

using EditPiece = PieceEditorHooks::EditPiece;

void drawPieceRole(Ui& ui, const Piece& piece, const EditPiece& edit);
void drawPieceCounts(Ui& ui, const Piece& piece, const EditPiece& edit);
void drawPieceTags(Ui& ui, const Piece& piece, const EditPiece& edit);
void drawStandsFor(Ui& ui, const Piece& piece, const EditPiece& edit);

/// For a map of two joined pieces.
FitVerdict verdictOnFit(const Map& map, const MatchingRules& rules, bool limitsJoinOverlap);

/// A row of names with commas between. Gives them once the visitor has left the field.
std::optional<Names> namesRow(Ui& ui, const std::string& label, const Names& names, const std::string& help);

} // namespace snapyard::web
