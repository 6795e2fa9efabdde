#pragma once

#include "core/base/json.hpp"
#include "core/geometry/image.hpp"
#include "core/import/import.hpp"
#include "tests/unit/support/support.hpp"

namespace snapyard::test {

inline const std::string redPng = encodePng({1, 1, {255, 0, 0, 255}});

template <typename Item> std::string bytesOf(const std::vector<Item>& items) {
  return {reinterpret_cast<const char*>(items.data()), items.size() * sizeof(Item)};
}

/// A square at y = 0 whose four corners are in strip order, in "my square.bin", followed by `more`.
struct SquareFile {
  Json json = parseJson(R"({"asset": {"version": "2.0"}, "nodes": [{"name": "Floor", "mesh": 0}],
    "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "mode": 5}]}],
    "accessors": [{"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"}],
    "bufferViews": [{"buffer": 0, "byteLength": 48}], "buffers": [{"uri": "my%20square.bin"}]})");
  std::string more;
  Files files;

  Json& primitive() { return json["meshes"][0]["primitives"][0]; }
  /// Gives the accessor's index.
  std::size_t addAccessor(const std::string& bytes, int componentType, int count, const char* type) {
    json["bufferViews"].push_back({{"buffer", 0}, {"byteOffset", 48 + more.size()}, {"byteLength", bytes.size()}});
    json["accessors"].push_back({{"bufferView", json["bufferViews"].size() - 1},
                                 {"componentType", componentType},
                                 {"count", count},
                                 {"type", type}});
    more += bytes;
    return json["accessors"].size() - 1;
  }
  Imported read(const ImportOptions& options = {}) {
    json["buffers"][0]["byteLength"] = 48 + more.size();
    files["in/my square.bin"] = bytesOf<float>({0, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0, 1}) + more;
    files["in/Square.GLTF"] = compactJson(json);
    return importMesh("in/Square.GLTF", readerOf(files), options);
  }
};

} // namespace snapyard::test
