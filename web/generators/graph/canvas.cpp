#include "web/generators/graph/canvas.hpp"

#include "core/generators/graph/design.hpp"
#include "web/widgets/pane.hpp"

namespace snapyard::web {
namespace {

constexpr double cornerStep = 0.5;

ImDrawList& page() { return *ImGui::GetWindowDrawList(); }

} // namespace

Sheet::Sheet(const ImRect& rect, const graph::Rect& subject, float margin) : rect_(rect), center_(subject.center()) {
  const Vec2 fits = glm::max(toVec2(rect.GetSize()) - 2.0 * margin, Vec2(1)) / glm::max(subject.size(), Vec2(1e-3));
  scale_ = std::min(fits.x, fits.y);
}

ImVec2 Sheet::toPixel(const Vec2& point) const {
  return rect_.GetCenter() + toImVec2(glm::clamp((point - center_) * scale_, -1e6, 1e6));
}

Vec2 Sheet::toPlan(ImVec2 pixel) const { return center_ + toVec2(pixel - rect_.GetCenter()) / scale_; }

void Sheet::line(const Vec2& from, const Vec2& to, ImU32 color, float width) const {
  page().AddLine(toPixel(from) - ImVec2(0.5F, 0.5F), toPixel(to) - ImVec2(0.5F, 0.5F), color, width);
}

void Sheet::dashes(const Vec2& from, const Vec2& to, ImU32 color, float width) const {
  const int count = static_cast<int>(std::clamp(glm::distance(from, to) * scale_ / 8, 2.0, 60.0));
  for (int dash = 0; dash < count; ++dash)
    line(glm::mix(from, to, (dash + 0.2) / count), glm::mix(from, to, (dash + 0.8) / count), color, width);
}

void Sheet::polygon(const Polygon& outline, ImU32 fill, ImU32 stroke, float width) const {
  std::vector<ImVec2> points;
  for (const Vec2& corner : outline) points.push_back(toPixel(corner));
  // ImGui smooths the outside of a fill only if it runs clockwise on screen.
  if (signedArea(outline) > 0) std::reverse(points.begin(), points.end());
  page().AddConcavePolyFilled(points.data(), static_cast<int>(points.size()), fill);
  page().AddPolyline(points.data(), static_cast<int>(points.size()), stroke, ImDrawFlags_Closed, width);
}

void Sheet::plan(const graph::Plan& plan, const Palette& palette, std::optional<int> floor, float wallWidth) const {
  for (int level = floor.value_or(-graph::highestFloor); level <= floor.value_or(graph::highestFloor); ++level) {
    for (const graph::Plan::Room& room : plan.rooms)
      if (room.floor == level) polygon(room.polygon, opaque(room.color), opaque(palette.muted), wallWidth);
    for (const graph::Plan::Door& door : plan.doors)
      if (plan.rooms[door.a].floor == level && wallWidth > 1) line(door.from, door.to, opaque(0xfff6e0), wallWidth + 1);
  }
}

graph::Rect boundsOf(const graph::Plan& plan) {
  graph::Rect box;
  for (const graph::Plan::Room& room : plan.rooms)
    for (const Vec2& corner : room.polygon) box.include(corner);
  return box;
}

void Canvas::begin(Ui& ui, const std::string& label, ImVec2 size, const graph::Rect& subject) {
  // A window of its own, so that a finger works on it and does not scroll the panel round it.
  ImGui::BeginChild(label.c_str(), ImMax(size, ImVec2(40, 40)), ImGuiChildFlags_NavFlattened,
                    ImGuiWindowFlags_NoScrollbar);

  ImGui::InvisibleButton("plan", ImMax(ImGui::GetContentRegionAvail(), ImVec2(1, 1)));
  ui.record(label);
  const ImGuiIO& input = ImGui::GetIO();
  rect_ = GImGui->LastItemData.Rect;
  hovered = ImGui::IsItemHovered();
  pressed = ImGui::IsItemActivated();
  released = ImGui::IsItemDeactivated();
  held_ = ImGui::IsItemActive();
  dragged = (held_ || released) && input.MouseDragMaxDistanceSqr[0] > 25;
  reach_ = ui.px(ui.theme().touch ? 16 : 9);
  if (framing_ && !held_ && !released) {
    graph::Rect roomy = subject.low.x > subject.high.x ? graph::Rect{Vec2(0), Vec2(0)} : subject;
    roomy.include(roomy.center() - 4.0);
    roomy.include(roomy.center() + 4.0);
    static_cast<Sheet&>(*this) = Sheet(rect_, roomy, ui.px(26));
  }
  if (pressed) origin_ = pointer();
  // In a panel that scrolls, the wheel is the panel's.
  if (hovered && input.MouseWheel != 0 && ImGui::GetCurrentWindow()->ParentWindow->ScrollMax.y == 0)
    zoom(input.MouseWheel > 0 ? 1.25 : 0.8, pointer());
  page().AddRectFilled(rect_.Min, rect_.Max, opaque(ui.palette().field), ui.px(8));
}

void Canvas::zoom(double factor, const Vec2& about) {
  const double scale = std::clamp(scale_ * factor, 0.01, 500.0);
  center_ = about + (center_ - about) * (scale_ / scale);
  scale_ = scale;
  framing_ = false;
}

void Canvas::end(bool dragTaken) {
  if (dragged && held_ && !dragTaken) {
    center_ += origin_ - pointer();
    framing_ = false;
  }
  ImGui::EndChild();
}

Vec2 Canvas::snapped(const Vec2& point, double step) {
  return glm::clamp(glm::floor(point / step + 0.5) * step, -graph::farthest, graph::farthest);
}

float Canvas::distanceTo(const Vec2& from, const Vec2& to) const {
  if (!hovered && !held_ && !released) return 1e9F;
  const ImVec2 mouse = ImGui::GetMousePos();
  const ImVec2 start = toPixel(from);
  const ImVec2 end = toPixel(to);
  return std::sqrt(ImLengthSqr(mouse - (ImLengthSqr(end - start) < 1 ? start : ImLineClosestPoint(start, end, mouse))));
}

void Canvas::record(Ui& ui, const std::string& label, const Vec2& at) const {
  ImGui::ItemAdd({toPixel(at) - ImVec2(reach_, reach_), toPixel(at) + ImVec2(reach_, reach_)}, 0);
  ui.record(label);
}

std::optional<Polygon> OutlineEditor::edit(Ui& ui, Canvas& canvas, const Polygon& outline, bool erasing) {
  const Palette& palette = ui.palette();
  const std::size_t count = outline.size();
  if (canvas.pressed || corner_ >= count || (!ImGui::IsMouseDown(0) && !canvas.released)) corner_.reset();
  Polygon next = outline;
  // Corners first, and then the middles of walls, each of which makes a new corner.
  for (std::size_t handle = 0; handle < (erasing ? count : 2 * count); ++handle) {
    const std::size_t index = handle % count;
    const Vec2& after = outline[(index + 1) % count];
    const bool isCorner = handle < count;
    if (!isCorner &&
        (glm::distance(outline[index], after) * canvas.scale() < 3 * canvas.reach() || count == graph::mostCorners))
      continue;
    const Vec2 at = isCorner ? outline[index] : (outline[index] + after) * 0.5;
    const bool under = canvas.distanceTo(at, at) < canvas.reach();
    const float radius = ui.px(isCorner ? 4.5F : 3) + (under ? ui.px(1.5F) : 0);
    page().AddCircleFilled(canvas.toPixel(at), radius + 1.5F, opaque(erasing && under ? palette.bad : palette.accent));
    page().AddCircleFilled(canvas.toPixel(at), radius, opaque(isCorner ? palette.accent : palette.panel));
    canvas.record(ui, (isCorner ? "Corner " : "Middle of wall ") + std::to_string(index), at);
    if (!under || !canvas.pressed || corner_) continue;
    corner_ = isCorner ? index : index + 1;
    if (!isCorner) next.insert(next.begin() + static_cast<int>(index) + 1, at);
  }
  if (corner_ && erasing && canvas.clicked()) next.erase(next.begin() + static_cast<int>(*corner_));
  if (corner_ && !erasing && canvas.dragged) next[*corner_] = Canvas::snapped(canvas.pointer(), cornerStep);
  problem_ = next == outline ? "" : graph::outlineProblem(next);
  if (!problem_.empty())
    for (std::size_t wall = 0; wall < next.size(); ++wall)
      canvas.dashes(next[wall], next[(wall + 1) % next.size()], opaque(palette.bad), ui.px(2));
  return next != outline && problem_.empty() ? std::optional(next) : std::nullopt;
}

} // namespace snapyard::web
