#pragma once

#include "web/panels/screen.hpp"

// The editor's panels that keep no state of their own.
namespace snapyard::web {

void drawPiecePanel(Screen& screen);
void drawPartFields(Screen& screen, Part part);
void drawCheckPanel(Screen& screen);

float editorToolsHeight(const Screen& screen);
void drawEditorTools(Screen& screen);

/// These draw into the dialog that is open.
void drawImportDialog(Screen& screen);
void drawWorkDialog(Screen& screen);

/// Opens the project among the inbox's files, or the import dialog for its meshes.
void openInbox(Screen& screen);

} // namespace snapyard::web
