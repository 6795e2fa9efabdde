#include "core/base/error.hpp"
#include "core/base/paths.hpp"
#include "core/export/map_json.hpp"
#include "core/export/writers.hpp"
#include "core/kit/piece_geometry.hpp"

namespace snapyard {

std::vector<Mesh> meshesOfKinds(const Map& map) {
  std::vector<Mesh> meshes(map.kit->pieces.size());
  std::vector<bool> made(meshes.size());
  for (const Placement& placement : map.pieces) {
    if (!made[placement.kind]) meshes[placement.kind] = drawnPartOf(meshOf(map.kit->pieces[placement.kind]));
    made[placement.kind] = true;
  }
  return meshes;
}

std::string nodeName(const Map& map, std::size_t piece) {
  return map.pieceAt(piece).name + "_" + std::to_string(piece);
}

void checkExportName(const std::string& fileName) {
  const Names endings{".json", ".glb", ".obj", ".svg"};
  if (!contains(endings, endingOf(fileName)))
    throw InputError(fileName, unknownName("ending", endingOf(fileName), endings));
}

std::vector<ExportedFile> exportMap(const Outcome& outcome, const std::string& fileName, const ExportOptions& options) {
  checkExportName(fileName);
  const std::string ending = endingOf(fileName);
  if (ending == ".json") return {{fileName, mapToJsonText(outcome, options.timing)}};
  if (ending == ".svg") return {{fileName, writeSvg(outcome.map)}};
  const bool forGodot = ending == ".glb" && options.engine == Engine::Godot;
  const Mesh navmesh = (options.navmesh || forGodot) && outcome.navigation
                           ? navigation::surfaceMesh(outcome.navigation->surface, Vec3(0))
                           : Mesh();
  const Mesh* included = navmesh.triangles.empty() ? nullptr : &navmesh;
  if (ending == ".obj") return writeObj(outcome.map, included, fileName);
  std::vector<ExportedFile> files;
  files.push_back(writeGlb(outcome.map, included, fileName, options));
  return files;
}

} // namespace snapyard
