#pragma once

#include "core/generators/graph/footprint.hpp"
#include "core/generators/graph/level.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// Fits a part of a plan into a part of the window, with x to the right and z down, and draws there.
class Sheet {
public:
  Sheet() = default;
  /// `margin` is in pixels.
  Sheet(const ImRect& rect, const graph::Rect& subject, float margin);

  ImVec2 toPixel(const Vec2& point) const;
  Vec2 toPlan(ImVec2 pixel) const;
  /// Pixels for one unit of the plan.
  float scale() const { return static_cast<float>(scale_); }

  void line(const Vec2& from, const Vec2& to, ImU32 color, float width) const;
  void dashes(const Vec2& from, const Vec2& to, ImU32 color, float width) const;
  void polygon(const Polygon& outline, ImU32 fill, ImU32 stroke, float width = 1) const;
  /// Its floors from the lowest up, or only one of them.
  void plan(const graph::Plan& plan, const Palette& palette, std::optional<int> floor, float wallWidth) const;

protected:
  ImRect rect_;
  Vec2 center_{0};
  double scale_ = 1;
};

graph::Rect boundsOf(const graph::Plan& plan);

/// A sheet that takes the pointer. It keeps its subject framed, but holds still under a drag, and once it has been
/// moved or zoomed.
class Canvas : public Sheet {
public:
  void begin(Ui& ui, const std::string& label, ImVec2 size, const graph::Rect& subject);
  /// A drag that no editor took moves the view.
  void end(bool dragTaken);
  void frame() { framing_ = true; }
  bool isFraming() const { return framing_; }
  /// About a point of the plan.
  void zoom(double factor, const Vec2& about);
  const Vec2& center() const { return center_; }

  Vec2 pointer() const { return toPlan(ImGui::GetMousePos()); }
  /// Where the button went down.
  Vec2 origin() const { return origin_; }
  /// To a multiple of `step`, and within the world.
  static Vec2 snapped(const Vec2& point, double step);
  /// In pixels, from the pointer.
  float distanceTo(const Vec2& from, const Vec2& to) const;
  /// How near the pointer must be to pick something.
  float reach() const { return reach_; }
  /// Lists a place among the page's controls.
  void record(Ui& ui, const std::string& label, const Vec2& at) const;

  bool hovered = false;
  bool pressed = false;
  /// The button is down, or has just come up, after moving.
  bool dragged = false;
  bool released = false;
  bool clicked() const { return released && !dragged; }

private:
  bool framing_ = true;
  bool held_ = false;
  float reach_ = 0;
  Vec2 origin_{0};
};

/// Moves, adds and removes the corners of an outline on a canvas.
class OutlineEditor {
public:
  /// Draws the handles, and gives the outline once it has changed to one that is allowed.
  std::optional<Polygon> edit(Ui& ui, Canvas& canvas, const Polygon& outline, bool erasing);
  /// Whether it has the press that is under way.
  bool busy() const { return corner_.has_value(); }
  /// Why the outline under the pointer is not allowed.
  const std::string& problem() const { return problem_; }

private:
  std::optional<std::size_t> corner_;
  std::string problem_;
};

} // namespace snapyard::web
