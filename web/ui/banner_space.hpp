#pragma once

#include <imgui_internal.h>
#include <optional>
#include <vector>

namespace snapyard::web {

/// Shares out the height that banners may take, so that they never squeeze the map out.
class BannerSpace {
public:
  /// Once a frame. With a `column`, banners stack there and leave the stage alone.
  void begin(float height, std::optional<ImRect> column = {});
  /// What all banners would have liked in the last frame.
  float wanted() const;

  std::optional<ImRect>& column() { return column_; }
  /// For the next banner. Those that follow it hold controls rather than prose, and so are served first.
  float heightForNext() const;
  void take(float taken, float wanted);

private:
  std::optional<ImRect> column_;
  float left_ = 0;
  std::vector<float> wanted_;
  std::vector<float> wantedBefore_;
};

} // namespace snapyard::web
