#include "core/base/encoding.hpp"
#include "core/base/error.hpp"
#include "core/geometry/image.hpp"
#include "core/import/source_scene.hpp"
#include "core/kit/mesh_asset.hpp"

#include <glm/trigonometric.hpp>
#include <map>

namespace snapyard {
namespace {

constexpr std::size_t longestName = 150;
constexpr std::size_t mostConnectors = 256;

std::string cleanName(const std::string& name, const char* otherwise) {
  const std::string text = onOneLine(replaceInvalidUtf8(name));
  const std::string_view clean = trim(cutUtf8(text, longestName));
  return std::string(clean.empty() ? otherwise : clean);
}

double rounded(double value, double perUnit) { return std::round(value * perUnit) / perUnit + 0.0; }

Imported convert(SourceScene scene, const ImportOptions& options) {
  const auto upright = [&](const Vec3& v) { return options.zUp ? Vec3(v.x, v.z, -v.y) : v; };
  for (glm::vec3& position : scene.mesh.positions) position = upright(position) * options.scale;
  for (glm::vec3& normal : scene.mesh.normals) normal = upright(normal);
  if (scene.mesh.textures.empty()) scene.mesh.uvs.clear();

  std::erase_if(scene.nodes, [](const MeshNode& node) { return node.span.first == node.span.end; });
  std::map<std::string, int> uses;
  for (MeshNode& node : scene.nodes) {
    const std::string name = cleanName(node.name, "node");
    for (node.name = name; uses[node.name]++ > 0;) node.name = name + " " + std::to_string(uses[name]++);
  }

  Imported imported{.asset = makeMeshAsset(std::move(scene.mesh), std::move(scene.nodes)), .warnings = scene.warnings};
  if (scene.markers.size() > mostConnectors) throw InputError("it has over " + counted(mostConnectors, "connector"));
  for (auto [position, forward, connector] : scene.markers) {
    position = upright(position) * options.scale;
    forward = upright(forward);
    if (!(glm::length(position) <= 10'000) || !std::isfinite(glm::length(forward)))
      throw InputError("a connector is not at a number, or lies over 10 km from the origin");
    connector.position = {rounded(position.x, 1e4), rounded(position.y, 1e4), rounded(position.z, 1e4)};
    connector.heading = wrapDegrees(rounded(glm::degrees(std::atan2(forward.x, forward.z)), 100));
    imported.connectors.push_back(connector);
  }
  return imported;
}

} // namespace

std::shared_ptr<const Texture> SourceScene::loadTexture(const std::string& name,
                                                        const std::function<std::string()>& read) {
  try {
    auto texture = makeTexture(read());
    decodeImage(*texture);
    return texture;
  } catch (const InputError& error) {
    warnings.push_back("the texture " + inQuotes(name) + " was left out: " + error.what());
    return nullptr;
  }
}

std::string readNamedFile(const std::string& origin, const std::string& name, const ReadFile& readFile) {
  try {
    return readFile(beside(origin, name));
  } catch (const InputError&) {
    return readFile(beside(origin, fileNameOf(name)));
  }
}

bool isMeshFile(const std::string& path) { return contains({".glb", ".gltf", ".obj"}, endingOf(path)); }

Imported importMesh(const std::string& path, const ReadFile& readFile, const ImportOptions& options) {
  Imported imported = within(path, [&] {
    if (!isMeshFile(path)) throw InputError("a mesh file must end in .glb, .gltf or .obj");
    return convert(endingOf(path) == ".obj" ? readObj(path, readFile) : readGltf(path, readFile), options);
  });
  imported.name = cleanName(stemOf(path), "Piece");
  for (std::string& warning : imported.warnings) warning.insert(0, path + ": ");
  return imported;
}

} // namespace snapyard
