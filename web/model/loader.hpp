#pragma once

#include "core/lesson/lesson.hpp"
#include "core/recipe/link.hpp"
#include "web/model/exploration.hpp"
#include "web/model/playback.hpp"
#include "web/model/saver.hpp"

namespace snapyard::web {

/// Brings another recipe into the document, with the view that it states: an example, a link or saved work.
class Loader {
public:
  Loader(Host& host, Notices& notices, History& history, Document& document, Look& look, CameraRig& rig, Maps& maps,
         Playback& playback, Exploration& exploration, Autosave& autosave, Saver& saver)
      : host_(host), notices_(notices), history_(history), document_(document), look_(look), rig_(rig), maps_(maps),
        playback_(playback), exploration_(exploration), autosave_(autosave), saver_(saver) {}

  /// Opens the page's first fragment, or a finished example if it is empty.
  void start(std::string_view fragment);
  /// Shows another recipe, framed afresh, and applies whatever its `view` block states.
  void open(Recipe next);
  /// The address changed. A bad link takes the map away, so that it is never mistaken for the link's.
  void openFragment(std::string_view fragment);
  /// The same after Back or Forward, which move through the document's history and leave the mode alone.
  void revisit(std::string_view fragment, History::Direction direction);
  /// The store's answer to `Host::loadWork`, which is empty if the work is not there.
  void openWork(std::string_view entryJson);
  bool awaitsWork() const { return awaitingWork_; }

  /// The project file that the link points at, while it waits for the visitor's consent.
  const std::optional<RemoteProject>& remoteProject() const { return remoteProject_; }
  const std::string& linkError() const { return linkError_; }
  /// Shows the document again.
  void dismissLinkError() { document_.publish(History::Change::NewStep); }
  /// The visitor has moved on from a link that was refused or is still on its way.
  void forgetLink();

  /// The lesson that the last recipe came with, for whoever plays it.
  std::optional<Lesson> arrivedLesson;

  /// Called when a recipe is about to be opened, before its view is applied.
  std::function<void()> beforeOpening = [] {};

private:
  void followAddress(std::string_view fragment);
  /// Makes the address's recipe the document's, without saving it.
  void arriveAt(Recipe next);
  /// Applies the recipe's view, and returns the recipe without it.
  Recipe takeView(Recipe next);
  void stopTravelling();
  void refuseLink(const std::string& message);
  /// Undo goes back no further than the recipe of now.
  void restartHistory();

  Host& host_;
  Notices& notices_;
  History& history_;
  Document& document_;
  Look& look_;
  CameraRig& rig_;
  Maps& maps_;
  Playback& playback_;
  Exploration& exploration_;
  Autosave& autosave_;
  Saver& saver_;
  std::string linkError_;
  std::optional<RemoteProject> remoteProject_;
  bool awaitingWork_ = false;
  /// How the browser came to the address, unless that is a new one.
  std::optional<History::Direction> direction_;
};

} // namespace snapyard::web
