#include "core/base/json.hpp"
#include "core/learn/piece_edits.hpp"
#include "tests/unit/learn/answers.hpp"
#include "tests/unit/support/walled_kits.hpp"

namespace snapyard::test {
namespace {

constexpr learn::Options fromExample{.as = learn::Options::As::Example};

/// As a modelling program might write it: turned and moved, in one group, with no names, nothing shared between the
/// copies, and their triangles in different orders.
Kit levelOf(const Map& map, double yaw = 0) {
  Mesh level;
  std::vector<MeshNode> nodes(1);
  for (std::size_t index = 0; index < map.pieces.size(); ++index) {
    Mesh mesh;
    mesh.append(meshOf(map.pieceAt(index)), Transform(map.pieces[index].pose));
    std::rotate(mesh.triangles.begin(), mesh.triangles.begin() + index % mesh.triangles.size(), mesh.triangles.end());
    const auto first = static_cast<std::uint32_t>(level.triangles.size());
    level.append(mesh, Transform(Pose{{13.7, 2, -40.1}, yaw}));
    nodes.push_back({std::to_string(index), {first, static_cast<std::uint32_t>(level.triangles.size()), 1}});
  }
  nodes[0] = {"all", {0, static_cast<std::uint32_t>(level.triangles.size()), 0}};
  return {"", {{.name = "Level", .shapes = {{.type = ShapeType::Mesh, .asset = makeMeshAsset(level, nodes)}}}}};
}

/// A kind of piece, by what any copy of it has in common.
std::pair<std::size_t, long> kindOf(const Piece& piece) {
  const Mesh mesh = meshOf(piece);
  double area = 0;
  for (const Mesh::Triangle& triangle : mesh.triangles) {
    const auto [a, b, c] = mesh.cornersOf(triangle);
    area += glm::length(glm::cross(b - a, c - a));
  }
  return {mesh.triangles.size(), std::lround(area / 2 + 0.123)};
}

auto pairingsIn(const Map& map) {
  std::set<std::set<std::pair<std::size_t, long>>> pairings;
  for (const Join& join : map.joins) {
    const Piece& a = map.pieceAt(join.a.piece);
    const Piece& b = map.pieceAt(join.b.piece);
    if (a.role == Role::Structure && b.role == Role::Structure) pairings.insert({kindOf(a), kindOf(b)});
  }
  return pairings;
}

void expectLearntFrom(const Map& example, double yaw) {
  const learn::Learnt learnt = learn::learnFrom(levelOf(example, yaw), fromExample);
  std::map<std::pair<std::size_t, long>, std::pair<Role, double>> wanted;
  for (std::size_t index = 0; index < example.pieces.size(); ++index) {
    auto& [role, count] = wanted[kindOf(example.pieceAt(index))];
    role = example.pieceAt(index).role;
    ++count;
  }
  decltype(wanted) found;
  for (const Piece& piece : learnt.recipe.input.kit->pieces) found[kindOf(piece)] = {piece.role, piece.weight};
  EXPECT_EQ(found, wanted) << textOf(learnt.review);

  const auto seen = pairingsIn(example);
  std::set<std::string> hashes;
  for (int seed = 1; seed <= 3; ++seed) {
    const Map map = generate(edited(learnt.recipe, {"seed=" + std::to_string(seed)}));
    hashes.insert(hashOf(map));
    const auto made = pairingsIn(map);
    if (wanted.size() < 12) {
      EXPECT_TRUE(std::includes(seen.begin(), seen.end(), made.begin(), made.end())) << textOf(learnt.review);
    }
  }
  EXPECT_EQ(hashes.size(), 3U);
  EXPECT_TRUE(isSound(learnt.recipe, 4, 15)) << textOf(learnt.review);
}

TEST(LearnFromExample, PiecesRolesCountsAndPairingsComeBackAtAnyAngle) {
  Piece hall = withPropAt(walledPiece("Hall", {{0, 0, {2, 3}}, {1, 0, {}}, {0, 1, {}}, {1, 1, {0, 1}}}), {2, 0, 2});
  for (Connector& connector : hall.connectors) connector.color = connector.reserved.empty() ? 1 : 0;
  const Recipe recipe =
      recipeFor({hall, walledPiece("Long", {{0, 0, {2}}, {0, 1, {0}}}), walledPiece("Bend", {{0, 0, {0, 1}}}),
                 outerWall(), crate(1)},
                {"method=branch", "branchCount=3", "branchLength=7", "colorMatrix=red:white", "seed=2"});
  expectLearntFrom(generate(recipe), 33.3);
}

TEST(LearnFromExampleLong, TheShowcaseComesBack) {
  expectLearntFrom(generate(edited(preset("quest"), {"locks=0"})), 0);
}

TEST(LearnFromExample, OpenPlatformsMeetWhereTheExampleHasThem) {
  const Piece deck{.name = "Deck",
                   .shapes = {{.frame = {{0, -0.2, 0}, {10, 0.4, 10}}}},
                   .connectors = {{{3, 0, 5}, 0}, {{5, 0, -2}, 90}, {{-5, 0, 0}, 270}}};
  const Piece plank{.name = "Plank",
                    .shapes = {{.frame = {{0, -0.1, 0}, {2, 0.2, 8}}}},
                    .connectors = {{{0, 0, 4}, 0, 2}, {{0, 0, -4}, 180, 2}}};
  Recipe recipe = recipeFor({deck, plank}, {"maxPieces=12", "matchingRules=colors", "colorMatrix=white:red,red:white"});
  Kit kit = *recipe.input.kit;
  for (Connector& connector : kit.pieces[1].connectors) connector.color = 1;
  recipe.input.kit = std::make_shared<const Kit>(kit);
  const Map example = generate(recipe);
  const Recipe learnt = learn::learnFrom(levelOf(example), fromExample).recipe;
  EXPECT_EQ(pairingsIn(generate(learnt)), pairingsIn(example));
  EXPECT_TRUE(isSound(learnt, 2, 10));
}

TEST(LearnFromExample, WhatIsNoLevelIsExplained) {
  const Piece room = walledPiece("Room", {{0, 0, {0, 2}}});
  EXPECT_TRUE(mentions(errorOf([&] {
                         learn::learnFrom({"", {bare(room)}}, fromExample);
                       }),
                       {"single object", "without joining"}));
  const Map apart{.kit = std::make_shared<const Kit>(Kit{"", {room}}), .pieces = {{0, {}}, {0, {{20, 0, 0}}}}};
  EXPECT_TRUE(mentions(errorOf([&] { learn::learnFrom(levelOf(apart), fromExample); }),
                       {"meets another", "import it as pieces"}));
}

} // namespace
} // namespace snapyard::test
