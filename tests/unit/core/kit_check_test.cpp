// Derived colliders, and the kit check.
#include "core/base/random.hpp"
#include "core/check/kit_check.hpp"
#include "core/geometry/box_cover.hpp"
#include "core/geometry/solids.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/kit/kit_size.hpp"
#include "core/kit/mesh_asset.hpp"
#include "core/kit/piece_geometry.hpp"
#include "tests/unit/support/support.hpp"

#include <algorithm>

namespace snapyard::test {
namespace {

using Kind = Finding::Kind;
using Kinds = std::vector<Kind>;

double volumeOf(const std::vector<Box>& boxes) {
  double volume = 0;
  for (const Box& box : boxes) volume += box.size.x * box.size.y * box.size.z;
  return volume;
}

TEST(Colliders, FollowNotchesExactly) {
  const std::vector<std::pair<Polygon, std::size_t>> outlines{
      {{{0, 0}, {8, 0}, {8, 8}, {0, 8}}, 1},
      {{{0, 0}, {8, 0}, {8, 4}, {4, 4}, {4, 8}, {0, 8}}, 2},
      {{{0, 0}, {9, 0}, {9, 8}, {6, 8}, {6, 2}, {3, 2}, {3, 8}, {0, 8}}, 3},
      {{{3, 0}, {6, 0}, {6, 3}, {9, 3}, {9, 6}, {6, 6}, {6, 9}, {3, 9}, {3, 6}, {0, 6}, {0, 3}, {3, 3}}, 3}};
  for (const auto& [outline, count] : outlines) {
    const std::vector<Box> boxes = coverWithBoxes(prismMesh(outline, 2, 0));
    EXPECT_EQ(boxes.size(), count);
    EXPECT_NEAR(volumeOf(boxes), 2 * std::abs(signedArea(outline)), 1e-6);
  }
}

TEST(Colliders, HoldEveryPointOfAnyMesh) {
  Random random(4);
  for (int trial = 0; trial < 20; ++trial) {
    Mesh mesh;
    for (int part = 0; part < 4; ++part) {
      const Vec3 size{random.fraction(), random.fraction(), random.fraction()};
      const Vec3 place{random.fraction(), random.fraction() / 4, random.fraction()};
      mesh.append(rampMesh(size * 6.0 + 0.1, 0), Transform({place * 10.0, random.fraction() * 360}));
    }
    const std::vector<Box> boxes = coverWithBoxes(mesh);
    EXPECT_LE(boxes.size(), 12U);
    for (const Mesh::Triangle& triangle : mesh.triangles) {
      const auto [a, b, c] = mesh.cornersOf(triangle);
      for (const Vec3& point : {a, (a + b) / 2.0, (a + b + c) / 3.0})
        ASSERT_TRUE(std::any_of(boxes.begin(), boxes.end(), [&](const Box& box) {
          return OrientedBox::of(box).bounds().grown(0.001).touches({point, point});
        }));
    }
  }
}

TEST(Colliders, LeaveOutAHiddenNode) {
  Mesh mesh = boxMesh({8, 1, 8}, 0);
  mesh.append(boxMesh({2, 6, 2}, 0), Transform({{0, 3.5, 0}}));
  const Shape shape{.type = ShapeType::Mesh, .asset = makeMeshAsset(mesh, {{"tower", {12, 24}}}), .hidden = {"tower"}};
  EXPECT_NEAR(volumeOf(coverOf(*shape.asset)), 88, 0.01);
  EXPECT_NEAR(volumeOf(boxesOf(shape)), 64, 0.01);
}

TEST(Colliders, LeaveRoomForAPieceInTheNotchOfAnL) {
  // The second link lies in the notch too, and is not joined to the L.
  const Recipe recipe =
      withPieces(R"({"name": "L", "starter": "only", "connectors": [{"position": [4, 0, 7], "heading": 90}],
      "shapes": [{"type": "polygon", "height": 1, "points": [[0, 0], [12, 0], [12, 4], [4, 4], [4, 12], [0, 12]]}]},
    {"name": "Link", "shapes": [{"type": "box", "size": [2, 1, 2]}], "connectors": [{"position": [0, 0, 1], "heading": 0}, {"position": [0, 0, -1], "heading": 180}]})",
                 {"useStarter=true", "method=corridor", "maxPieces=4"});
  EXPECT_EQ(generate(recipe).pieces.size(), 4U);
  EXPECT_EQ(collidersOf(recipe.input.kit->pieces[0]).size(), 2U);
}

/// An 8 m floor with a connector on its west edge.
std::string room(const std::string& name, const std::string& connector, const std::string& shape = "") {
  return R"({"name": ")" + name + R"(", "shapes": [{"type": "box", "center": [0, -0.25, 0], "size": [8, 0.5, 8]})" +
         shape + R"(], "connectors": [{"position": [-4, 0, 0], "heading": 270})" + connector + "]}";
}

Kinds findingsOf(const std::string& pieces, const Names& edits = {}) {
  Kinds kinds;
  for (const Finding& finding : checkKit(withPieces(pieces, edits))) kinds.push_back(finding.kind);
  return kinds;
}

const std::string east = R"(, {"position": [4, 0, 0], "heading": 90})";

TEST(KitCheck, FindsNoProblemInSoundKits) {
  EXPECT_EQ(findingsOf(room("A", east) + "," + room("B", "")), Kinds{});
  for (const char* name : {"paper-a", "artistic-star"})
    for (const Finding& finding : checkKit(preset(name)))
      EXPECT_TRUE(finding.isNote()) << subjectOf(finding, *preset(name).input.kit) << finding.problem;
}

TEST(KitCheck, FindsEachFaultOfAConnector) {
  EXPECT_EQ(findingsOf(room("A", R"(, {"position": [4, 0, 0], "heading": 270})")), Kinds{Kind::FacesInwards});
  EXPECT_EQ(findingsOf(room("A", R"(, {"position": [1, 0, 0], "heading": 90})")), Kinds{Kind::Buried});
  EXPECT_EQ(findingsOf(room("A", R"(, {"position": [6, 0, 0], "heading": 90})")), Kinds{Kind::Unreachable});
  EXPECT_EQ(findingsOf(room("A", east, R"(, {"type": "box", "center": [3.75, 2, 0], "size": [0.5, 4, 8]})")),
            Kinds{Kind::Unreachable});
  EXPECT_EQ(findingsOf(room("A", east, R"(, {"type": "box", "center": [1, 2, 0], "size": [0.5, 4, 8]})")),
            Kinds{Kind::Unreachable});
  const std::string red = R"(, {"position": [4, 0, 0], "heading": 90, "color": "red", "pins": 7})";
  EXPECT_EQ(findingsOf(room("A", red), {"colorMatrix=red:"}), Kinds{Kind::MatchesNothing});
  EXPECT_EQ(findingsOf(room("A", red) + "," + room("B", "")), Kinds{Kind::MatchesOnlyItself});
}

TEST(KitCheck, FindsEachFaultOfAPiece) {
  EXPECT_EQ(findingsOf(room("A", east) + "," + room("A", "")), Kinds{Kind::DuplicateName});
  EXPECT_EQ(findingsOf(room("A", east) + R"(, {"name": "Rock"})"), Kinds{Kind::NeverPlaced});
  EXPECT_EQ(findingsOf(room("A", east) + R"(, {"name": "Rock", "enabled": false})"), Kinds{});
  const std::string stranger = R"(, {"name": "Stranger", "colliders": [{"size": [4, 1, 4]}],
      "connectors": [{"position": [2, 0.5, 0], "heading": 90, "pins": 5}, {"position": [-2, 0.5, 0], "heading": 270, "pins": 5}]})";
  const std::vector<Finding> findings =
      checkKit(withPieces(room("A", east + R"(, {"position": [0, 0, 4], "heading": 0})") + stranger));
  ASSERT_EQ(findings.size(), 1U);
  EXPECT_EQ(std::pair(findings[0].kind, findings[0].piece), std::pair(Kind::NeverPlaced, 1U));
}

TEST(KitSize, IsNeverBelowTheMeshNorFarAbove) {
  for (const char* name : {"benchmark", "artistic", "showcase", "towns"}) {
    for (const Piece& piece : builtInKit(name)->pieces) {
      EXPECT_GE(trianglesOf(piece), meshOf(piece).triangles.size()) << piece.name;
      EXPECT_LE(trianglesOf(piece), 2 * meshOf(piece).triangles.size()) << piece.name;
    }
  }
}

} // namespace
} // namespace snapyard::test
