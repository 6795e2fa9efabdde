#pragma once

#include "core/worker/messages.hpp"
#include "web/panels/pane.hpp"
#include "web/view/scene.hpp"

namespace snapyard::web {

struct Screen;
class ViewControls;

/// What one generator adds to the page. It is called while the document has its generator, but the map on show may
/// still be another's, or missing: `Screen::ownMap` tells.
class GeneratorView {
public:
  virtual ~GeneratorView() = default;

  /// At the top of the settings.
  virtual void drawSettings(Screen& /*screen*/) {}
  /// The control for a data parameter that has a section.
  virtual void drawControl(Screen& /*screen*/, const Parameter& /*parameter*/) {}
  /// Under the outcome, and under the selected piece's facts. Both only while the map is its own.
  virtual void drawResults(Screen& /*screen*/) {}
  virtual void drawInspector(Screen& /*screen*/, std::uint32_t /*piece*/) {}
  /// Cards and banners, which take their room off the stage.
  virtual void drawOverStage(Screen& /*screen*/, ImRect& /*stage*/) {}

  /// True if it has drawn the 3D view itself, in place of the usual one.
  virtual bool drawStage(Screen& /*screen*/, ViewControls& /*controls*/, const ImRect& /*stage*/, double /*seconds*/) {
    return false;
  }
  /// True if it has dealt with a click on the usual view.
  virtual bool takeClick(Screen& /*screen*/, const Pane& /*pane*/, ImVec2 /*point*/) { return false; }
  /// Changes the usual view's scene before it is drawn, and draws flat over it afterwards.
  virtual void adjustScene(Screen& /*screen*/, Scene& /*scene*/, const Pane& /*pane*/) {}
  virtual void annotate(Screen& /*screen*/, const Pane& /*pane*/) {}

  /// Every reply from the worker, whichever generator the document has.
  virtual void receive(Screen& /*screen*/, Reply& /*reply*/) {}
  virtual void workerFailed() {}
  /// Whether frames must go on without input.
  virtual bool animating() const { return false; }
  /// Adds to what `window.snapyard.view()` gives.
  virtual void describe(const Screen& /*screen*/, Json& /*view*/) const {}
};

/// One for each of `generators()`, in that order.
std::vector<std::unique_ptr<GeneratorView>> makeGeneratorViews();

} // namespace snapyard::web
