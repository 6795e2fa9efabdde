#pragma once

#include "web/editor/piece_editor.hpp"
#include "web/model/document.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/commands.hpp"

namespace snapyard::web {

/// The bar under the editor's view: what to add, and how the handles work.
class EditorTools {
public:
  EditorTools(Ui& ui, const Document& document, const Commands& commands, PieceEditor& editor)
      : ui_(ui), document_(document), commands_(commands), editor_(editor) {}

  float height() const;
  void draw();

private:
  /// Every imported mesh of the kit, under the name of the piece that it first appears in.
  void drawMeshMenu(bool opening);
  void drawAddRow();
  void drawHandleRow();

  Ui& ui_;
  const Document& document_;
  const Commands& commands_;
  PieceEditor& editor_;
};

} // namespace snapyard::web
