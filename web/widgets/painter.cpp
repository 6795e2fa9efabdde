#include "web/widgets/painter.hpp"

#include "web/view/scene_colors.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

constexpr TextStyle tagText{.color = 0xffffff, .bold = true, .size = 0.85F};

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

void Painter::label(const Vec3& place, const std::string& words, Rgb color) {
  const auto at = project(place);
  if (!at) return;
  const ImVec2 size = tagSize(ui_, words);
  ImRect rect(*at - ImVec2(size.x / 2, size.y + ui_.px(14)), *at + ImVec2(size.x / 2, -ui_.px(14)));
  while (std::any_of(taken_.begin(), taken_.end(), [&](const ImRect& other) { return other.Overlaps(rect); }))
    rect.TranslateY(-size.y / 2 - 1);
  taken_.push_back(rect);
  canvas_.AddLine(*at, {at->x, rect.Max.y}, opaque(color), ui_.px(1.5F));
  canvas_.AddCircleFilled(*at, ui_.px(3.5F), opaque(color));
  tag(rect.Min, words, color);
}

void Painter::tag(ImVec2 corner, const std::string& words, Rgb color) const {
  const ImRect rect(corner, corner + tagSize(ui_, words));
  canvas_.AddRectFilled(rect.Min, rect.Max, opaque(color), rect.GetHeight() / 2);
  ui_.drawText(rect.GetCenter() - ui_.measure(words, tagText) / 2, words, tagText);
}

} // namespace snapyard::web
