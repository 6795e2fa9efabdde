#pragma once

#include <span>
#include <string_view>

namespace snapyard {

/// A file of assets/, embedded at build time.
struct Asset {
  std::string_view path;
  std::string_view bytes;
};

/// The kits and presets, sorted by path.
std::span<const Asset> coreAssets();

/// The part of the scripts' library that is written in Lua.
std::span<const Asset> scriptAssets();

/// The bytes at `path`, or none if there is no such asset.
inline std::string_view findAsset(std::span<const Asset> assets, std::string_view path) {
  for (const Asset& asset : assets)
    if (asset.path == path) return asset.bytes;
  return {};
}

} // namespace snapyard
