#pragma once

#include "web/base/host.hpp"
#include "web/base/notices.hpp"
#include "web/editor/handles.hpp"
#include "web/editor/kit_survey.hpp"
#include "web/editor/piece_editor.hpp"
#include "web/model/document.hpp"
#include "web/model/look.hpp"
#include "web/model/maps.hpp"
#include "web/ui/ui.hpp"
#include "web/view/map_scene.hpp"
#include "web/widgets/panel_state.hpp"
#include "web/widgets/scene_view.hpp"
#include "web/widgets/view_controls.hpp"

namespace snapyard::web {

/// The editor's 3D view: one piece, with a live preview of the map in a corner.
class Workbench {
public:
  Workbench(Ui& ui, const Surroundings& surroundings, Notices& notices, const Document& document, const Look& look,
            Maps& maps, PanelState& panels, SceneView& scenes, PieceEditor& editor, KitSurvey& survey)
      : ui_(ui), surroundings_(surroundings), notices_(notices), document_(document), look_(look), maps_(maps),
        panels_(panels), scenes_(scenes), editor_(editor), survey_(survey), handles_(ui, editor) {}

  /// Banners take their room off the stage.
  void drawOverlays(ImRect& stage);
  void draw(ViewControls& controls, const ImRect& stage, double seconds);

private:
  /// All that the scene was made from.
  struct Source {
    std::shared_ptr<const Kit> kit;
    std::uint32_t piece = 0;
    std::optional<Part> part;
    std::optional<Socket> fitted;
    std::shared_ptr<const navigation::Report> navmesh;
    bool colliders = false;
    double walkerHeight = 0;

    bool operator==(const Source&) const = default;
  };

  void handleClick(const Pane& pane, ImVec2 point);
  std::string summaryOf() const;
  void updateScene();
  void drawPreview(const ImRect& stage);

  Ui& ui_;
  const Surroundings& surroundings_;
  Notices& notices_;
  const Document& document_;
  const Look& look_;
  Maps& maps_;
  PanelState& panels_;
  SceneView& scenes_;
  PieceEditor& editor_;
  KitSurvey& survey_;
  Handles handles_;
  Source source_;
  Scene scene_;
  MapScene preview_;
};

} // namespace snapyard::web
