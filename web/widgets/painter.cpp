#include "web/widgets/painter.hpp"

#include "web/view/scene_colors.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

constexpr TextStyle tagText{.color = 0xffffff, .bold = true, .size = 0.85F};
/// The share of the stage that tags may hide.
constexpr float mostCovered = 0.15F;

ImVec2 tagSize(const Ui& ui, const std::string& words) {
  return ui.measure(words, tagText) + ImVec2(ui.px(14), ui.px(7));
}

} // namespace

void Painter::path(const std::vector<Vec3>& points, Rgb color, float width) {
  for (const bool casing : {true, false}) {
    const auto stroke = [&] {
      canvas_.PathStroke(opaque(casing ? 0xffffff : color), 0, ui_.px(casing ? width + 2.5F : width));
    };
    for (const Vec3& point : points) {
      const auto at = project(point);
      at ? canvas_.PathLineToMergeDuplicate(*at) : stroke();
    }
    stroke();
  }
}

void Painter::line(const Vec3& from, const Vec3& to, Tone tone) {
  constexpr int dashes = 14;
  if (tone != Tone::Rejected) return path({from, to}, colors::ofTone(tone), 2);
  for (int dash = 0; dash < dashes; ++dash) {
    const auto start = project(glm::mix(from, to, (dash + 0.2) / dashes));
    const auto end = project(glm::mix(from, to, (dash + 0.8) / dashes));
    if (start && end) canvas_.AddLine(*start, *end, opaque(colors::ofTone(tone)), ui_.px(1.6F));
  }
}

std::optional<ImRect> Painter::freePlaceNear(ImVec2 point, ImVec2 size) const {
  const ImRect& stage = pane_.stage;
  const ImVec2 step(size.x / 2 + ui_.px(12), size.y + ui_.px(2));
  // In steps from the point: over it if possible, then round it, then further off.
  constexpr std::array<float, 7> rows{-1, 1, 0, -2, 2, -3, 3};
  for (const float row : rows) {
    for (const float column : {0.0F, 1.0F, -1.0F}) {
      if (row == 0 && column == 0) continue;
      const ImVec2 corner =
          ImClamp(point + step * ImVec2(column, row) - size / 2, stage.Min, ImMax(stage.Min, stage.Max - size));
      const ImRect place(corner, corner + size);
      if (std::none_of(ui_.tags.begin(), ui_.tags.end(), [&](const Widget& tag) { return tag.rect.Overlaps(place); }))
        return place;
    }
  }
  return std::nullopt;
}

void Painter::label(const Vec3& place, const std::string& words, Rgb color) {
  const auto at = project(place);
  ImRect inSight = pane_.stage;
  inSight.Expand(ui_.px(12));
  if (!at || !inSight.Contains(*at)) return;
  float covered = 0;
  for (const Widget& other : ui_.tags) covered += other.rect.GetArea();
  const auto rect =
      covered < mostCovered * pane_.stage.GetArea() ? freePlaceNear(*at, tagSize(ui_, words)) : std::nullopt;
  if (!rect) return;
  const ImVec2 rounding(rect->GetHeight() / 2, 0);
  canvas_.AddLine(*at, ImClamp(*at, rect->Min + rounding, rect->Max - rounding), opaque(color), ui_.px(1.5F));
  canvas_.AddCircleFilled(*at, ui_.px(3.5F), opaque(color));
  tag(rect->Min, words, color);
}

void Painter::tag(ImVec2 corner, const std::string& words, Rgb color) {
  const ImRect rect(corner, corner + tagSize(ui_, words));
  ui_.tags.push_back({words, rect});
  canvas_.AddRectFilled(rect.Min, rect.Max, opaque(color), rect.GetHeight() / 2);
  ui_.drawText(rect.GetCenter() - ui_.measure(words, tagText) / 2, words, tagText);
}

} // namespace snapyard::web
