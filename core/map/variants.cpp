#include "core/map/variants.hpp"

#include "core/base/error.hpp"
#include "core/kit/kit_size.hpp"
#include "core/kit/piece_geometry.hpp"

#include <algorithm>
#include <map>

namespace snapyard {
namespace {

/// Those on which some part depends.
std::vector<std::uint32_t> decidingConnectorsOf(const Piece& piece) {
  std::vector<std::uint32_t> connectors;
  for (const Shape& shape : piece.shapes)
    for (const ShownWhile& rule : shape.shownWhile) connectors.push_back(rule.connector);
  std::sort(connectors.begin(), connectors.end());
  connectors.erase(std::unique(connectors.begin(), connectors.end()), connectors.end());
  return connectors;
}

Piece variantOf(const Kit& kit, std::uint32_t kind, const std::vector<bool>& joined) {
  Piece variant = kit.pieces[kind];
  variant.shapes = shapesWhile(kit.pieces[kind], joined);
  // Colliders would be drawn in the place of shapes.
  if (variant.shapes.empty()) variant.colliders.clear();
  variant.variantOf = kind;
  return variant;
}

} // namespace

Map withShownParts(Map map, const Generator& generator) {
  if (!generator.joinsByConnectors && map.joins.empty()) return map;
  std::vector<std::vector<std::uint32_t>> deciding;
  for (const Piece& piece : map.kit->pieces) deciding.push_back(decidingConnectorsOf(piece));
  if (std::all_of(deciding.begin(), deciding.end(), [](const auto& connectors) { return connectors.empty(); }))
    return map;

  std::vector<Socket> ends;
  for (const Join& join : map.joins) ends.insert(ends.end(), {join.a, join.b});
  std::sort(ends.begin(), ends.end());
  Kit kit = *map.kit;
  std::map<std::pair<std::uint32_t, std::vector<bool>>, std::uint32_t> variants;
  std::uint64_t triangles = 0;
  for (std::uint32_t index = 0; index < map.pieces.size(); ++index) {
    std::uint32_t& kind = map.pieces[index].kind;
    if (deciding[kind].empty()) continue;
    std::vector<bool> joined(kit.pieces[kind].connectors.size());
    for (const std::uint32_t connector : deciding[kind])
      joined.at(connector) = std::binary_search(ends.begin(), ends.end(), Socket{index, connector});
    const auto [entry, isNew] = variants.try_emplace({kind, joined}, kit.pieces.size());
    if (isNew && (triangles += trianglesOf(kit.pieces[kind])) > mostKitTriangles)
      throw InputError("The pieces are joined in so many ways that their variants have over " +
                       std::to_string(mostKitTriangles) + " triangles. Make the parts that depend on joins into caps.");
    if (isNew) kit.pieces.push_back(variantOf(*map.kit, kind, joined));
    kind = entry->second;
  }
  map.kit = std::make_shared<const Kit>(std::move(kit));
  return map;
}

} // namespace snapyard
