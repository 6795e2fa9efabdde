#include "web/model/loader.hpp"

#include "core/base/error.hpp"
#include "core/kit/kit_size.hpp"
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

Recipe Loader::takeView(Recipe next) {
  beforeOpening();
  Settings& view = next.view;
  const auto* stated = std::get_if<Numbers>(&view.value("camera"));
  if (stated != nullptr) rig_.jumpTo(Camera::fromNumbers(*stated));
  playback_.openNextAt(view.integer("step") > 0 ? std::optional<std::size_t>(view.integer("step") - 1) : std::nullopt);
  if (Names overlays = *view.nameList("overlays");
      trianglesOf(*next.input.kit) > heaviestWithColliders && std::erase(overlays, "colliders") > 0)
    view.set("overlays", overlays);
  for (const char* name : {"coloring", "overlays", "mode"})
    if (view.isWritten(*view.find(name))) look_.set(name, view.value(name));
  for (const char* name : {"camera", "step", "coloring", "overlays", "mode"}) view.set(name, view.find(name)->initial);
  return next;
}

void Loader::open(Recipe next) {
  saver_.flush();
  rig_.frame();
  const bool otherWork = !sameContent(next, history_.recipe());
  const History::Change change = history_.edit(takeView(std::move(next)), History::noGesture, otherWork);
  document_.publish(change == History::Change::None && linkError_.empty() ? History::Change::SameStep
                                                                          : History::Change::NewStep);
  if (otherWork) saver_.opened();
  if (maps_.feed().hasRequestedMap()) playback_.restart();
}

void Loader::openFragment(std::string_view fragment) {
  // The address has moved on, so it is not written; the work is still saved.
  saver_.setUnwritten(History::Change::None);
  saver_.flush();
  remoteProject_.reset();
  awaitingWork_ = fragment.starts_with(workKey);
  if (awaitingWork_) return host_.loadWork(std::string(fragment.substr(workKey.size())));
  try {
    remoteProject_ = remoteProjectOf(fragment);
    if (remoteProject_)
      return refuseLink("This link points at a project file on " + remoteProject_->host +
                        ". Nothing has been loaded from there.");
    Recipe next = fragment.empty() ? exampleOf(*generators().front()) : fromLink(fragment);
    rig_.frame();
    look_.set("mode", next.view.value("mode"));
    history_.edit(takeView(std::move(next)), History::noGesture, true);
    autosave_.opened(history_.recipe(), history_.work());
    linkError_.clear();
    maps_.request();
    if (maps_.feed().hasRequestedMap()) playback_.restart();
  } catch (const InputError& error) {
    refuseLink(error.what());
  }
}

void Loader::openWork(std::string_view entryJson) {
  const bool fromAddress = std::exchange(awaitingWork_, false);
  const bool isFirst = fromAddress && !history_.canUndo() && !maps_.feed().recipe();
  try {
    if (entryJson.empty())
      throw InputError(
          "it is not in this browser, or has been changed since. Look under My work, or ask for the project file");
    open(autosave_.restore(entryJson));
    if (fromAddress) saver_.setUnwritten(History::Change::SameStep);
    if (isFirst) restartHistory();
    autosave_.opened(history_.recipe(), history_.work());
  } catch (const InputError& error) {
    const std::string message = std::string("This saved work cannot be opened: ") + error.what();
    fromAddress ? refuseLink(message) : notices_.notify(message, true);
  }
}

void Loader::refuseLink(const std::string& message) {
  linkError_ = message;
  maps_.clear();
  exploration_.setNavigation(nullptr);
  playback_.restart();
  notices_.announce(linkError_);
}

} // namespace snapyard::web
