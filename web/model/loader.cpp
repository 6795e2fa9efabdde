#include "web/model/loader.hpp"

#include "core/base/error.hpp"
#include "core/kit/kit_size.hpp"
#include "core/recipe/generators.hpp"
#include "core/recipe/link_repair.hpp"
#include "core/recipe/presets.hpp"
#include "web/model/own_work.hpp"
#include <utility>

namespace snapyard::web {
namespace {

/// In triangles. Deriving the colliders of a heavier kit can hold the page up, so only the visitor turns them on.
constexpr std::uint64_t heaviestWithColliders = 30'000;

} // namespace

void Loader::start(std::string_view fragment) {
  openFragment(fragment);
  restartHistory();
  if (fragment.empty()) saver_.writeAddress(false);
}

void Loader::restartHistory() {
  history_ = History(history_.recipe());
  autosave_.forgetWork();
  autosave_.opened(history_.recipe(), history_.work());
}

void Loader::forgetLink() {
  linkError_.clear();
  remoteProject_.reset();
  awaitingWork_ = false;
}

void Loader::stopTravelling() {
  exploration_.stopTravelling();
  rig_.release();
}

Recipe Loader::takeView(Recipe next) {
  beforeOpening();
  ViewOptions view = next.view.as<ViewOptions>();
  arrivedLesson = *view.lesson;
  const ViewOptions defaults;
  const bool whole = view.viewpoint != Viewpoint::Keep;
  const auto camera = view.camera ? std::optional(Camera::fromNumbers(*view.camera)) : std::nullopt;
  if (whole) {
    stopTravelling();
    rig_.turnTo(Camera().heading, Camera().pitch);
    exploration_.arrival = {view.viewpoint, camera};
  }
  camera ? rig_.jumpTo(*camera) : rig_.frame();
  playback_.openNextAt(view.step > 0 ? std::optional<std::size_t>(view.step - 1) : std::nullopt);
  if (trianglesOf(*next.input.kit) > heaviestWithColliders) std::erase(view.overlays, "colliders");
  if (whole || view.coloring != defaults.coloring) look_.setColoring(view.coloring);
  if (whole || view.overlays != defaults.overlays) look_.setOverlays(view.overlays);
  // A cut that suited one map would hide a part of the next without a word.
  look_.setCutAway(view.hideRoofs, view.cutAway);
  if (view.mode != defaults.mode) look_.setMode(view.mode);
  next.view.assign(ViewOptions{.title = view.title, .note = view.note});
  return next;
}

void Loader::open(Recipe next) {
  saver_.flush();
  stopTravelling();
  const bool otherWork = !sameContent(next, history_.recipe());
  const History::Change change = history_.edit(takeView(std::move(next)), History::noGesture, otherWork);
  document_.publish(change == History::Change::None && linkError_.empty() ? History::Change::SameStep
                                                                          : History::Change::NewStep);
  if (otherWork) saver_.opened();
  if (maps_.feed().hasRequestedMap()) playback_.restart();
}

void Loader::openFragment(std::string_view fragment) {
  direction_.reset();
  stopTravelling();
  followAddress(fragment);
}

void Loader::revisit(std::string_view fragment, History::Direction direction) {
  direction_ = direction;
  followAddress(fragment);
}

void Loader::followAddress(std::string_view fragment) {
  // The address has moved on, so it is not written; the work is still saved.
  saver_.setUnwritten(History::Change::None);
  saver_.flush();
  remoteProject_.reset();
  awaitingWork_ = fragment.starts_with(workKey);
  if (awaitingWork_) return host_.loadWork(std::string(fragment.substr(workKey.size())));
  try {
    remoteProject_ = remoteProjectOf(fragment);
    Recipe next = fragment.empty() || remoteProject_ ? exampleOf(*generators().front()) : fromLink(fragment);
    // The address is passed on, so it loses whatever chat or mail has added.
    if (const std::string written = repairLink(fragment).fragment; written != fragment)
      host_.setFragment(written, false);
    if (remoteProject_)
      return refuseLink("This link points at a project file on " + remoteProject_->host +
                        ". Nothing has been loaded from there.");
    arriveAt(std::move(next));
  } catch (const InputError& error) {
    refuseLink(error.what());
  }
}

void Loader::arriveAt(Recipe next) {
  ViewOptions view = next.view.as<ViewOptions>();
  const std::string addressMode = view.mode;
  // A presentation goes on through any link that asks for no mode.
  if (direction_ || (look_.inMode("present") && view.mode == ViewOptions().mode)) view.mode = look_.mode();
  look_.setMode(view.mode);
  // The first release's links state no viewpoint, even where they carry a view.
  if (view.viewpoint == Viewpoint::Keep &&
      view != ViewOptions{.title = view.title, .note = view.note, .mode = view.mode, .lesson = view.lesson})
    view.viewpoint = Viewpoint::Orbit;
  next.view.assign(view);
  if (direction_) {
    history_.revisit(takeView(std::move(next)), *direction_);
  } else {
    history_.edit(takeView(std::move(next)), History::noGesture, true);
  }
  // Nothing is saved, so going back through the edits never unwinds the saved work.
  saver_.opened();
  linkError_.clear();
  maps_.request();
  if (maps_.feed().hasRequestedMap()) playback_.restart();
  if (view.mode != addressMode) saver_.writeAddress(false);
}

void Loader::openWork(std::string_view entryJson) {
  const bool fromAddress = std::exchange(awaitingWork_, false);
  const bool isFirst = fromAddress && !history_.canUndo() && !maps_.feed().recipe();
  try {
    if (entryJson.empty())
      throw InputError("it is not in this browser. Look under My work, or ask for the project file");
    if (fromAddress) {
      arriveAt(autosave_.restore(entryJson));
      saver_.setUnwritten(History::Change::SameStep);
    } else {
      open(autosave_.restore(entryJson));
      saver_.opened();
    }
    if (isFirst) restartHistory();
  } catch (const InputError& error) {
    const std::string message = std::string("This saved work cannot be opened: ") + error.what();
    fromAddress ? refuseLink(message) : notices_.notify(message, true);
  }
}

void Loader::refuseLink(const std::string& message) {
  stopTravelling();
  linkError_ = message;
  maps_.clear();
  exploration_.setNavigation(nullptr, nullptr);
  playback_.restart();
  notices_.announce(linkError_);
}

} // namespace snapyard::web
