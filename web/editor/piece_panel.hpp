#pragma once

#include "web/base/notices.hpp"
#include "web/editor/piece_editor.hpp"
#include "web/model/document.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/commands.hpp"

namespace snapyard::web {

/// The selected piece: its name and marks, and the lists of its parts.
class PiecePanel {
public:
  PiecePanel(Ui& ui, Notices& notices, const Document& document, const Commands& commands, PieceEditor& editor)
      : ui_(ui), notices_(notices), document_(document), commands_(commands), editor_(editor) {}

  void draw();

private:
  void drawMarks(const Piece& piece);
  void drawList(const Piece& piece, Part::Kind kind);
  void drawColliders(const Piece& piece);
  void drawZones(const Piece& piece);

  Ui& ui_;
  Notices& notices_;
  const Document& document_;
  const Commands& commands_;
  PieceEditor& editor_;
};

} // namespace snapyard::web
