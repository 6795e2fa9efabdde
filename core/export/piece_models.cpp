#include "core/export/piece_models.hpp"

#include "core/gltf/conventions.hpp"
#include "core/gltf/copier.hpp"
#include "core/gltf/mesh_writer.hpp"
#include "core/kit/kit_json.hpp"
#include "core/kit/piece_geometry.hpp"

#include <numbers>

namespace snapyard {
namespace {

/// Makes it the prefab's only root.
void wrapIn(gltf::Prefab& prefab, const char* name, Json node) {
  node["name"] = name;
  node["children"] = std::exchange(prefab.roots, {prefab.nodes.size()});
  prefab.nodes.push_back(std::move(node));
}

void applyTransforms(gltf::Prefab& prefab, const Shape& shape) {
  if (const gltf::Source& source = *shape.asset->source; source.zUp || source.scale != 1) {
    Json node;
    if (source.zUp) node["rotation"] = Json::array({-std::numbers::sqrt2 / 2, 0, 0, std::numbers::sqrt2 / 2});
    node["scale"] = vectorToJson(Vec3(source.scale));
    wrapIn(prefab, "Units", std::move(node));
  }
  if (shape.frame == Box()) return;
  Json node;
  writePose({shape.frame.center, shape.frame.yaw}, node);
  node["scale"] = vectorToJson(shape.frame.size);
  wrapIn(prefab, "Shape", std::move(node));
}

/// Godot knows neither Unreal's names for proxies nor GPU instancing.
void adaptToGodot(gltf::Prefab& prefab, const gltf::Document& document, const gltf::NodeTree& tree) {
  for (std::size_t index = 0; index < prefab.origins.size(); ++index) {
    if (!prefab.nodes[index].contains("mesh")) continue;
    const gltf::NodeTree::Node& origin = tree.nodes[prefab.origins[index]];
    const gltf::CollisionName collision = gltf::readCollisionName(origin.name);
    const std::string name = origin.name + (collision.isProxy && !collision.isGodots ? "-convcolonly" : "");
    if (name != origin.name) prefab.nodes[index]["name"] = name;
    const std::vector<glm::dmat4> instances = gltf::instancesOf(document, origin.field);
    if (instances.empty()) continue;
    for (const glm::dmat4& instance : instances) {
      Json copy;
      copy["name"] = name;
      copy["mesh"] = prefab.nodes[index]["mesh"];
      for (int part = 0; part < 16; ++part) copy["matrix"].push_back(instance[part / 4][part % 4]);
      prefab.nodes[index]["children"].push_back(prefab.nodes.size());
      prefab.nodes.push_back(std::move(copy));
    }
    Json& node = prefab.nodes[index];
    node["name"] = "Instances";
    for (const char* field : {"mesh", "weights", "skin"}) node.erase(field);
    node["extensions"].erase("EXT_mesh_gpu_instancing");
  }
}

/// A file's copyright and extras have no place in a file made of many, so they are listed in its extras.
void creditSource(const gltf::Document& document, const std::string& piece, Json& top) {
  Json entry;
  const auto keep = [&](const std::optional<Field>& holder, const char* field, const char* as) {
    if (const auto value = holder ? holder->find(field) : std::nullopt) entry[as] = value->json();
  };
  keep(document.root().find("asset"), "copyright", "copyright");
  keep(document.root().find("asset"), "extras", "assetExtras");
  keep(document.root(), "extras", "extras");
  keep(gltf::defaultSceneOf(document), "extras", "sceneExtras");
  if (entry.is_null()) return;
  entry["piece"] = piece;
  top["extras"]["sources"].push_back(std::move(entry));
}

} // namespace

struct PieceModels::OpenSource {
  OpenSource(const gltf::Source& source, gltf::Builder& builder, const gltf::Copier::Options& options)
      : document(source), tree(document), copier(document, tree, builder, options) {}

  gltf::Document document;
  gltf::NodeTree tree;
  gltf::Copier copier;
};

std::size_t PieceModel::nodeCount() const {
  std::size_t count = collision ? 1 : 0;
  for (const gltf::Prefab& part : parts) count += part.nodes.size() + part.animations.size();
  return count;
}

PieceModels::PieceModels(const Kit& kit, gltf::Builder& builder, Engine engine)
    : kit_(kit), builder_(builder), engine_(engine) {}

PieceModels::~PieceModels() = default;

const PieceModel& PieceModels::of(std::uint32_t kind) {
  const auto [entry, isNew] = models_.try_emplace(kind);
  PieceModel& model = entry->second;
  if (!isNew) return model;
  const Piece& piece = kit_.pieces[kind];
  Mesh plain;
  for (const Shape& shape : shownShapesOf(piece)) {
    if (shape.asset && shape.asset->source)
      model.parts.push_back(partFor(shape, piece));
    else
      plain.append(unplacedMesh(shape), Transform({shape.frame.center, shape.frame.yaw}));
  }
  if (!plain.triangles.empty()) model.mesh = gltf::addMesh(builder_, piece.name, plain);
  if (engine_ != Engine::Godot || !blocksWalker(piece) || piece.standsFor == StandsFor::Key) return model;
  Mesh solid = meshOf(piece);
  std::erase_if(solid.triangles, [&](const Mesh::Triangle& triangle) {
    return solid.materialOf(triangle).collision != Material::Collision::Faces;
  });
  if (!solid.triangles.empty()) model.collision = gltf::addSurface(builder_, piece.name + " collision", solid);
  return model;
}

PieceModels::OpenSource& PieceModels::open(const MeshAsset& asset, const Piece& piece) {
  std::unique_ptr<OpenSource>& source = sources_[asset.hash];
  if (source) return *source;
  const bool forGodot = engine_ == Engine::Godot;
  source = std::make_unique<OpenSource>(*asset.source, builder_,
                                        gltf::Copier::Options{.asFloats = forGodot, .hidesProxies = !forGodot});
  for (const std::string& name : source->copier.copyExtensions())
    warnings.push_back("the file-wide data of " + inQuotes(name) + " in the mesh of " + inQuotes(piece.name) +
                       " was left out: a GLB has one place for it, and another mesh's is there");
  creditSource(source->document, piece.name, builder_.top);
  return *source;
}

gltf::Prefab PieceModels::partFor(const Shape& shape, const Piece& piece) {
  OpenSource& source = open(*shape.asset, piece);
  const std::set<std::string> hidden(shape.hidden.begin(), shape.hidden.end());
  std::set<std::size_t> omitted;
  for (const MeshNode& node : shape.asset->nodes)
    if (hidden.contains(node.name)) omitted.insert(node.origin);
  gltf::Prefab prefab = source.copier.copyNodes(source.tree.roots, omitted);
  if (engine_ == Engine::Godot) adaptToGodot(prefab, source.document, source.tree);
  if (!prefab.roots.empty()) applyTransforms(prefab, shape);
  return prefab;
}

void writePose(const Pose& pose, Json& node) {
  const Turn half = Turn::ofDegrees(pose.yaw / 2);
  node["translation"] = vectorToJson(pose.position);
  node["rotation"] = Json::array({0, jsonNumber(half.sin), 0, jsonNumber(half.cos)});
}

} // namespace snapyard
