#include "core/base/json.hpp"
#include "core/check/kit_check.hpp"
#include "core/job/job.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/kit/kit_json.hpp"
#include "core/learn/piece_edits.hpp"
#include "core/navigation/agent.hpp"
#include "core/recipe/recipe_json.hpp"
#include "core/worker/job_server.hpp"
#include "tests/unit/learn/answers.hpp"
#include "tests/unit/support/walled_kits.hpp"

namespace snapyard::test {
namespace {

using learn::learnFrom;
using learn::Learnt;

/// Rooms and corridors on a 4 m grid, with their connectors.
Kit smallDungeon() {
  return {"dungeon",
          {walledPiece("Straight", {{0, 0, {0, 2}}}), walledPiece("Bend", {{0, 0, {0, 1}}}),
           walledPiece("Fork", {{0, 0, {0, 1, 3}}}),
           walledPiece("Hall", {{0, 0, {2, 3}}, {1, 0, {}}, {0, 1, {}}, {1, 1, {0, 1}}})}};
}

Kit withMeshesChanged(const Kit& kit, const std::function<glm::vec3(glm::vec3)>& change) {
  Kit changed{kit.name};
  for (const Piece& piece : kit.pieces) {
    Mesh mesh = meshOf(piece);
    for (glm::vec3& position : mesh.positions) position = change(position);
    changed.pieces.push_back(learn::pieceOfMesh(piece.name, mesh));
  }
  return changed;
}

void expectAllBack(const DoorwayScore& score) {
  EXPECT_GT(score.wanted, 0);
  EXPECT_EQ(score.missed, Names());
  EXPECT_EQ(score.invented, Names());
}

TEST(LearnDoorways, TheShowcaseKitGivesItsConnectorsAndRolesBack) {
  const Kit& answer = *builtInKit("showcase");
  const Learnt learnt = learnFrom(bare(answer));
  const Kit& kit = *learnt.recipe.input.kit;
  const DoorwayScore score = scoreDoorways(answer, kit);
  expectAllBack(score);
  EXPECT_EQ(score.pins.at(2).size(), 1U);
  for (const Piece& piece : answer.pieces) {
    const Piece& found = pieceNamed(kit, piece.name);
    if (found.enabled || piece.role != Role::Cap) {
      EXPECT_EQ(found.role, piece.role) << piece.name;
    }
  }
  EXPECT_EQ(kit.pieces.size(), answer.pieces.size()) << "one of its own walls is a cap, so none is made";
  EXPECT_EQ(pieceNamed(kit, "Library").tags, Names{"room"});
  EXPECT_EQ(pieceNamed(kit, "Stairs").tags, (Names{"corridor", "stairs"}));
  EXPECT_TRUE(isSound(learnt.recipe, 1, 20));
}

TEST(LearnDoorways, TheArtisticKitGivesItsConnectorsBack) {
  // Its connectors float 2 m up, and those on its cut corners lie up to 0.27 m from the middle of their openings.
  const Kit& answer = *builtInKit("artistic");
  expectAllBack(scoreDoorways(answer, *learnFrom(bare(answer)).recipe.input.kit, 0.3, 2));
}

void expectRandomRoomsBack(int seed) {
  SCOPED_TRACE(seed);
  const Kit answer = randomRooms(seed, 6);
  const DoorwayScore score = scoreDoorways(answer, *learnFrom(bare(answer)).recipe.input.kit, 0.13);
  expectAllBack(score);
  EXPECT_EQ(score.pins, (std::map<int, std::set<int>>{{1, {1}}, {2, {2}}}));
}

TEST(LearnDoorways, RandomRoomsGiveTheirConnectorsBack) {
  for (int seed = 1; seed <= 2; ++seed) expectRandomRoomsBack(seed);
}

TEST(LearnDoorwaysLong, RandomRoomsGiveTheirConnectorsBack) {
  for (int seed = 3; seed <= 60; ++seed) expectRandomRoomsBack(seed);
}

TEST(LearnDoorways, APlainCapSealsAKitThatHasNone) {
  const Learnt learnt = learnFrom(bare(smallDungeon()));
  const Kit& kit = *learnt.recipe.input.kit;
  expectAllBack(scoreDoorways(smallDungeon(), kit));
  EXPECT_EQ(kit.pieces.back().role, Role::Cap);
  EXPECT_TRUE(mentions(textOf(learnt.review), {"1 room", "3 corridors", "doubt: Plain cap 2 m"}));
  EXPECT_TRUE(isSound(learnt.recipe, 11, 20));
  EXPECT_TRUE(checkKit(learnt.recipe).empty());
}

TEST(LearnDoorways, LoosePartsAreSwitchedOffAndRoofsMarkedOut) {
  Kit kit = smallDungeon();
  kit.pieces[3].shapes.push_back({.frame = {{2, 4, 2}, {8, 0.2, 8}}});
  kit.pieces.push_back({.name = "Slab", .shapes = {{.frame = {{0, -0.1, 0}, {4, 0.2, 4}}}}});
  kit.pieces.push_back({.name = "Beam", .shapes = {{.frame = {{3, 0.1, 0}, {6, 0.2, 0.2}}}}});
  const Recipe recipe = learnFrom(bare(kit)).recipe;
  for (const char* name : {"Slab", "Beam"}) {
    const Piece& part = pieceNamed(*recipe.input.kit, name);
    EXPECT_TRUE(!part.enabled && part.connectors.empty() && part.tags == Names{"part"}) << name;
  }
  EXPECT_EQ(Job(recipe, {}).finish().navigation->surface.regionAreas.size(), 1U);
}

TEST(LearnDoorways, StairsThatBeginAtOnceJoinAtTheFootOfTheirFirstStep) {
  Kit kit = smallDungeon();
  kit.pieces.push_back({.name = "Flight",
                        .shapes = {{.type = ShapeType::Stairs, .frame = {{0, 1, 0}, {2, 2, 4}}, .segments = 10},
                                   {.frame = {{-1.1, 2, 0}, {0.2, 4, 4}}},
                                   {.frame = {{1.1, 2, 0}, {0.2, 4, 4}}}},
                        .connectors = {{{0, 0, -2}, 180}, {{0, 2, 2}, 0}}});
  kit.pieces.push_back({.name = "Ramp with no rails",
                        .shapes = {{.type = ShapeType::Ramp, .frame = {{0, 1, 0}, {2, 2, 6}}}},
                        .connectors = {{{0, 0, -3}, 180}, {{0, 2, 3}, 0}}});
  expectAllBack(scoreDoorways(kit, *learnFrom(bare(kit)).recipe.input.kit));
}

TEST(LearnDoorways, RoadsWithPaintedMarginsMakeACircuit) {
  constexpr Rgb tarmac = 0x303030;
  constexpr Rgb margin = 0xe04030;
  const auto slab = [](Vec3 center, double x, double z, Rgb color) {
    return Shape{.frame = {center, {x, 0.2, z}}, .color = color};
  };
  const Kit kit{"roads",
                {{.name = "Straight",
                  .shapes = {slab({0, -0.1, 0}, 4, 12, tarmac), slab({-2.5, -0.1, 0}, 1, 12, margin),
                             slab({2.5, -0.1, 0}, 1, 12, margin)},
                  .connectors = {{{0, 0, -6}, 180}, {{0, 0, 6}, 0}}},
                 {.name = "Bend",
                  .shapes = {slab({0, -0.1, 0}, 6, 6, margin), slab({0, -0.095, 0.5}, 4, 5, tarmac),
                             slab({2.5, -0.095, 0}, 1, 4, tarmac)},
                  .connectors = {{{0, 0, 3}, 0}, {{3, 0, 0}, 90}}}}};
  const Recipe recipe = learnFrom(bare(kit)).recipe;
  expectAllBack(scoreDoorways(kit, *recipe.input.kit));
  const Map map = generate(recipe);
  EXPECT_EQ(map.joins.size(), map.pieces.size());
}

TEST(LearnDoorways, AuthoredConnectorsAreKeptAndLendTheirPins) {
  Kit kit = bare(smallDungeon());
  Connector authored = smallDungeon().pieces[0].connectors[0];
  authored.position.y += 1;
  authored.pins = 7;
  authored.color = 3;
  kit.pieces[0].connectors = {authored};
  const Learnt learnt = learnFrom(kit);
  const Kit& found = *learnt.recipe.input.kit;
  EXPECT_EQ(found.pieces[0].connectors.front(), authored);
  const DoorwayScore score = scoreDoorways(smallDungeon(), found, 0.02, -1);
  expectAllBack(score);
  EXPECT_EQ(score.pins.begin()->second, std::set{7});
  EXPECT_TRUE(mentions(textOf(learnt.review), {"doubt: Straight: The piece came with connectors"}));
  EXPECT_TRUE(isSound(learnt.recipe, 1, 20));
}

TEST(LearnDoorways, CentimetresAndZUpAreCorrected) {
  const Kit kit = withMeshesChanged(smallDungeon(), [](glm::vec3 at) { return glm::vec3(at.x, -at.z, at.y) * 100.0F; });
  const Learnt learnt = learnFrom(kit);
  expectAllBack(scoreDoorways(smallDungeon(), *learnt.recipe.input.kit));
  EXPECT_TRUE(mentions(textOf(learnt.review), {"scaled by 0.01", "stood upright"}));
  EXPECT_TRUE(isSound(learnt.recipe, 1, 20));
}

TEST(LearnDoorways, MiniaturesKeepTheirSizeAndAreOfferedAScale) {
  const Kit kit = withMeshesChanged(smallDungeon(), [](glm::vec3 at) { return at / 4.0F; });
  const Learnt learnt = learnFrom(kit);
  Kit answer = smallDungeon();
  for (Piece& piece : answer.pieces) piece = learn::scaled(piece, 0.25);
  expectAllBack(scoreDoorways(answer, *learnt.recipe.input.kit));
  EXPECT_LT(navigation::Agent::of(learnt.recipe.navigation).height, 1);
  EXPECT_TRUE(isSound(learnt.recipe, 1, 20));

  const double offered = learnt.review.back().offeredScale;
  ASSERT_GT(offered, 1);
  const Recipe enlarged = learnFrom(kit, {.scale = offered}).recipe;
  EXPECT_EQ(navigation::Agent::of(enlarged.navigation), navigation::Agent());
  EXPECT_TRUE(isSound(enlarged, 1, 20));
}

TEST(LearnDoorways, OnePieceGetsPinsLikeTheOthersAndNothingElseChanges) {
  const Kit& answer = *builtInKit("showcase");
  Kit kit = answer;
  kit.pieces[4].connectors.clear();
  Kit found = *learnFrom(kit, {.onlyPiece = 4}).recipe.input.kit;
  const DoorwayScore score = scoreDoorways(answer, found);
  expectAllBack(score);
  EXPECT_EQ(score.pins.at(2), std::set{2});
  found.pieces[4].connectors.clear();
  EXPECT_TRUE(found == kit);
}

TEST(LearnDoorways, WhatCannotBeLearntIsExplained) {
  const auto errorFor = [](const std::vector<Piece>& pieces, const learn::Options& options = {}) {
    return errorOf([&] { learnFrom(bare(Kit{"", pieces}), options); });
  };
  EXPECT_TRUE(mentions(errorFor({}), {"no meshes"}));
  EXPECT_TRUE(mentions(errorFor({crate(0.6)}), {"No piece has a floor", "scale"}));
  EXPECT_TRUE(mentions(errorFor({walledPiece("Cell", {{0, 0, {0}}})}), {"more than one doorway", "Add a corridor"}));
  EXPECT_TRUE(mentions(errorFor({walledPiece("Vault", {{0, 0, {}}})}), {"closed rooms", "Hide any doors"}));
  EXPECT_TRUE(mentions(errorFor({outerWall()}, {.as = learn::Options::As::Tiles}), {"not tiles", "snapping"}));
  EXPECT_TRUE(mentions(errorFor({crate(9000)}, {.scale = 1}), {"kilometres"}));
}

TEST(LearnDoorways, AnyHeapOfTrianglesGivesARecipeOrAMessage) {
  Random random(5);
  for (int heap = 0; heap < 24; ++heap) {
    Mesh mesh;
    std::vector<MeshNode> nodes;
    // Corners on a coarse grid make many triangles flat, upright, doubled or without area.
    const float unit = std::array{1e-7F, 0.3F, 1.0F, 70.0F}[heap % 4];
    for (std::uint32_t first = 0; first < 12; ++first) {
      for (int corner = 0; corner < 3; ++corner) {
        glm::vec3& position = mesh.positions.emplace_back();
        for (int axis = 0; axis < 3; ++axis)
          position[axis] = unit * static_cast<float>(random.between(0, axis == 1 ? 1 + heap % 3 : 3) * 2);
      }
      mesh.triangles.push_back({{3 * first, 3 * first + 1, 3 * first + 2}, 0x808080});
      nodes.push_back({std::to_string(first), {first, first + 1, 0}});
    }
    const Kit kit{"heap",
                  {{.name = "Heap", .shapes = {{.type = ShapeType::Mesh, .asset = makeMeshAsset(mesh, nodes)}}}}};
    const learn::Options options{.as = static_cast<learn::Options::As>(heap / 6)};
    std::optional<Recipe> recipe;
    const std::string error = errorOf([&] { recipe = learnFrom(kit, options).recipe; });
    if (recipe) {
      EXPECT_NO_THROW(check(readRecipe(recipeToJson(*recipe)))) << heap;
    } else {
      EXPECT_TRUE(mentions(error, {". "})) << "it should say why, and then what to do";
    }
  }
}

TEST(LearnDoorways, TheRecipeSurvivesItsJson) {
  const Recipe recipe = learnFrom(bare(smallDungeon())).recipe;
  EXPECT_EQ(hashOf(generate(readRecipe(recipeToJson(recipe)))), hashOf(generate(recipe)));
}

TEST(LearnInTheWorker, ItReportsProgressAnswersAndCanBeCancelled) {
  std::vector<Reply> replies;
  double now = 0;
  JobServer server([&](const std::string& bytes) { replies.push_back(decodeReply(bytes)); }, [&] { return ++now; });
  const Kit kit = bare(smallDungeon());
  const Request request{.channel = 3,
                        .id = 9,
                        .recipeJson = compactJson(recipeToJson(recipeFor(kit.pieces))),
                        .learning = learn::Options()};
  server.receive(encode(request));
  ASSERT_TRUE(server.work(2));
  server.receive(encode(Request{.channel = 3, .cancels = true}));
  EXPECT_FALSE(server.work(2));
  ASSERT_EQ(replies.size(), 1U);

  server.receive(encode(request));
  while (server.work(2)) {
  }
  ASSERT_GT(replies.size(), 5U);
  EXPECT_TRUE(std::is_sorted(replies.begin(), replies.end(), [](auto& a, auto& b) { return a.progress < b.progress; }));
  ASSERT_EQ(replies.back().kind, Reply::Kind::Answer);
  const Learnt received = learn::learntFromBytes(replies.back().answer, kit);
  const Learnt direct = learnFrom(kit);
  EXPECT_TRUE(received.review == direct.review);
  EXPECT_EQ(hashOf(generate(received.recipe)), hashOf(generate(direct.recipe)));
}

} // namespace
} // namespace snapyard::test
