#pragma once

#include "web/base/notices.hpp"
#include "web/editor/file_inbox.hpp"
#include "web/editor/piece_editor.hpp"
#include "web/model/document.hpp"
#include "web/model/learning.hpp"
#include "web/model/loader.hpp"
#include "web/model/saver.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/commands.hpp"
#include "web/widgets/panel_state.hpp"

namespace snapyard::web {

/// Opens the files in the inbox: a project at once, and meshes after asking how.
class ImportDialog {
public:
  ImportDialog(Ui& ui, Notices& notices, const Document& document, Saver& saver, Loader& loader, PanelState& panels,
               const Commands& commands, PieceEditor& editor, FileInbox& inbox, Learning& learning)
      : ui_(ui), notices_(notices), document_(document), saver_(saver), loader_(loader), panels_(panels),
        commands_(commands), editor_(editor), inbox_(inbox), learning_(learning) {}

  /// Files that arrive while the dialog is open join those in it.
  void expectFiles();
  void openInbox();
  void draw();

private:
  void drawImportOptions();
  /// True if learning has begun.
  bool offerLearning(const std::vector<Piece>& pieces);

  Ui& ui_;
  Notices& notices_;
  const Document& document_;
  Saver& saver_;
  Loader& loader_;
  PanelState& panels_;
  const Commands& commands_;
  PieceEditor& editor_;
  FileInbox& inbox_;
  Learning& learning_;
};

} // namespace snapyard::web
