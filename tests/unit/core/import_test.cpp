#include "core/base/json.hpp"
#include "core/geometry/image.hpp"
#include "core/import/import.hpp"
#include "core/kit/kit_json.hpp"
#include "core/kit/piece_geometry.hpp"
#include "tests/unit/support/square_file.hpp"
#include "tests/unit/support/support.hpp"

#include <algorithm>

namespace snapyard::test {
namespace {

int facingUp(const Imported& imported) {
  const Mesh& mesh = imported.asset->mesh;
  return static_cast<int>(std::count_if(mesh.triangles.begin(), mesh.triangles.end(),
                                        [&](const auto& triangle) { return mesh.normalOf(triangle).y > 0.99; }));
}

Imported readObjText(const std::string& obj, Files files = {}) {
  files["a.obj"] = obj;
  return importMesh("a.obj", readerOf(files));
}

const std::string quad = "v 0 0 0\nv 0 0 1\nv 1 0 1\nv 1 0 0\nf 1 2 3 4\n";

TEST(GltfImport, StripsFansAndEveryIndexWidthKeepTheirFacing) {
  EXPECT_EQ(facingUp(SquareFile().read()), 2);
  for (const auto& [type, bytes] :
       {std::pair{5121, bytesOf<std::uint8_t>({0, 1, 3, 2})}, std::pair{5123, bytesOf<std::uint16_t>({0, 1, 3, 2})},
        std::pair{5125, bytesOf<std::uint32_t>({0, 1, 3, 2})}}) {
    SquareFile fan;
    const std::size_t indexes = fan.addAccessor(bytes, type, 4, "SCALAR");
    fan.primitive()["indices"] = indexes;
    fan.primitive()["mode"] = 6;
    EXPECT_EQ(facingUp(fan.read()), 2) << type;
  }
}

TEST(GltfImport, KeepsOnlyTheUsedPartOfALongVertexList) {
  SquareFile square;
  std::vector<float> positions(6000, 7);
  positions.insert(positions.end(), {0, 0, 0, 0, 0, 1, 1, 0, 0});
  const std::size_t all = square.addAccessor(bytesOf(positions), 5126, 2003, "VEC3");
  const std::size_t indexes = square.addAccessor(bytesOf<std::uint32_t>({2000, 2001, 2002}), 5125, 3, "SCALAR");
  square.primitive()["attributes"]["POSITION"] = all;
  square.primitive()["indices"] = indexes;
  EXPECT_EQ(square.read().asset->mesh.positions, (std::vector<glm::vec3>{{0, 0, 0}, {0, 0, 1}, {1, 0, 0}}));
}

TEST(GltfImport, AppliesParentsMirrorsScaleAndTheUpAxis) {
  SquareFile square;
  square.json["nodes"].push_back(parseJson(R"({"children": [0], "translation": [10, 0, 0], "scale": [-2, 1, 1]})"));
  const Imported mirrored = square.read({.scale = 3});
  EXPECT_EQ(facingUp(mirrored), 2);
  EXPECT_EQ(mirrored.asset->mesh.bounds().low, Vec3(24, 0, 0));
  EXPECT_EQ(SquareFile().read({.zUp = true}).asset->mesh.bounds().high, Vec3(1, 1, 0));
}

TEST(GltfImport, ConnectorNodesBecomeConnectors) {
  SquareFile square;
  square.json["nodes"].push_back(parseJson(R"({"name": "Connector.001", "mesh": 0, "translation": [1, 0, 0.5],
      "rotation": [0, 0.70710678, 0, 0.70710678], "extras": {"pins": 3, "Color": "gray", "other": []}})"));
  const Imported imported = square.read({.scale = 2});
  EXPECT_EQ(imported.connectors, (std::vector<Connector>{{{2, 0, 1}, 90, 3, 11}}));
  EXPECT_EQ(imported.asset->mesh.triangles.size(), 2U) << "a connector's marker is not part of the piece";
  square.json["nodes"][1]["extras"]["Color"] = "gren";
  EXPECT_TRUE(mentions(errorOf([&] { square.read(); }), {"Square.GLTF", "Connector.001", "Did you mean \"green\""}));
}

TEST(GltfImport, KeepsColoursAndTexturesAndWarnsOfAMissingOne) {
  SquareFile square;
  const std::size_t uvs = square.addAccessor(bytesOf<std::uint8_t>({0, 0, 0, 255, 255, 0, 255, 255}), 5121, 4, "VEC2");
  square.json["accessors"][uvs]["normalized"] = true;
  square.primitive()["attributes"]["TEXCOORD_0"] = uvs;
  square.primitive()["material"] = 0;
  square.json.update(parseJson(
      R"({"materials": [{"pbrMetallicRoughness": {"baseColorFactor": [1, 0.2158605, 0, 1], "baseColorTexture": {"index": 0}}}],
      "textures": [{"source": 0}], "images": [{"uri": "C:\\art\\red.png"}]})"));
  const Imported plain = square.read();
  EXPECT_EQ(plain.asset->mesh.triangles[0].color, 0xff8000U);
  EXPECT_TRUE(mentions(join(plain.warnings, ""), {"red.png", "left out"}));
  square.files["in/red.png"] = redPng;
  const Imported textured = square.read();
  EXPECT_TRUE(textured.warnings.empty());
  EXPECT_EQ(textured.asset->mesh.textures.at(0)->bytes, redPng);
  EXPECT_EQ(textured.asset->mesh.uvs.at(3), glm::vec2(1, 1));

  const Json kit = kitToJson({"k", {textured.asPiece(), textured.asPiece()}});
  EXPECT_EQ(std::pair(kit["meshes"].size(), kit["textures"].size()), std::pair(std::size_t{1}, std::size_t{1}));
  EXPECT_EQ(kitToJson(readKit(Field(kit, ""))), kit);
}

TEST(GltfImport, FaultsAreNamed) {
  const auto refusal = [](const char* pointer, const char* value) {
    SquareFile square;
    square.json[Json::json_pointer(pointer)] = parseJson(value);
    return errorOf([&] { square.read(); });
  };
  EXPECT_TRUE(mentions(refusal("/buffers/0/uri", R"("gone.bin")"), {"the buffer \"gone.bin\" is missing"}));
  EXPECT_TRUE(
      mentions(refusal("/buffers/0/uri", R"("data:application/octet-stream;base64,AAAA")"), {"buffer 0 is cut short"}));
  EXPECT_NE(refusal("/accessors/0/componentType", "2147483648"), "(no error)");
  EXPECT_TRUE(mentions(refusal("/accessors/0/count", "5"), {"accessors[0]", "past its buffer view"}));
  EXPECT_TRUE(mentions(refusal("/bufferViews/0/byteOffset", "4"), {"past its buffer"}));
  EXPECT_TRUE(mentions(refusal("/nodes/0/translation", "[1, null, 0]"), {"nodes[0].translation[1]"}));
  EXPECT_EQ(refusal("/nodes/0/mesh", "0.0"), "(no error)");
  EXPECT_TRUE(mentions(refusal("/nodes/0/mesh", "7"), {"nodes[0].mesh", "meshes[7]"}));
  EXPECT_TRUE(mentions(refusal("/nodes/1", R"({"children": [0, 0]})"), {"two parents"}));
  EXPECT_TRUE(mentions(refusal("/meshes/0/primitives/0/mode", "1"), {"no triangles"}));
  EXPECT_TRUE(mentions(errorOf([] { importMesh("a.glb", readerOf({{"a.glb", "glTF\2"}})); }), {"a.glb", "cut short"}));
  EXPECT_TRUE(mentions(errorOf([] { importMesh("a.fbx", readerOf({})); }), {".glb, .gltf or .obj"}));
}

TEST(ObjImport, RefusesAFaceThatNamesAMissingTextureCoordinate) {
  const char* text = "v 0 0 0\nv 0 0 1\nv 1 0 1\nv 1 0 0\nvt 0 0\nvn 0 1 0\nf 1/1/1 2/7/1 3/1/1 4/1/  1/1/1\n";
  EXPECT_THROW(readObjText(text), InputError);
}

TEST(ObjImport, ReadsFilesAsPeopleSaveThem) {
  const std::string expected = readObjText(quad).asset->hash;
  for (const char* text : {"\xef\xbb\xbfv 0 0 0\r\nv 0 0 1\r\nv 1 0 1\r\nv 1 0 0\r\nf 1 2 3 4",
                           "# caf\xe9\rV 0 0 0\r  V\t0  0 1\rV 1 0 1 # a corner\rV 1 0 0\rF -4 -3 \\\r-2 -1\r"})
    EXPECT_EQ(readObjText(text).asset->hash, expected) << text;
}

TEST(ObjImport, TakesMaterialsWhoseNamesHaveSpaces) {
  const std::string obj = "MTLLIB my wall.mtl\nvt 0 0\nusemtl red brick\n" + quad + "usemtl tiled\nf 1/1 2/1 3/1\n";
  const Files files{
      {"my wall.mtl", "newmtl red brick\r\nKD 1 0 0\r\nnewmtl tiled\r\nmap_kd -s 1 1 1 art\\old tiles.png\r\n"},
      {"old tiles.png", redPng}};
  const Mesh mesh = readObjText(obj, files).asset->mesh;
  EXPECT_EQ(std::pair(mesh.triangles.at(0).color, mesh.triangles.at(2).texture), std::pair(0xff0000U, 1U));
  EXPECT_TRUE(mentions(join(readObjText(obj).warnings, ""), {"a.obj", "my wall.mtl"}));
}

TEST(ObjImport, PutsUpWithWhatExportersGetWrong) {
  const std::string corners = "v 0 0 0\nv 0 0 1\nv 1 0 1\nv 1 0 0\n";
  for (const char* rest :
       {"f 1 2\\\n 3 4\n", "vn -nan(ind) NaN inf\nf 1//1 2//1 3//1 4//1\n", "f 1//1 2//1 3//1 4//1\n",
        "f 1/1 2/2 3/3 4/4\n", "# saved in C:\\\nf 1 2 3 4 # a floor\nl 0 1\n"}) {
    const Imported imported = readObjText(corners + rest);
    EXPECT_EQ(facingUp(imported), 2) << rest;
    EXPECT_EQ(imported.asset->mesh.normalAt(imported.asset->mesh.triangles.at(0), 0), Vec3(0, 1, 0)) << rest;
  }
}

TEST(ObjImport, AConcaveFaceKeepsItsNotchFromAnyFirstCorner) {
  const auto upwardArea = [](const std::string& obj) {
    const Imported imported = readObjText(obj);
    EXPECT_EQ(facingUp(imported), imported.asset->mesh.triangles.size()) << obj;
    double area = 0;
    for (const Mesh::Triangle& triangle : imported.asset->mesh.triangles) {
      const auto [a, b, c] = imported.asset->mesh.cornersOf(triangle);
      area += glm::length(glm::cross(b - a, c - a)) / 2;
    }
    return area;
  };
  for (const char* face : {"1 2 3 4", "2 3 4 1", "3 4 1 2", "4 1 2 3"})
    EXPECT_NEAR(upwardArea(std::string("v 0 0 1\nv -2 0 0\nv 0 0 11\nv 2 0 0\nf ") + face), 20, 1e-6) << face;
  EXPECT_NEAR(upwardArea("v 0 0 0\nv 0 0 2\nv 1 0 2\nv 1 0 1\nv 2 0 1\nv 2 0 0\nf 3 4 5 6 1 2"), 3, 1e-6);
}

TEST(ObjImport, TakesColoursAndTextureOptionsAsTheyAreMeant) {
  const auto withMaterial = [](const std::string& lines) {
    return readObjText("mtllib a.mtl\nusemtl a\nv 0 0 0\nv 0 0 1\nv 1 0 1\nvt 1 1\nf 1/1 2/1 3/1\n",
                       {{"a.mtl", "newmtl b\nKd oops\nnewmtl a\n" + lines}, {"a.png", redPng}});
  };
  EXPECT_EQ(withMaterial("Kd 0.2").asset->mesh.triangles.at(0).color, 0x333333U);
  EXPECT_TRUE(mentions(join(withMaterial("Kd 0.2").warnings, ""), {"line 2", "a.mtl", "oops"}));
  EXPECT_EQ(withMaterial("Kd 0 0 0").asset->mesh.triangles.at(0).color, 0U);
  EXPECT_EQ(withMaterial("Kd 0 0 0\nmap_Kd a.png").asset->mesh.triangles.at(0).color, 0xffffffU);
  EXPECT_EQ(withMaterial("map_Kd -s 3 2 1 -o 0.25 0 0 a.png").asset->mesh.uvs.at(0), glm::vec2(3.25, -1));
  const Mesh glass = withMaterial("d 0.25\nKe 1 0 0\nmap_Kd -clamp on a.png").asset->mesh;
  const Material& material = glass.materialOf(glass.triangles.at(0));
  EXPECT_EQ(std::tuple(material.name, material.alpha, material.opacity, material.emission.r, material.sampler.wrapU),
            std::tuple("a", Material::Alpha::Blend, 0.25F, 1.0F, Sampler::Wrap::Clamp));
  EXPECT_TRUE(mentions(join(withMaterial("map_Ks shine.png").warnings, ""), {"shine.png", "left out"}));
}

TEST(ObjImport, EachVertexKeepsItsColour) {
  const Mesh mesh = readObjText("v 0 0 0 0 0 1\nv 0 0 1 255 128 0\nv 1 0 1\nf 1 2 3").asset->mesh;
  const Mesh::Triangle& triangle = mesh.triangles.at(0);
  EXPECT_EQ((std::array{mesh.colorAt(triangle, 0), mesh.colorAt(triangle, 1), mesh.colorAt(triangle, 2)}),
            (std::array{0xffU, 0xff8000U, 0xffffffU}));
}

TEST(ObjImport, BadLinesAreNamed) {
  EXPECT_TRUE(mentions(errorOf([] { readObjText("v 0 0 0\nv 0,5 0 1\n"); }), {"a.obj: line 2", "decimal point"}));
  EXPECT_TRUE(mentions(errorOf([] { readObjText(quad + "f 1 2 9\n"); }), {"line 6", "\"9\""}));
  EXPECT_TRUE(mentions(errorOf([] { readObjText(quad + "f 1 2"); }), {"line 6", "too few"}));
  EXPECT_TRUE(mentions(errorOf([] { readObjText("hello"); }), {"no triangles"}));
}

TEST(RealMeshes, ImportAsTheirNotesSay) {
  SKIP_WITHOUT_SHARED_DATA();
  const auto read = [](const std::string& path) { return importMesh(sharedData("meshes/" + path), readWholeFile); };
  const auto expect = [&](const std::string& path, std::size_t triangles, const Bounds& bounds) {
    const Mesh mesh = read(path).asset->mesh;
    EXPECT_EQ(mesh.triangles.size(), triangles) << path;
    // The notes' bounds are those of all vertices, and one of the files has some that no triangle uses.
    Bounds all;
    for (const glm::vec3& position : mesh.positions) all.include(position);
    EXPECT_LT(glm::distance(all.low, bounds.low) + glm::distance(all.high, bounds.high), 1e-3) << path;
  };
  expect("BoxBinary/Box.glb", 12, {Vec3(-0.5), Vec3(0.5)});
  expect("Box/Box.gltf", 12, {{-0.5, -0.5, 1.5}, {0.5, 0.5, 2.5}});
  expect("SimpleSparseAccessor/SimpleSparseAccessor.gltf", 12, {Vec3(0), {6, 4, 0}});
  expect("Buffer_Interleaved/Buffer_Interleaved_03.gltf", 2, {{-0.5, -0.5, 0}, {0.5, 0.5, 0}});
  expect("Node_NegativeScale/Node_NegativeScale_01.gltf", 54, {{-7.5, -2.5, -7.5}, {7.5, 9.5, 7.5}});
  EXPECT_EQ(read("Node_NegativeScale/Node_NegativeScale_01.gltf").warnings.size(), 3U)
      << "one for each missing picture";
  expect("BoxDraco/Box_Draco.glb", 12, {Vec3(-0.5), Vec3(0.5)});
  for (const auto& [name, triangles] :
       {std::pair<std::string, std::size_t>{"floor_tile_large", 188}, {"stairs", 358}}) {
    const Imported glb = read("kaykit-dungeon/" + name + ".gltf.glb");
    expect("kaykit-dungeon/obj/" + name + ".obj", triangles, glb.asset->mesh.bounds());
    EXPECT_EQ(std::pair(glb.name, glb.asset->mesh.triangles.size()), std::pair(name, triangles));
    EXPECT_EQ(read("kaykit-dungeon/obj/" + name + ".obj").asset->mesh.textures.at(0)->hash,
              glb.asset->mesh.textures.at(0)->hash);
  }
  Shape doorway = read("kaykit-dungeon/wall_doorway.glb").asPiece().shapes[0];
  const Ray throughTheDoor{{0, 1, -5}, {0, 0, 1}};
  EXPECT_EQ(meshOf(doorway).triangles.size(), 1068U);
  EXPECT_TRUE(intersect(throughTheDoor, meshOf(doorway)));
  doorway.hidden = {"wall_doorway_door"};
  EXPECT_FALSE(intersect(throughTheDoor, meshOf(doorway)));
}

} // namespace
} // namespace snapyard::test
