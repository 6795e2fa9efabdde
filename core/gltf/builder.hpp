#pragma once

#include "core/gltf/accessor.hpp"

#include <map>
#include <set>
#include <unordered_map>

namespace snapyard::gltf {

/// Nodes that can be placed any number of times. Their meshes and lights are in a builder already; their children,
/// skins and joints, and the targets of the animations, count in these lists.
struct Prefab {
  std::vector<Json> nodes;
  /// Each node's index in the document that it came from.
  std::vector<std::size_t> origins;
  std::vector<std::size_t> roots;
  std::vector<Json> skins;
  std::vector<Json> animations;
};

/// Puts a glTF together. Equal buffer views, accessors, pictures, materials and meshes are stored once.
class Builder {
public:
  /// What an accessor is for. Positions and times must state their bounds.
  enum class Use : std::uint8_t { Attribute, Positions, Indices, Times, Other };

  /// The fields beside the lists: `asset`, `extras` and `extensions`.
  Json top = Json::object();
  Json scene = Json::object();
  /// Extensions without which the file cannot be read, where it turns out to use them.
  std::set<std::string> required;

  /// These give the entry's index.
  std::size_t add(const std::string& list, Json entry);
  std::size_t addOnce(const std::string& list, Json entry);
  std::size_t addView(std::string_view bytes, int target = 0, std::size_t stride = 0);
  /// `entry` may hold a name and extras.
  std::size_t addAccessor(const Accessor& data, Use use, Json entry = Json::object());
  std::size_t addImage(const std::shared_ptr<const Texture>& picture, Json entry = Json::object());

  Json& at(const std::string& list, std::size_t index) { return lists_[list].at(index); }
  /// Adds a copy, and gives its roots. `prefix` goes before the names of its animations.
  std::vector<std::size_t> place(const Prefab& prefab, const std::string& prefix = "");

  /// Either of these ends the builder's use.
  Source takeSource();
  std::string takeGlb();

private:
  std::string takeJson();

  std::map<std::string, std::vector<Json>> lists_;
  std::unordered_map<std::string, std::size_t> entries_;
  std::string binary_;
  /// Offsets and lengths in `binary_`, by the hash of their bytes.
  std::unordered_map<std::size_t, std::pair<std::size_t, std::size_t>> ranges_;
  std::vector<std::shared_ptr<const Texture>> images_;
  std::map<std::string, std::size_t> imageNumbers_;
};

} // namespace snapyard::gltf
