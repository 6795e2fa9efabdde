#include "core/kit/kit_bytes.hpp"

#include "core/base/bytes.hpp"
#include "core/kit/asset_store.hpp"

namespace snapyard {
namespace {

/// The list's length, then each item.
void transferList(auto& archive, auto& items, const auto& transferItem) {
  auto count = static_cast<std::uint32_t>(items.size());
  archive(count);
  if constexpr (requires { items.resize(count); }) items.resize(count);
  for (auto& item : items) transferItem(item);
}

void transferKit(auto& archive, auto& kit, const auto& transferMesh) {
  archive(kit.name);
  transferList(archive, kit.pieces, [&](auto& piece) {
    archive(piece.name, piece.enabled, piece.starter, piece.weight, piece.minCount, piece.maxCount, piece.colliders,
            piece.role, piece.goal, piece.zones, piece.solid, piece.tags, piece.standsFor, piece.variantOf);
    transferList(archive, piece.shapes, [&](auto& shape) {
      archive(shape.type, shape.frame, shape.color, shape.segments, shape.taper, shape.outline, shape.hidden);
      transferList(archive, shape.shownWhile, [&](auto& rule) { archive(rule.connector, rule.joined, rule.node); });
      if (shape.type == ShapeType::Mesh) transferMesh(shape);
    });
    transferList(archive, piece.connectors, [&](auto& connector) {
      archive(connector.position, connector.heading, connector.pins, connector.color, connector.reserved,
              connector.facing);
    });
  });
}

} // namespace

std::string kitToBytes(const Kit& kit) {
  ByteWriter write;
  transferKit(write, kit, [&](const Shape& shape) { write(shape.asset->hash); });
  return write.take();
}

Kit kitFromBytes(std::string_view bytes, const Kit& source) {
  AssetStore store;
  store.add(source);
  ByteReader read(bytes);
  Kit kit;
  transferKit(read, kit, [&](Shape& shape) {
    std::string hash;
    read(hash);
    shape.asset = store.findMesh(hash);
  });
  return kit;
}

} // namespace snapyard
