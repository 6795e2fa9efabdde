// Art goes in and comes out whole.
#include "core/base/bytes.hpp"
#include "core/export/export.hpp"
#include "core/import/file_bag.hpp"
#include "core/import/recipe_files.hpp"
#include "core/kit/piece_geometry.hpp"
#include "core/recipe/recipe_json.hpp"
#include "tests/unit/support/square_file.hpp"

namespace snapyard::test {
namespace {

Json jsonOfGlb(const std::string& glb) {
  std::uint32_t length = 0;
  ByteReader(std::string_view(glb).substr(12))(length);
  return parseJson(glb.substr(20, length));
}

Json exportedGlb(const Recipe& recipe, const ExportOptions& options = {}) {
  return jsonOfGlb(exportMap(Job(recipe, {}).finish(), "level.glb", options).front().bytes);
}

std::vector<Json> nodesNamed(const Json& glb, const std::string& start) {
  std::vector<Json> nodes;
  for (const Json& node : glb["nodes"])
    if (node.value("name", "").starts_with(start)) nodes.push_back(node);
  return nodes;
}

Recipe rowOf(const Piece& piece, int count) {
  return edited(recipeWithKit(std::make_shared<const Kit>(Kit{"kit", {piece}})),
                {"method=corridor", "maxPieces=" + std::to_string(count)});
}

/// A floor of 4 m with a connector at each end, and these further nodes.
SquareFile floorWith(const std::string& nodes) {
  SquareFile file;
  file.json["nodes"] = parseJson(R"([{"name": "Floor", "mesh": 0, "scale": [4, 1, 4]},
    {"name": "connector", "translation": [2, 0, 4]},
    {"name": "connector.001", "translation": [2, 0, 0], "rotation": [0, 1, 0, 0]}, )" +
                                 nodes + "]");
  return file;
}

TEST(Art, NodesMaterialsLightsAndUnknownExtensionsComeOutAndAreStoredOnce) {
  SquareFile file = floorWith(R"({"name": "Spawn", "extras": {"enemy": "bat", "id": 9007199254740993}},
    {"name": "Torch", "extensions": {"KHR_lights_punctual": {"light": 0}}})");
  const std::size_t uvs = file.addAccessor(bytesOf<float>({0, 0, 0, 1, 1, 0, 1, 1}), 5126, 4, "VEC2");
  for (const char* name : {"TEXCOORD_0", "TEXCOORD_1", "_WEAR"}) file.primitive()["attributes"][name] = uvs;
  file.primitive()["material"] = 0;
  file.json.update(parseJson(R"({"extensionsUsed": ["KHR_lights_punctual", "STUDIO_sound"],
    "extensions": {"KHR_lights_punctual": {"lights": [{"type": "point", "intensity": 7}]}},
    "materials": [{"name": "Glass", "alphaMode": "BLEND", "doubleSided": true, "normalTexture": {"index": 0, "texCoord": 1},
                   "extensions": {"STUDIO_sound": {"step": "clink"}}}],
    "textures": [{"source": 0, "sampler": 0}], "samplers": [{"magFilter": 9728, "wrapS": 33071}], "images": [{"uri": "red.png"}]})"));
  file.files["in/red.png"] = redPng;
  const Imported imported = file.read();
  EXPECT_EQ(imported.markers, Names{"Spawn"});

  const Json glb = exportedGlb(parseRecipe(compactJson(recipeToJson(rowOf(imported.asPiece(), 3)))));
  EXPECT_EQ(glb["materials"], file.json["materials"]);
  EXPECT_EQ(glb["samplers"], file.json["samplers"]);
  EXPECT_EQ(glb["extensions"], file.json["extensions"]);
  EXPECT_EQ(std::pair(glb["meshes"].size(), glb["images"].size()), std::pair(std::size_t{1}, std::size_t{1}));
  EXPECT_EQ(glb["meshes"][0]["primitives"][0]["attributes"].size(), 4U);
  EXPECT_EQ(nodesNamed(glb, "Torch").size(), 3U);
  ASSERT_EQ(nodesNamed(glb, "Spawn").size(), 3U);
  EXPECT_EQ(nodesNamed(glb, "Spawn")[2]["extras"], file.json["nodes"][3]["extras"]);
}

TEST(Art, MorphWeightsInstancesAndSkinsShapeTheTriangles) {
  SquareFile morphed;
  const std::size_t lift = morphed.addAccessor(bytesOf<float>({0, 2, 0, 0, 2, 0, 0, 2, 0, 0, 2, 0}), 5126, 4, "VEC3");
  morphed.primitive()["targets"][0]["POSITION"] = lift;
  morphed.json["meshes"][0]["weights"] = {0.5};
  EXPECT_EQ(morphed.read().asset->mesh.bounds().low.y, 1);

  SquareFile instanced;
  const std::size_t places = instanced.addAccessor(bytesOf<float>({5, 0, 0, 9, 0, 0}), 5126, 2, "VEC3");
  instanced.json["nodes"][0]["extensions"]["EXT_mesh_gpu_instancing"]["attributes"]["TRANSLATION"] = places;
  EXPECT_EQ(instanced.read().asset->mesh.bounds().size().x, 5);

  SquareFile skinned;
  const std::size_t joints = skinned.addAccessor(std::string(16, '\0'), 5121, 4, "VEC4");
  const std::size_t weights =
      skinned.addAccessor(bytesOf<float>({1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0}), 5126, 4, "VEC4");
  skinned.primitive()["attributes"].update({{"JOINTS_0", joints}, {"WEIGHTS_0", weights}});
  skinned.json.update(parseJson(
      R"({"nodes": [{"mesh": 0, "skin": 0, "scale": [9, 9, 9]}, {"scale": [3, 3, 3]}], "skins": [{"joints": [1]}]})"));
  EXPECT_EQ(skinned.read().asset->mesh.bounds().size().x, 3);
}

TEST(Art, CompressedFilesGiveTheSameTriangles) {
  const Mesh draco = importMesh("tests/fuzz/samples/ramp-draco.gltf", readWholeFile).asset->mesh;
  const Mesh meshopt = importMesh("tests/fuzz/samples/ramp-meshopt.gltf", readWholeFile).asset->mesh;
  EXPECT_EQ(draco.triangles.size(), meshopt.triangles.size());
  EXPECT_GT(draco.bounds().size().y, 0.1);
  EXPECT_LT(glm::distance(draco.bounds().high, meshopt.bounds().high), 0.01);
}

TEST(Art, APictureThatCannotBeDecodedIsNamedAndExported) {
  SquareFile file;
  const std::size_t uvs = file.addAccessor(bytesOf<float>({0, 0, 0, 1, 1, 0, 1, 1}), 5126, 4, "VEC2");
  file.primitive()["attributes"]["TEXCOORD_0"] = uvs;
  file.primitive()["material"] = 0;
  file.json.update(parseJson(R"({"extensionsUsed": ["EXT_texture_webp"], "extensionsRequired": ["EXT_texture_webp"],
    "materials": [{"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}}],
    "textures": [{"extensions": {"EXT_texture_webp": {"source": 0}}}], "images": [{"uri": "moss.webp"}]})"));
  file.files["in/moss.webp"] = "RIFF....WEBPVP8 and so on";
  const Imported imported = file.read();
  EXPECT_TRUE(mentions(join(imported.warnings, ""), {"moss.webp"}));
  const std::string glb = exportMap({generate(rowOf(imported.asPiece(), 1))}, "a.glb").front().bytes;
  EXPECT_NE(glb.find(file.files["in/moss.webp"]), std::string::npos);
}

TEST(Authoring, ProxiesAreNotDrawnAndAMeshNamedLikeAConnectorStays) {
  const Imported imported = floorWith(R"({"name": "Connector_Corridor", "mesh": 0}, {"name": "post-colonly", "mesh": 0},
    {"name": "UCX_Floor_01", "mesh": 0}, {"name": "connector.loot", "extras": {"reserved": "loot"}})")
                                .read();
  EXPECT_EQ(imported.asset->mesh.triangles.size(), 8U);
  EXPECT_EQ(drawnPartOf(imported.asset->mesh).triangles.size(), 4U);
  ASSERT_EQ(imported.connectors.size(), 3U);
  EXPECT_EQ(imported.connectors[2].reserved, "loot");
}

TEST(Authoring, HatchesStackRoomsUnderBothRules) {
  const Recipe recipe =
      withPieces(R"({"name": "Storey", "shapes": [{"type": "box", "center": [0, 1.5, 0], "size": [4, 2.9, 4]}],
    "connectors": [{"position": [1, 3, 1], "heading": 90, "facing": "up"}, {"position": [1, 0, 1], "heading": 0, "facing": "down"}]})");
  for (const char* rules : {"rules=published", "rules=backtracking"}) {
    const Map map = generate(edited(recipe, {rules, "method=corridor", "maxPieces=3"}));
    ASSERT_GE(map.joins.size(), 2U) << rules;
    for (const Join& join : map.joins) {
      EXPECT_NEAR(std::abs(map.pieces[join.a.piece].pose.position.y - map.pieces[join.b.piece].pose.position.y), 3,
                  0.001);
      EXPECT_EQ(wrapDegrees(map.poseOf(join.a).yaw), wrapDegrees(map.poseOf(join.b).yaw));
    }
  }
}

TEST(Authoring, APartIsThereOnlyWhileItsConnectorIsFree) {
  const Piece piece =
      floorWith(
          R"({"name": "Wall", "mesh": 0, "translation": [0, 1, 3], "extras": {"shownWhile": "free", "connector": "connector"}},
    {"name": "Arch", "mesh": 0, "translation": [3, 1, 3], "extras": {"shownWhile": "joined", "connector": "connector"}})")
          .read()
          .asPiece();
  const Recipe recipe = rowOf(piece, 5);
  const Map map = generate(recipe);
  std::size_t joined = 0;
  for (const Join& join : map.joins) joined += (join.a.connector == 0 ? 1 : 0) + (join.b.connector == 0 ? 1 : 0);
  const Json glb = exportedGlb(recipe);
  EXPECT_EQ(nodesNamed(glb, "Arch").size(), joined);
  EXPECT_EQ(nodesNamed(glb, "Wall").size(), 5 - joined);
  EXPECT_EQ(exportedGlb(rowOf(piece, 1)).dump().find("Arch"), std::string::npos);
}

TEST(Authoring, AWholeKitSplitsAtItsTopNodes) {
  SquareFile file;
  file.json["nodes"] = parseJson(
      R"([{"name": "A", "mesh": 0, "translation": [10, 0, 0]}, {"name": "B", "mesh": 0, "translation": [20, 0, 0], "children": [2]},
    {"name": "connector", "translation": [0.5, 0, 1]}])");
  file.read();
  const ImportedFiles found = importFiles({"in/Square.GLTF"}, readerOf(file.files), {.split = true});
  ASSERT_EQ(found.meshes.size(), 2U);
  EXPECT_EQ(found.meshes[1].name, "B");
  EXPECT_EQ(found.meshes[1].asset->mesh.bounds().high, Vec3(1, 0, 1));
  EXPECT_EQ(found.meshes[1].connectors.at(0).position, Vec3(0.5, 0, 1));
}

TEST(EngineExport, HasMarkersAndForGodotBodiesAndARegion) {
  const Recipe quest = preset("quest");
  const Map map = generate(quest);
  const Json plain = exportedGlb(quest);
  for (const char* name : {"Start", "Goal", "Lock_0", "Key_0"}) EXPECT_EQ(nodesNamed(plain, name).size(), 1U) << name;
  EXPECT_EQ(nodesNamed(plain, "Lock_").size(), map.locks.size());
  EXPECT_TRUE(nodesNamed(plain, "Body_").empty());
  const Json godot = exportedGlb(quest, {.engine = Engine::Godot});
  EXPECT_EQ(nodesNamed(godot, "Body_").size(), map.pieces.size());
  EXPECT_EQ(nodesNamed(godot, "Navigation-navmesh").size(), 1U);
}

TEST(EngineExport, InstancingGivesANodeForEachKind) {
  const Json glb = exportedGlb(edited(preset("tiles-lakes"), {"region=0,0,16,16"}), {.instancing = true});
  EXPECT_LT(glb["nodes"].size(), 64U);
  EXPECT_TRUE(mentions(glb["extensionsUsed"].dump(), {"EXT_mesh_gpu_instancing"}));
}

TEST(DownloadedKits, AnArchiveFindsItsPicturesAndReachesNothingOutside) {
  const std::string obj = "mtllib wall.mtl\nusemtl a\nv 0 0 0\nv 0 0 1\nv 1 0 1\nvt 0 0\nf 1/1 2/1 3/1\n";
  FileBag files;
  files.add("secret.png", redPng);
  files.add("kit.zip", zipOf({{"Models/wall.obj", obj},
                              {"Models/wall.mtl", "newmtl a\nmap_Kd textures/MAP.png\n"},
                              {"Models/Textures/map.png", redPng},
                              {"../../secret.png", "not a picture"},
                              {"__MACOSX/Models/._wall.obj", "junk"},
                              {"Licence.txt", "CC0"}}));
  const ImportedFiles found = importFiles(files);
  ASSERT_EQ(found.meshes.size(), 1U);
  EXPECT_EQ(found.meshes[0].asset->mesh.textures.size(), 1U);
  EXPECT_EQ(found.passedOver, (Names{"kit.zip/Licence.txt", "kit.zip/secret.png", "secret.png"}));
  EXPECT_EQ(files.read("secret.png"), redPng);
}

TEST(DownloadedKits, TooManyFilesOrTooLargeAnArchiveIsRefusedUnread) {
  std::vector<ExportedFile> many(FileBag::mostFiles + 1);
  for (std::size_t index = 0; index < many.size(); ++index) many[index].name = std::to_string(index);
  EXPECT_TRUE(mentions(errorOf([&] { FileBag().add("a.zip", zipOf(many)); }), {"a.zip", "20000 files"}));
  std::string archive = zipOf({{"a.obj", "v"}});
  // The last byte of the unpacked size, in the archive's directory.
  archive[archive.rfind("PK\1\2") + 27] = 0x7f;
  EXPECT_TRUE(mentions(errorOf([&] { FileBag().add("a.zip", archive); }), {"1 GB"}));
  EXPECT_TRUE(mentions(errorOf([&] { FileBag().add("a.zip", archive.substr(0, 40)); }), {"cut short"}));
}

TEST(RealMeshes, ThatWereMisreadGiveTheirRightResults) {
  SKIP_WITHOUT_SHARED_DATA();
  const auto read = [](const std::string& name) {
    return importMesh(sharedData("faults/meshes/" + name), readWholeFile);
  };
  EXPECT_EQ(read("instancing.gltf").asset->mesh.bounds().high.x, 14);
  EXPECT_NEAR(read("skinned.gltf").asset->mesh.bounds().size().x, 4, 1e-4);
  EXPECT_EQ(read("morph-default-weight.gltf").asset->mesh.bounds().low.y, 3);
  EXPECT_EQ(read("spec-gloss.gltf").asset->mesh.textures.size(), 1U);
  EXPECT_EQ(read("webp-texture.gltf").asset->mesh.triangles.size(), 2U);
  EXPECT_EQ(exportedGlb(rowOf(read("vertex-colour-gradient.gltf").asPiece(), 1))["meshes"][0]["primitives"].size(), 1U);
  const std::vector<Connector> hatches = read("hatch.gltf").connectors;
  EXPECT_TRUE(hatches.at(0).isVertical() && hatches.at(1).isVertical() && hatches[0].facing != hatches[1].facing);
  EXPECT_GT(navigation::walkableArea(
                Job(rowOf(read("double-sided-facing-down.gltf").asPiece(), 1), {}).finish().navigation->surface),
            10);
}

} // namespace
} // namespace snapyard::test
