#pragma once

#include "core/map/narrator.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/pane.hpp"

namespace snapyard::web {

/// Draws lines and tags flat over the 3D view, at places of the map.
class Painter {
public:
  Painter(Ui& ui, const Camera& camera, const Pane& pane) : ui_(ui), camera_(camera), pane_(pane) {}

  void path(const std::vector<Vec3>& points, Rgb color, float width);
  /// What was refused is dashed as well as red.
  void line(const Vec3& from, const Vec3& to, Tone tone);
  /// A tag near the place, on the stage and clear of all others. It is left out if there is no room for it.
  void label(const Vec3& place, const std::string& words, Rgb color);
  /// A tag at a place in the window.
  void tag(ImVec2 corner, const std::string& words, Rgb color);

private:
  std::optional<ImRect> freePlaceNear(ImVec2 point, ImVec2 size) const;
  std::optional<ImVec2> project(const Vec3& point) const { return pane_.project(camera_, point); }

  Ui& ui_;
  const Camera& camera_;
  const Pane& pane_;
  ImDrawList& canvas_ = *ImGui::GetWindowDrawList();
};

} // namespace snapyard::web
