#pragma once

#include "web/camera/camera.hpp"

#include <imgui_internal.h>

namespace snapyard::web {

inline Vec2 toVec2(ImVec2 point) { return {point.x, point.y}; }
inline ImVec2 toImVec2(const Vec2& point) { return {static_cast<float>(point.x), static_cast<float>(point.y)}; }

/// A part of the window that shows one map.
struct Pane {
  ImRect rect;
  /// The part of it that no panel covers.
  ImRect stage;

  Lens lens() const {
    return {toVec2(ImMax(rect.GetSize(), {1, 1})), toVec2(stage.GetCenter() - rect.Min),
            toVec2(ImMax(stage.GetSize(), {80, 80}))};
  }
  Vec2 toPixel(ImVec2 point) const { return toVec2(point - rect.Min); }
  Ray rayThrough(const Camera& camera, ImVec2 point) const { return camera.rayThrough(toPixel(point), lens()); }
  /// In the window. Nothing for a point behind the camera or far out of sight.
  std::optional<ImVec2> project(const Camera& camera, const Vec3& point) const {
    const auto pixel = camera.project(point, lens());
    if (!pixel || glm::length(*pixel) > 1e5) return std::nullopt;
    return rect.Min + toImVec2(*pixel);
  }
};

} // namespace snapyard::web
