#pragma once

#include "core/recipe/link.hpp"
#include "web/model/autosave.hpp"
#include "web/model/document.hpp"
#include "web/model/exploration.hpp"
#include "web/model/map_feed.hpp"
#include "web/model/timeline.hpp"
#include "web/view/camera_rig.hpp"

namespace snapyard::web {

/// All that is on screen, apart from how the panels are arranged. It draws nothing.
class Workspace {
public:
  /// What a link carries besides the recipe.
  struct LinkOptions {
    bool withView = false;
    /// Null keeps the mode that is on.
    const char* mode = nullptr;
  };

  /// Opens the fragment, or a finished example if it is empty.
  Workspace(Host& page, Surroundings around, std::string_view fragment);

  const Recipe& recipe() const { return document_.recipe(); }
  const Document& document() const { return document_; }
  void edit(Recipe next, Document::Gesture gesture = Document::noGesture);
  /// As `edit`, for a kit that is the last one changed, and so the same piece of work.
  void editKit(Recipe next, Document::Gesture gesture);
  /// Edits one setting as `--set` would. Throws InputError.
  void set(std::string_view path, std::string_view text, Document::Gesture gesture = Document::noGesture);
  void endGesture() { document_.endGesture(); }
  /// A kit of one's own is slow to pack, so the address and the autosave wait for this, which comes after any drag.
  void flush();
  /// Autosaves what was opened, before any edit.
  void keepWork() { unsaved_ = true; }
  void undo() { publish(document_.undo()); }
  void redo() { publish(document_.redo()); }

  /// Shows another recipe, framed afresh, and applies whatever its `view` block states.
  void open(Recipe next);
  /// The address changed. A bad link takes the map away, so that it is never mistaken for the link's.
  void openFragment(std::string_view fragment);
  /// The store's answer to `Host::loadWork`, which is empty if the work is not there.
  void openWork(std::string_view entryJson);
  bool awaitsWork() const { return awaitingWork_; }
  /// The project file that the link points at, while it waits for the visitor's consent.
  const std::optional<RemoteProject>& remoteProject() const { return remoteProject_; }
  const std::string& linkError() const { return linkError_; }
  /// Shows the document again.
  void dismissLinkError() { publish(Document::Change::NewStep); }
  Recipe linkedRecipe(const LinkOptions& options) const;
  /// Throws InputError if the recipe is too large for a link.
  std::string link(const LinkOptions& options) const;

  /// The `view` settings that are on now. The title and note stay in the recipe.
  const Settings& look() const { return look_; }
  void setLook(std::string_view name, const Value& value);
  bool shows(const std::string& overlay) const { return contains(*look_.nameList("overlays"), overlay); }
  void toggleOverlay(const std::string& overlay);
  bool inMode(std::string_view mode) const { return look_.text("mode") == mode; }

  const MapFeed& feed() const { return feed_; }
  /// The meshes of the document's kit, which may be newer than the map's.
  std::shared_ptr<const KitMeshes> kitMeshes();
  /// The map beside it, if one is pinned.
  const MapFeed* pinned() const { return pinned_.recipe() ? &pinned_ : nullptr; }
  void setPinned(bool pin);
  /// Null at the timeline's end.
  const Moment* moment() const { return moment_ ? &*moment_ : nullptr; }
  /// Selects a piece to inspect. While the timeline is in use, it also goes to the step that placed the piece.
  void select(std::uint32_t piece);
  /// How many pieces of the finished map the timeline has reached.
  std::uint32_t visiblePieces() const { return timeline.settledPieces(); }

  void receive(Reply& reply);
  void workerFailed(const std::string& message);
  /// Moves the timeline and the walker, and has the camera follow them. `push` steers the walker.
  void advance(double seconds, const Vec2& push = Vec2(0));
  /// Whether anything but the camera moves by itself.
  bool animating() const;

  /// A message that shows for a while.
  struct Notice {
    std::string text;
    bool problem = false;
    double secondsLeft = 0;
  };
  void notify(const std::string& text, bool problem = false);

  Host& host;
  Surroundings surroundings;
  WorkerLink worker{host};
  Autosave autosave{host};
  Timeline timeline;
  Exploration exploration;
  CameraRig camera;
  std::optional<std::uint32_t> selection;
  /// The camera keeps the timeline's focus in sight.
  bool followSteps = true;
  Notice notice;

private:
  /// Applies the recipe's view, and returns the recipe without it.
  Recipe takeView(Recipe next);
  void publish(Document::Change change);
  void writeAddress(bool newEntry);
  void refuseLink(const std::string& message);
  void mapChanged();
  void updateMoment();
  void announceResult();

  Settings look_;
  Document document_;
  MapFeed feed_;
  MapFeed pinned_;
  std::shared_ptr<const KitMeshes> kitMeshes_;
  std::string linkError_;
  std::optional<RemoteProject> remoteProject_;
  bool awaitingWork_ = false;
  /// What `flush` has yet to do.
  Document::Change unwritten_ = Document::Change::None;
  bool unsaved_ = false;
  /// A link's step, until its map arrives.
  std::optional<std::size_t> pendingStep_;
  std::optional<Moment> moment_;
  std::optional<std::size_t> momentStep_;
  bool following_ = false;
};

} // namespace snapyard::web
