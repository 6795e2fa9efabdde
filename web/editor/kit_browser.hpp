#pragma once

#include "web/editor/piece_editor.hpp"
#include "web/model/document.hpp"
#include "web/model/maps.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/commands.hpp"
#include "web/widgets/scene_view.hpp"

namespace snapyard::web {

/// The kit's pieces as thumbnails, and what can be done to the kit.
class KitBrowser {
public:
  KitBrowser(Ui& ui, const Document& document, Maps& maps, const SceneView& scenes, const Commands& commands,
             PieceEditor& editor)
      : ui_(ui), document_(document), maps_(maps), scenes_(scenes), commands_(commands), editor_(editor) {}

  void draw();

private:
  void drawThumbnail(std::uint32_t kind, float width);
  void drawKitControls();

  Ui& ui_;
  const Document& document_;
  Maps& maps_;
  const SceneView& scenes_;
  const Commands& commands_;
  PieceEditor& editor_;
  /// By kind. Each is made again when its piece's mesh is another one.
  std::vector<std::shared_ptr<const Chunk>> chunks_;
  std::optional<std::uint32_t> shownSelection_;
};

} // namespace snapyard::web
