#pragma once

#include "core/geometry/mesh.hpp"

#include <imgui.h>

namespace snapyard::web {

constexpr ImU32 opaque(Rgb color, ImU32 alpha = 255) {
  return IM_COL32(color >> 16U & 255U, color >> 8U & 255U, color & 255U, alpha);
}

struct Palette {
  Rgb panel, border, field, hover, text, muted, accent, onAccent, accentSoft, good, warning, bad, ground, sky;
};

struct Theme {
  bool dark = false;
  /// Large text and high contrast.
  bool presenting = false;
  /// Controls are large enough for a finger.
  bool touch = false;
  /// A phone, which gets a presenter's link from its QR code and has no room for large text.
  bool handheld = false;

  const Palette& palette() const;
  float scale() const { return presenting && !handheld ? 1.3F : 1.0F; }
  float fontSize() const { return (touch ? 17.0F : 16.0F) * scale(); }
  float rowHeight() const { return (touch ? 38.0F : 30.0F) * scale(); }
  void applyTo(ImGuiStyle& style) const;
};

struct Fonts {
  ImFont* regular;
  ImFont* bold;
};

} // namespace snapyard::web
