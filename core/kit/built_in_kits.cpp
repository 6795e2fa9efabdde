#include "core/kit/built_in_kits.hpp"

#include "core/base/assets.hpp"
#include "core/base/json.hpp"
#include "core/base/paths.hpp"
#include "core/kit/kit_json.hpp"

namespace snapyard {
namespace {

/// Of a tile set, its pieces.
Kit kitOf(const Asset& asset) {
  Json json = parseJson(asset.bytes);
  if (asset.path.starts_with("kits/")) return readKit(Field(json, ""));
  Json kit;
  for (const char* name : {"name", "pieces"}) kit[name] = std::move(json[name]);
  return readKit(Field(kit, ""));
}

} // namespace

Names builtInKitNames() {
  Names names;
  for (const Asset& asset : coreAssets())
    if (asset.path.starts_with("kits/")) names.push_back(stemOf(std::string(asset.path)));
  return names;
}

std::shared_ptr<const Kit> builtInKit(std::string_view name) {
  static const auto none = std::make_shared<const Kit>();
  static const auto ofSetWithoutPieces = std::make_shared<const Kit>(Kit{"plain"});
  static const Memo kits;
  const std::string wanted = lowerCase(name);
  if (wanted.empty()) return none;
  if (wanted == ofSetWithoutPieces->name) return ofSetWithoutPieces;
  const std::span<const Asset> assets = coreAssets();
  for (std::size_t index = 0; index < assets.size(); ++index) {
    const Asset& asset = assets[index];
    if ((asset.path.starts_with("kits/") || asset.path.starts_with("sets/")) &&
        stemOf(std::string(asset.path)) == wanted)
      return kits.at<std::shared_ptr<const Kit>>(index, [&] { return std::make_shared<const Kit>(kitOf(asset)); });
  }
  return nullptr;
}

bool isBuiltIn(const std::shared_ptr<const Kit>& kit) { return kit && builtInKit(kit->name) == kit; }

} // namespace snapyard
