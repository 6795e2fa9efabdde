#include "core/kit/built_in_kits.hpp"

#include "core/base/assets.hpp"
#include "core/base/json.hpp"
#include "core/kit/kit_json.hpp"

namespace snapyard {
namespace {

using Kits = std::vector<std::shared_ptr<const Kit>>;

const Kits& allKits() {
  static const Kits kits = [] {
    Kits read;
    for (const Asset& asset : coreAssets()) {
      if (!asset.path.starts_with("kits/")) continue;
      const Json json = parseJson(asset.bytes);
      read.push_back(std::make_shared<const Kit>(readKit(Field(json, ""))));
    }
    return read;
  }();
  return kits;
}

/// The pieces of each built-in tile set, under its name, and the empty kit of a set that has none.
const Kits& tileKits() {
  static const Kits kits = [] {
    Kits read{std::make_shared<const Kit>(Kit{"plain"})};
    for (const Asset& asset : coreAssets()) {
      if (!asset.path.starts_with("sets/")) continue;
      Json set = parseJson(asset.bytes);
      Json kit;
      for (const char* name : {"name", "pieces"}) kit[name] = std::move(set[name]);
      read.push_back(std::make_shared<const Kit>(readKit(Field(kit, ""))));
    }
    return read;
  }();
  return kits;
}

} // namespace

Names builtInKitNames() {
  Names names;
  for (const auto& kit : allKits()) names.push_back(kit->name);
  return names;
}

std::shared_ptr<const Kit> builtInKit(std::string_view name) {
  static const auto none = std::make_shared<const Kit>();
  if (name.empty()) return none;
  for (const auto& kit : allKits())
    if (kit->name == lowerCase(name)) return kit;
  for (const auto& kit : tileKits())
    if (kit->name == lowerCase(name)) return kit;
  return nullptr;
}

bool isBuiltIn(const std::shared_ptr<const Kit>& kit) { return kit && builtInKit(kit->name) == kit; }

} // namespace snapyard
