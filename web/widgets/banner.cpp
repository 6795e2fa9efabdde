#include "web/widgets/banner.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

constexpr float gapUnderBanner = 8;

ImRect centredIn(const ImRect& place, float width, float height) {
  const float half = std::min(width, place.GetWidth()) / 2;
  return {place.GetCenter().x - half, place.Min.y, place.GetCenter().x + half, place.Min.y + height};
}

} // namespace

Banner::Banner(Ui& ui, const char* id, ImRect& stage, float width)
    : ui_(ui), place_(ui.banners.column() ? *ui.banners.column() : stage) {
  const ImVec2 padding = ui.compact() ? ImVec2(ui.px(10), ui.px(6)) : ImGui::GetStyle().WindowPadding;
  const float height = std::max(ui.banners.heightForNext() - ui.px(gapUnderBanner), ui.row() + 2 * padding.y);
  ui.beginScrollingCard(id, centredIn(place_, ui.px(width), height), padding);
}

Banner::~Banner() {
  const float hidden = ImGui::GetScrollMaxY();
  const float taken = ui_.endCard().GetHeight() + ui_.px(gapUnderBanner);
  place_.Min.y += taken;
  ui_.banners.take(taken, taken + hidden);
}

void beginFloatingCard(Ui& ui, const char* id, const ImRect& over, float width) {
  ui.beginCard(id, centredIn(over, ui.px(width), 0));
}

} // namespace snapyard::web
