#include "web/panels/annotations.hpp"

#include "web/view/scene_colors.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

constexpr TextStyle tagText{.color = 0xffffff, .bold = true, .size = 0.85F};
/// A piece with very many connectors would bury the view under its pairings.
constexpr std::size_t mostMarks = 200;

ImVec2 tagSize(const Ui& ui, const std::string& words) {
  return ui.measure(words, tagText) + ImVec2(ui.px(14), ui.px(7));
}

void drawTag(const Ui& ui, const ImRect& rect, const std::string& words, Rgb color) {
  ImGui::GetWindowDrawList()->AddRectFilled(rect.Min, rect.Max, opaque(color), rect.GetHeight() / 2);
  ui.drawText(rect.GetCenter() - ui.measure(words, tagText) / 2, words, tagText);
}

class Painter {
public:
  Painter(const Screen& screen, const Pane& pane)
      : ui_(screen.ui), camera_(screen.workspace.camera.camera()), pane_(pane) {}

  void path(const std::vector<Vec3>& points, Rgb color, float width) {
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

  /// What was refused is dashed as well as red.
  void line(const Vec3& from, const Vec3& to, Tone tone) {
    constexpr int dashes = 14;
    if (tone != Tone::Rejected) return path({from, to}, colors::ofTone(tone), 2);
    for (int dash = 0; dash < dashes; ++dash) {
      const auto start = project(glm::mix(from, to, (dash + 0.2) / dashes));
      const auto end = project(glm::mix(from, to, (dash + 0.8) / dashes));
      if (start && end) canvas_.AddLine(*start, *end, opaque(colors::ofTone(tone)), ui_.px(1.6F));
    }
  }

  /// A tag above the place, raised until it is clear of the others.
  void label(const Vec3& place, const std::string& words, Rgb color) {
    const auto at = project(place);
    if (!at) return;
    const ImVec2 size = tagSize(ui_, words);
    ImRect rect(*at - ImVec2(size.x / 2, size.y + ui_.px(14)), *at + ImVec2(size.x / 2, -ui_.px(14)));
    while (std::any_of(taken_.begin(), taken_.end(), [&](const ImRect& other) { return other.Overlaps(rect); }))
      rect.TranslateY(-size.y / 2 - 1);
    taken_.push_back(rect);
    canvas_.AddLine(*at, {at->x, rect.Max.y}, opaque(color), ui_.px(1.5F));
    canvas_.AddCircleFilled(*at, ui_.px(3.5F), opaque(color));
    drawTag(ui_, rect, words, color);
  }

private:
  std::optional<ImVec2> project(const Vec3& point) const { return pane_.project(camera_, point); }

  const Ui& ui_;
  const Camera& camera_;
  const Pane& pane_;
  ImDrawList& canvas_ = *ImGui::GetWindowDrawList();
  std::vector<ImRect> taken_;
};

void paintMoment(Painter& painter, const Moment& moment) {
  for (std::size_t i = 0; i < std::min(moment.lines.size(), mostMarks); ++i)
    painter.line(moment.lines[i].from, moment.lines[i].to, moment.lines[i].tone);
  for (std::size_t i = 0; i < std::min(moment.labels.size(), mostMarks); ++i)
    painter.label(moment.labels[i].position, moment.labels[i].text, colors::ofTone(moment.labels[i].tone));
}

void paintMeasurement(Painter& painter, const Exploration::Measurement& measurement) {
  const auto& [ends, path] = measurement;
  if (ends.empty()) return;
  if (path) painter.path(*path, colors::walker, 3.5F);
  if (ends.size() == 2 && !path) painter.line(ends[0], ends[1], Tone::Rejected);
  painter.label(ends[0], "start", colors::walker);
  if (ends.size() == 2)
    painter.label(ends[1], path ? fixed(navigation::lengthOf(*path), 1) + " m" : "no path",
                  path ? colors::walker : colors::stray);
}

} // namespace

void drawAnnotations(Screen& screen, const Pane& pane) {
  const Workspace& workspace = screen.workspace;
  const Exploration& exploration = workspace.exploration;
  ImGui::PushClipRect(pane.rect.Min, pane.rect.Max, true);
  Painter painter(screen, pane);
  if (const Moment* moment = workspace.moment()) paintMoment(painter, *moment);
  paintMeasurement(painter, exploration.measurement());
  if (const Walker* walker = exploration.walker(); walker != nullptr && !exploration.firstPerson)
    painter.path(walker->route(), colors::walker, 2);
  if (exploration.tool() == Exploration::Tool::Measure && !screen.ui.theme().touch) {
    // Where Enter picks, for those who do not use a pointer.
    const TextStyle sight{.color = screen.ui.palette().accent};
    screen.ui.drawText(pane.stage.GetCenter() - screen.ui.measure(icon::crosshair, sight) / 2, icon::crosshair, sight);
  }
  ImGui::PopClipRect();
}

void drawPaneNames(Ui& ui, const std::array<Pane, 2>& panes) {
  ImGui::GetWindowDrawList()->AddLine(panes[1].rect.Min, panes[0].rect.Max, opaque(ui.palette().muted, 150), 2);
  for (const bool current : {false, true}) {
    const char* name = current ? "Current" : "Pinned";
    const ImVec2 corner = panes[current ? 1 : 0].stage.Min + ImVec2(ui.px(8), ui.px(6));
    drawTag(ui, {corner, corner + tagSize(ui, name)}, name, current ? colors::walker : 0x5d6778);
  }
}

} // namespace snapyard::web
