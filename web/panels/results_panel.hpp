#pragma once

#include "web/model/document.hpp"
#include "web/model/look.hpp"
#include "web/model/maps.hpp"
#include "web/model/selection.hpp"
#include "web/panels/inspector.hpp"
#include "web/panels/verdict_section.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/generator_view.hpp"
#include "web/widgets/scene_view.hpp"

namespace snapyard::web {

/// What came of the run, and the selected piece.
class ResultsPanel {
public:
  ResultsPanel(Ui& ui, const Document& document, Look& look, const Maps& maps, const Selection& selection,
               const SceneView& scenes, const GeneratorViews& views, Inspector& inspector, VerdictSection& verdict)
      : ui_(ui), document_(document), look_(look), maps_(maps), selection_(selection), scenes_(scenes), views_(views),
        inspector_(inspector), verdict_(verdict) {}

  void draw();

private:
  Ui& ui_;
  const Document& document_;
  Look& look_;
  const Maps& maps_;
  const Selection& selection_;
  const SceneView& scenes_;
  const GeneratorViews& views_;
  Inspector& inspector_;
  VerdictSection& verdict_;
};

} // namespace snapyard::web
