#include "web/panels/map_status.hpp"

#include "core/search/metrics.hpp"
#include "web/widgets/figures.hpp"

namespace snapyard::web {
namespace {

void drawStatusLine(Ui& ui, const char* picture, Rgb color, const std::string& words) {
  const TextStyle style{.color = color, .bold = true, .size = 0.94F};
  const std::string line = std::string(picture) + " " + words;
  ui.drawText(ImGui::GetCursorScreenPos(), line, style);
  ImGui::Dummy(ui.measure(line, style));
  ui.record(words, Widget::Role::Text);
}

} // namespace

void drawMapStatus(Ui& ui, const Maps& maps) {
  const MapFeed& feed = maps.feed();
  const Palette& palette = ui.palette();
  if (feed.busy() && !feed.hasRequestedMap()) {
    const std::string done = fixed(100 * feed.progress(), 0) + "%";
    return drawStatusLine(ui, icon::refreshCw, palette.muted,
                          (maps.isOld() ? "Old map. Making the new one: " : "Making the map: ") + done);
  }
  if (maps.isOld()) return drawStatusLine(ui, icon::triangleAlert, palette.bad, "Old map. The new one cannot be made");
  if (!feed.generated()) return;
  const Map& map = feed.generated()->map;
  const bool good = map.end.reason == EndReason::Complete;
  drawStatusLine(ui, good ? icon::circleCheck : icon::triangleAlert, good ? palette.good : palette.warning,
                 verdicts[static_cast<std::size_t>(map.end.reason)] +
                     (" · " + counted(search::structureCount(map), "piece")));
}

} // namespace snapyard::web
