#include "web/view/scene_colors.hpp"

#include <algorithm>

namespace snapyard::web::colors {
namespace {

Rgb blend(const std::array<Rgb, 4>& stops, double share) {
  const double along = std::clamp(share, 0.0, 0.9999) * static_cast<double>(stops.size() - 1);
  const auto stop = static_cast<std::size_t>(along);
  Rgb mixed = 0;
  for (const unsigned shift : {0U, 8U, 16U}) {
    const double from = stops[stop] >> shift & 255U;
    const double to = stops[stop + 1] >> shift & 255U;
    mixed |= static_cast<Rgb>(from + (to - from) * (along - static_cast<double>(stop))) << shift;
  }
  return mixed;
}

} // namespace

Rgb ofTone(Tone tone) {
  constexpr std::array<Rgb, 4> tones{0xe08a00, 0x2f6df0, reachable, stray};
  return tones[static_cast<std::size_t>(tone)];
}

Rgb ofConnector(std::uint8_t color) {
  constexpr std::array<Rgb, connectorColorNames.size()> named{0xffffff, 0xe5323b, 0x22a447, 0x2f5fe0,
                                                              0x1fc7dd, 0xf58a1f, 0xf5d327, 0xf78fc2,
                                                              0x8e4fd0, 0x8a5a35, 0x202226, 0x8d939c};
  return named[color];
}

Rgb ofKind(std::uint32_t kind) {
  constexpr std::array<Rgb, 12> kinds{0x6fa3d8, 0xe9a15c, 0x7fbf8e, 0xdb8585, 0xa796d6, 0xe2cc6a,
                                      0x63bdbd, 0xd996c2, 0xb08f6e, 0xa9c267, 0x8391b5, 0xe6b9a1};
  return kinds[kind % kinds.size()];
}

Rgb ofOrder(double share) {
  constexpr std::array<Rgb, 4> stops{0x2b3a78, 0x2f8a9e, 0x8fd0a0, 0xfbf3c4};
  return blend(stops, share);
}

Rgb ofHeat(double share) { return blend({0x2a2a72, 0x9c2f86, 0xf0703a, 0xfde87a}, share); }

} // namespace snapyard::web::colors
