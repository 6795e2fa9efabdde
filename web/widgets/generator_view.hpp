#pragma once

#include "core/worker/messages.hpp"
#include "web/view/scene.hpp"
#include "web/widgets/piece_editor_hooks.hpp"
#include "web/widgets/view_controls.hpp"

namespace snapyard::web {

/// What one generator adds to the page. It is called while the document has its generator, but the map on show may
/// still be another's, or missing: `Maps::ownMap` tells.
class GeneratorView {
public:
  virtual ~GeneratorView() = default;

  /// For menus.
  virtual const char* icon() const { return icon::blocks; }
  virtual PieceEditorHooks& pieceEditorHooks() { return plainHooks_; }

  /// The label of the control that stands for an item of one of its lists, such as a room, to ring it by.
  virtual std::string labelOfItem(const std::string& name) const { return name; }

  /// At the top of the settings.
  virtual void drawSettings() {}
  /// False for a setting of its own that does nothing as the recipe stands.
  virtual bool offers(const Parameter& /*parameter*/) const { return true; }
  virtual bool hasControlFor(const Parameter& /*parameter*/) const { return false; }
  virtual bool wantsWideSettings() const { return false; }
  /// The control for such a parameter, or for a data parameter that has a section.
  virtual void drawControl(const Parameter& /*parameter*/) {}
  /// Under the outcome, and under the selected piece's facts. Both only while the map is its own.
  virtual void drawResults() {}
  virtual void drawInspector(std::uint32_t /*piece*/) {}
  /// Cards and banners, which take their room off the stage.
  virtual void drawOverStage(ImRect& /*stage*/) {}

  /// True if it has drawn the 3D view itself, in place of the usual one.
  virtual bool drawStage(ViewControls& /*controls*/, const ImRect& /*stage*/, double /*seconds*/) { return false; }
  /// True if it has dealt with a click on the usual view.
  virtual bool takeClick(const Pane& /*pane*/, ImVec2 /*point*/) { return false; }
  /// Changes the usual view's scene before it is drawn, and draws flat over it afterwards.
  virtual void adjustScene(Scene& /*scene*/, const Pane& /*pane*/) {}
  virtual void annotate(const Pane& /*pane*/) {}

  /// Every reply from the worker, whichever generator the document has.
  virtual void receive(Reply& /*reply*/) {}
  virtual void workerFailed() {}
  /// Settings that only pick one of the recipe's maps, so that a search outlasts a change to them.
  virtual Names settingsLikeTheSeed() const { return {}; }
  /// Whether frames must go on without input.
  virtual bool animating() const { return false; }
  /// Adds to what `window.snapyard.view()` gives.
  virtual void describe(Json& /*view*/) const {}

private:
  PieceEditorHooks plainHooks_;
};

/// A view for each of `generators()`, in that order.
class GeneratorViews {
public:
  explicit GeneratorViews(const Document& document) : document_(document) {}

  void add(std::unique_ptr<GeneratorView> view) { views_.push_back(std::move(view)); }
  const std::vector<std::unique_ptr<GeneratorView>>& all() const { return views_; }
  GeneratorView& of(const Generator& generator) const;
  /// That of the document's generator.
  GeneratorView& current() const { return of(*document_.recipe().generator); }

private:
  const Document& document_;
  std::vector<std::unique_ptr<GeneratorView>> views_;
};

} // namespace snapyard::web
