#include "core/geometry/image.hpp"

#include "core/base/error.hpp"

#include <cmath>
#include <cstdio>
#include <stb_image.h>
#include <stb_image_write.h>

namespace snapyard {
namespace {

constexpr int longestSide = 8192;
constexpr int bytesPerPixel = 4;

} // namespace

Image decodeImage(const Texture& texture) {
  const auto* bytes = reinterpret_cast<const stbi_uc*>(texture.bytes.data());
  const auto size = static_cast<int>(texture.bytes.size());
  Image image;
  if (stbi_info_from_memory(bytes, size, &image.width, &image.height, nullptr) != 0 &&
      std::max(image.width, image.height) > longestSide)
    throw InputError("it is over " + std::to_string(longestSide) + " pixels a side");
  const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
      stbi_load_from_memory(bytes, size, &image.width, &image.height, nullptr, bytesPerPixel), stbi_image_free);
  if (!pixels) throw InputError("the picture is damaged");
  image.pixels.assign(pixels.get(), pixels.get() + image.width * image.height * bytesPerPixel);
  return image;
}

std::uint64_t pixelsOf(const Texture& texture) {
  int width = 0;
  int height = 0;
  stbi_info_from_memory(reinterpret_cast<const stbi_uc*>(texture.bytes.data()), static_cast<int>(texture.bytes.size()),
                        &width, &height, nullptr);
  return static_cast<std::uint64_t>(width) * static_cast<std::uint64_t>(height);
}

bool canDraw(const Texture& texture) {
  int width = 0;
  int height = 0;
  return stbi_info_from_memory(reinterpret_cast<const stbi_uc*>(texture.bytes.data()),
                               static_cast<int>(texture.bytes.size()), &width, &height, nullptr) != 0 &&
         std::max(width, height) <= longestSide;
}

std::string mediaTypeOf(std::string_view bytes) {
  const auto has = [&](std::size_t at, std::string_view mark) {
    return bytes.size() > at && bytes.substr(at).starts_with(mark);
  };
  if (has(0, "\x89PNG")) return "image/png";
  if (has(0, "\xff\xd8\xff")) return "image/jpeg";
  if (has(0, "RIFF") && has(8, "WEBP")) return "image/webp";
  if (has(1, "KTX 20")) return "image/ktx2";
  if (has(4, "ftypavif")) return "image/avif";
  return has(0, "DDS ") ? "image/vnd-ms.dds" : "";
}

std::string rgbText(Rgb color) {
  std::array<char, 8> text{};
  std::snprintf(text.data(), text.size(), "#%06x", color & 0xffffffU);
  return text.data();
}

std::string encodePng(const Image& image) {
  std::string png;
  const auto append = [](void* target, void* bytes, int size) {
    static_cast<std::string*>(target)->append(static_cast<const char*>(bytes), static_cast<std::size_t>(size));
  };
  stbi_write_png_to_func(append, &png, image.width, image.height, bytesPerPixel, image.pixels.data(), 0);
  return png;
}

Rgb packColor(const Vec3& channels) {
  Rgb color = 0;
  for (int index = 0; index < 3; ++index)
    color =
        color << 8U | static_cast<Rgb>(std::lround((channels[index] > 0 ? std::min(channels[index], 1.0) : 0) * 255));
  return color;
}

Vec3 unpackColor(Rgb color) { return Vec3(color >> 16U & 255U, color >> 8U & 255U, color & 255U) / 255.0; }

Rgb fromLinear(const Vec3& light) {
  const auto encoded = [](double value) {
    return value <= 0.0031308 ? value * 12.92 : 1.055 * std::pow(value, 1 / 2.4) - 0.055;
  };
  return packColor({encoded(light.r), encoded(light.g), encoded(light.b)});
}

Vec3 toLinear(Rgb color) {
  // Rounded, so that the last bits of `pow` do not show in a file.
  const auto linear = [](double value) {
    return std::round(1e6 * (value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4))) / 1e6;
  };
  const Vec3 encoded = unpackColor(color);
  return {linear(encoded.r), linear(encoded.g), linear(encoded.b)};
}

} // namespace snapyard
