#include "web/model/workspace.hpp"

#include "core/recipe/edits.hpp"
#include "core/recipe/generators.hpp"
#include "core/recipe/presets.hpp"
#include "core/search/metrics.hpp"
#include <utility>

namespace snapyard::web {

Workspace::Workspace(Host& page, Surroundings around, std::string_view fragment)
    : host(page), surroundings(std::move(around)), history(exampleOf(*generators().front())) {
  loader.start(fragment);
}

void Workspace::documentChanged(History::Change change) {
  loader.forgetLink();
  maps.request();
  saver.changed(change);
}

void Workspace::receive(Reply& reply) {
  const MapFeed& feed = maps.feed();
  const std::shared_ptr<const Generated> before = feed.generated();
  const bool wasBusy = feed.busy();
  maps.receive(reply);
  if (feed.generated() != before) playback.restart();
  exploration.setNavigation(feed.navigation(), feed.generated());
  if (wasBusy && !feed.busy()) announceResult();
  learning.receive(reply);
}

void Workspace::workerFailed(const std::string& message) {
  worker.restart();
  maps.fail(message);
  notices.notify(message, true);
  learning.workerFailed(message);
}

bool Workspace::animating() const {
  const Walker* walker = exploration.walker();
  return timeline.playing() || notices.showing() || (walker != nullptr && walker->touring()) ||
         (exploration.playthrough() != nullptr && exploration.playthrough()->isUnderWay());
}

void Workspace::announceResult() {
  const MapFeed& feed = maps.feed();
  if (!feed.error().empty()) return notices.announce("No map. " + feed.error());
  const Map& map = feed.generated()->map;
  std::string text = "Generated a map of " + counted(search::structureCount(map), "piece") + " from seed " +
                     textAt(document.recipe(), "seed") + ". " + map.end.message;
  if (const auto& report = feed.navigation(); report && report->skipped.empty())
    text += " " + counted(report->byPoints.regions, "walkable region") + "; the largest holds " +
            fixed(100 * report->byPoints.largestRegion, 0) + "% of the navigation points.";
  notices.announce(text);
}

} // namespace snapyard::web
