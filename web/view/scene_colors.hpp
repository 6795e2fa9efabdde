#pragma once

#include "core/geometry/mesh.hpp"
#include "core/map/narrator.hpp"

// The colours that carry meaning in the 3D view and its legends.
namespace snapyard::web::colors {

inline constexpr Rgb reachable = 0x16a34a;
inline constexpr Rgb stray = 0xe5323b;
inline constexpr Rgb collider = 0xd946a8;
inline constexpr Rgb walker = 0x2f6df0;
inline constexpr Rgb jump = 0x8e4fd0;
inline constexpr Rgb drop = 0xf07f13;

Rgb ofTone(Tone tone);
Rgb ofConnector(std::uint8_t color);
Rgb ofKind(std::uint32_t kind);
/// From dark at 0 to light at 1.
Rgb ofOrder(double share);
/// From cold and dark at 0 to hot and light at 1.
Rgb ofHeat(double share);

} // namespace snapyard::web::colors
