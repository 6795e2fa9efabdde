#include "web/model/workspace.hpp"

#include "core/base/error.hpp"
#include "core/kit/kit_weight.hpp"
#include "core/recipe/edits.hpp"
#include "core/recipe/presets.hpp"
#include "core/recipe/view_parameters.hpp"
#include "core/search/metrics.hpp"
#include "web/model/own_work.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::web {
namespace {

/// Stands in the address for a recipe that is too large for a link. Only this browser can open it.
constexpr std::string_view workKey = "work=";

/// In triangles. Deriving the colliders of a heavier kit can hold the page up, so only the visitor turns them on.
constexpr std::uint64_t heaviestWithColliders = 30'000;

Recipe recipeOfFragment(std::string_view fragment) {
  return fragment.empty() ? exampleOf(*generators().front()) : fromLink(fragment);
}

} // namespace

Workspace::Workspace(Host& page, Surroundings around, std::string_view fragment)
    : host(page), surroundings(std::move(around)), look_(viewParameters()), document_(recipeOfFragment("")),
      feed_(worker, 0, {.trace = true}), pinned_(worker, 1, {}) {
  openFragment(fragment);
  document_ = Document(recipe());
  autosave.forgetWork();
  autosave.opened(recipe(), document_.work());
  if (fragment.empty()) writeAddress(false);
}

void Workspace::edit(Recipe next, Document::Gesture gesture) {
  const bool anotherKit = next.input.kit != recipe().input.kit;
  publish(document_.edit(std::move(next), gesture, anotherKit));
}

void Workspace::editKit(Recipe next, Document::Gesture gesture) {
  publish(document_.edit(std::move(next), gesture, !isOwnWork(recipe())));
}

void Workspace::set(std::string_view path, std::string_view text, Document::Gesture gesture) {
  Recipe next = recipe();
  setFromText(next, path, text);
  edit(std::move(next), gesture);
}

void Workspace::publish(Document::Change change) {
  if (change == Document::Change::None) return;
  linkError_.clear();
  remoteProject_.reset();
  awaitingWork_ = false;
  feed_.request(recipe());
  if (unwritten_ != Document::Change::NewStep) unwritten_ = change;
  unsaved_ = true;
  if (!isOwnWork(recipe())) flush();
}

void Workspace::flush() {
  if (std::exchange(unsaved_, false) && isOwnWork(recipe()) && !inMode("embed"))
    autosave.save(recipe(), document_.work());
  const Document::Change change = std::exchange(unwritten_, Document::Change::None);
  if (change != Document::Change::None) writeAddress(change == Document::Change::NewStep);
}

void Workspace::writeAddress(bool newEntry) {
  try {
    host.setFragment(toFragment(linkedRecipe({})), newEntry);
  } catch (const InputError&) {
    host.setFragment(std::string(workKey) + autosave.save(recipe(), document_.work()), false);
  }
}

Recipe Workspace::takeView(Recipe next) {
  Settings& view = next.view;
  const auto* stated = std::get_if<Numbers>(&view.value("camera"));
  if (stated != nullptr) camera.jumpTo(Camera::fromNumbers(*stated));
  pendingStep_ = view.integer("step") > 0 ? std::optional<std::size_t>(view.integer("step") - 1) : std::nullopt;
  if (Names overlays = *view.nameList("overlays");
      trianglesOf(*next.input.kit) > heaviestWithColliders && std::erase(overlays, "colliders") > 0)
    view.set("overlays", overlays);
  for (const char* name : {"coloring", "overlays", "mode"})
    if (view.isWritten(*view.find(name))) look_.set(name, view.value(name));
  for (const char* name : {"camera", "step", "coloring", "overlays", "mode"}) view.set(name, view.find(name)->initial);
  return next;
}

void Workspace::open(Recipe next) {
  flush();
  camera.frame();
  const bool otherWork = !sameContent(next, recipe());
  const Document::Change change = document_.edit(takeView(std::move(next)), Document::noGesture, otherWork);
  publish(change == Document::Change::None && linkError_.empty() ? Document::Change::SameStep
                                                                 : Document::Change::NewStep);
  if (otherWork) {
    autosave.opened(recipe(), document_.work());
    unsaved_ = false;
  }
  if (feed_.hasRequestedMap()) mapChanged();
}

void Workspace::openFragment(std::string_view fragment) {
  // The address has moved on, so it is not written; the work is still saved.
  unwritten_ = Document::Change::None;
  flush();
  remoteProject_.reset();
  awaitingWork_ = fragment.starts_with(workKey);
  if (awaitingWork_) return host.loadWork(std::string(fragment.substr(workKey.size())));
  try {
    remoteProject_ = remoteProjectOf(fragment);
    if (remoteProject_)
      return refuseLink("This link points at a project file on " + remoteProject_->host +
                        ". Nothing has been loaded from there.");
    Recipe next = recipeOfFragment(fragment);
    camera.frame();
    look_.set("mode", next.view.value("mode"));
    document_.edit(takeView(std::move(next)), Document::noGesture, true);
    autosave.opened(recipe(), document_.work());
    linkError_.clear();
    feed_.request(recipe());
    if (feed_.hasRequestedMap()) mapChanged();
  } catch (const InputError& error) {
    refuseLink(error.what());
  }
}

void Workspace::openWork(std::string_view entryJson) {
  const bool fromAddress = std::exchange(awaitingWork_, false);
  const bool isFirst = fromAddress && !document_.canUndo() && !feed_.recipe();
  try {
    if (entryJson.empty())
      throw InputError(
          "it is not in this browser, or has been changed since. Look under My work, or ask for the project file");
    open(autosave.restore(entryJson));
    if (fromAddress) unwritten_ = Document::Change::SameStep;
    if (isFirst) {
      document_ = Document(recipe());
      autosave.forgetWork();
    }
    autosave.opened(recipe(), document_.work());
  } catch (const InputError& error) {
    const std::string message = std::string("This saved work cannot be opened: ") + error.what();
    fromAddress ? refuseLink(message) : notify(message, true);
  }
}

void Workspace::refuseLink(const std::string& message) {
  linkError_ = message;
  feed_.clear();
  pinned_.clear();
  mapChanged();
  host.announce(linkError_);
}

std::shared_ptr<const KitMeshes> Workspace::kitMeshes() {
  if (!kitMeshes_ || kitMeshes_->kit != recipe().input.kit)
    kitMeshes_ = std::make_shared<const KitMeshes>(recipe().input.kit, kitMeshes_.get());
  return kitMeshes_;
}

std::string Workspace::link(const LinkOptions& options) const {
  return toLink(linkedRecipe(options), surroundings.address);
}

Recipe Workspace::linkedRecipe(const LinkOptions& options) const {
  Recipe linked = recipe();
  linked.view.set("mode", options.mode != nullptr ? Value(std::string(options.mode)) : look_.value("mode"));
  if (options.withView) {
    for (const char* name : {"coloring", "overlays"}) linked.view.set(name, look_.value(name));
    if (!camera.isAtHome()) linked.view.set("camera", camera.goal().toNumbers());
    if (!timeline.atEnd()) linked.view.set("step", static_cast<double>(timeline.step() + 1));
  }
  return linked;
}

void Workspace::setLook(std::string_view name, const Value& value) {
  look_.set(name, value);
  if (name == "mode" && linkError_.empty()) writeAddress(false);
}

void Workspace::toggleOverlay(const std::string& overlay) {
  Names overlays;
  for (const std::string& name : look_.find("overlays")->choiceNames())
    if (shows(name) != (name == overlay)) overlays.push_back(name);
  look_.set("overlays", overlays);
}

void Workspace::setPinned(bool pin) {
  pinned_.clear();
  if (pin) pinned_.request(recipe());
  camera.frame();
}

void Workspace::select(std::uint32_t piece) {
  selection = piece;
  if (!timeline.atEnd()) timeline.goTo(timeline.stepThatPlaced(piece));
  host.announce("Piece " + std::to_string(piece + 1) + ", " + feed_.generated()->map.pieceAt(piece).name);
}

void Workspace::receive(Reply& reply) {
  const std::shared_ptr<const Generated> before = feed_.generated();
  const bool wasBusy = feed_.busy();
  feed_.receive(reply);
  pinned_.receive(reply);
  if (feed_.generated() != before) mapChanged();
  exploration.setNavigation(feed_.navigation());
  if (wasBusy && !feed_.busy()) announceResult();
}

void Workspace::workerFailed(const std::string& message) {
  worker.restart();
  feed_.fail(message);
  pinned_.fail(message);
  notify(message, true);
}

void Workspace::mapChanged() {
  const auto& generated = feed_.generated();
  selection.reset();
  momentStep_.reset();
  exploration.setNavigation(feed_.navigation());
  if (generated) {
    timeline.reset(generated->trace);
  } else {
    timeline.reset({});
  }
  if (generated && pendingStep_ && *pendingStep_ < timeline.stepCount()) {
    timeline.goTo(*pendingStep_);
    if (!generated->trace.events()[*pendingStep_].milestone) timeline.grain = Timeline::Grain::Decision;
    // The link's own camera comes before following the step.
    following_ = !camera.isFraming();
    if (following_) momentStep_ = timeline.step();
    moment_ = generated->narrator->moment(timeline.step());
  }
  pendingStep_.reset();
  updateMoment();
}

void Workspace::updateMoment() {
  const auto& generated = feed_.generated();
  if (!generated || timeline.atEnd()) {
    moment_.reset();
    momentStep_.reset();
    if (std::exchange(following_, false)) camera.frame();
    return;
  }
  if (momentStep_ == timeline.step()) return;
  momentStep_ = timeline.step();
  const Moment& now = moment_.emplace(generated->narrator->moment(timeline.step()));
  if (selection >= visiblePieces()) selection.reset();
  if (!followSteps || timeline.grain != Timeline::Grain::Decision || !now.focus) return;
  // Room is left all round the focus, so that the camera holds still while ghosts come and go.
  Bounds around = generated->boundsOf(*now.focus);
  double largest = 0;
  for (const Bounds& piece : generated->kit->bounds) largest = std::max(largest, glm::length(piece.size()));
  around = around.grown(0.4 * largest);
  around.low.y += 0.3 * largest;
  camera.lookAt(around);
  following_ = true;
}

void Workspace::advance(double seconds, const Vec2& push) {
  for (MapFeed* feed : {&feed_, &pinned_}) feed->wantHeatMap(shows("exposure"));
  notice.secondsLeft = std::max(0.0, notice.secondsLeft - seconds);
  timeline.advance(seconds);
  updateMoment();
  Walker* walker = exploration.walker();
  if (walker == nullptr) return camera.release();
  walker->advance(seconds, push);
  const double height = recipe().navigation.number("agentHeight");
  const auto facing = walker->touring() && exploration.firstPerson ? std::optional(walker->heading()) : std::nullopt;
  camera.ride(walker->position() + Vec3(0, 0.9 * height, 0), exploration.firstPerson, facing);
}

bool Workspace::animating() const {
  const Walker* walker = exploration.walker();
  return timeline.playing() || notice.secondsLeft > 0 || (walker != nullptr && walker->touring());
}

void Workspace::notify(const std::string& text, bool problem) {
  notice = {text, problem, problem ? 7.0 : 2.5};
  host.announce(text);
}

void Workspace::announceResult() {
  if (!feed_.error().empty()) return host.announce("No map. " + feed_.error());
  const Map& map = feed_.generated()->map;
  std::string text = "Generated a map of " + counted(search::structureCount(map), "piece") + " from seed " +
                     textAt(recipe(), "seed") + ". " + map.end.message;
  if (const auto& report = feed_.navigation(); report && report->skipped.empty())
    text += " " + counted(report->byPoints.regions, "walkable region") + "; the largest holds " +
            fixed(100 * report->byPoints.largestRegion, 0) + "% of the navigation points.";
  host.announce(text);
}

} // namespace snapyard::web
