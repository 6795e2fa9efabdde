#pragma once

#include "web/panels/screen.hpp"

namespace snapyard::web {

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
};

} // namespace snapyard::web
