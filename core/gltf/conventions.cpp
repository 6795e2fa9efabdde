#include "core/gltf/conventions.hpp"

#include <algorithm>

namespace snapyard::gltf {
namespace {

/// Programs number copies as "wall.001", "wall_02" or "wall 3".
constexpr std::string_view numbering = "0123456789._- ";

std::string_view withoutNumber(std::string_view name) { return name.substr(0, name.find_last_not_of(numbering) + 1); }

} // namespace

std::optional<Field> propertyOf(const Field& node, std::string_view name) {
  const std::optional<Field> extras = node.find("extras");
  for (const std::string& key : extras && extras->isObject() ? extras->fieldNames() : Names())
    if (lowerCase(key) == lowerCase(name)) return Field(extras->json().at(key), key);
  return std::nullopt;
}

bool isConnector(const Field& node) {
  constexpr std::string_view word = "connector";
  const std::string name = lowerCase(nameOf(node));
  if (!name.starts_with(word)) return false;
  // A node that only groups others is not one itself.
  if (name.starts_with("connectors") && node.find("children")) return false;
  const std::array properties{"pins", "color", "colour", "reserved", "facing", "heading"};
  return !node.find("mesh") || withoutNumber(name) == word ||
         std::any_of(properties.begin(), properties.end(), [&](const char* key) { return propertyOf(node, key); });
}

CollisionName readCollisionName(std::string_view name) {
  const std::string lower = lowerCase(name);
  const std::string_view stem = withoutNumber(lower);
  const std::size_t mark = stem.find_last_of("-_$");
  const std::string_view suffix = mark == std::string_view::npos ? "" : stem.substr(mark + 1);
  if (suffix == "colonly" || suffix == "convcolonly") return {true, true, lower.substr(0, mark)};
  if (suffix == "col" || suffix == "convcol") return {false, true};
  if (!contains({"UCX_", "UBX_", "USP_", "UCP_"}, name.substr(0, 4))) return {};
  // Several proxies of one mesh end in "_01", "_02" and so on.
  const std::size_t last = lower.find_last_not_of("0123456789");
  const bool isNumbered = last > 3 && last + 1 < lower.size() && lower[last] == '_';
  return {true, false, lower.substr(4, isNumbered ? last - 4 : std::string::npos)};
}

} // namespace snapyard::gltf
