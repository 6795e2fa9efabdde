#pragma once

#include "core/geometry/mesh.hpp"

namespace snapyard {

/// Four bytes a pixel, RGBA, the top row first.
struct Image {
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> pixels;
};

/// Throws InputError if the picture is damaged or over 8,192 pixels a side.
Image decodeImage(const Texture& texture);
/// As its header states them; 0 if that is damaged.
std::uint64_t pixelsOf(const Texture& texture);
/// Whether its header is that of a PNG or a JPEG that is not too large to decode.
bool canDraw(const Texture& texture);
/// By its first bytes, such as "image/png". Empty for a format that glTF has no way to hold.
std::string mediaTypeOf(std::string_view bytes);
std::string encodePng(const Image& image);

/// "#rrggbb".
std::string rgbText(Rgb color);
/// glTF gives colours as linear light.
Rgb fromLinear(const Vec3& light);
Vec3 toLinear(Rgb color);
/// Each channel from 0 to 1, as it is.
Rgb packColor(const Vec3& channels);
Vec3 unpackColor(Rgb color);

} // namespace snapyard
