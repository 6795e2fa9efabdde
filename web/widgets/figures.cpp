#include "web/widgets/figures.hpp"

#include "web/model/map_feed.hpp"

namespace snapyard::web {

Verdict verdictOf(const MapFeed& feed) {
  const Map& map = feed.generated()->map;
  const std::string& ending = map.end.message;
  const std::string flaws = counted(static_cast<std::int64_t>(feed.flaws().size()), "flaw");
  if (map.end.reason != EndReason::Complete)
    return {verdicts[static_cast<std::size_t>(map.end.reason)] + (feed.flaws().empty() ? "" : ", with " + flaws),
            ending};
  if (!feed.flaws().empty()) return {flaws, ending + " But something is wrong with it:"};
  const navigation::Report* report = feed.navigation().get();
  if (feed.stage() == Job::Stage::Navigating) return {"Checking…", ending, true, true};
  if (report == nullptr || !report->skipped.empty())
    return {"Complete, not walked", ending + " With no navmesh, it was not checked for blocked ways.", true};
  if (report->points.empty()) return {"Nothing to walk on", ending};
  return {"Complete, no flaws", ending + (map.joins.empty() ? "" : " Every room can be reached."), true};
}

void drawBar(Ui& ui, double share, Rgb color) {
  const ImVec2 at = ImGui::GetCursorScreenPos();
  const ImVec2 size(Ui::room(), ui.px(5));
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  canvas.AddRectFilled(at, at + size, opaque(ui.palette().hover), size.y);
  if (share > 0)
    canvas.AddRectFilled(at, at + size * ImVec2(ImSaturate(static_cast<float>(share)), 1), opaque(color), size.y);
  ImGui::Dummy(size + ImVec2(0, ui.px(3)));
}

} // namespace snapyard::web
