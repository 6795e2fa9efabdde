#include "core/generators/snap/model/level.hpp"
#include "core/generators/snap/recipe_edits.hpp"
#include "core/job/job.hpp"
#include "core/recipe/generators.hpp"
#include "core/recipe/link.hpp"
#include "tests/unit/support/snap_support.hpp"

#include <algorithm>
#include <set>

namespace snapyard::test {
namespace {

int loopsOf(const Map& map) { return static_cast<int>(map.joins.size() + 1 - map.pieces.size()); }

int countWhere(const Map& map, const std::function<bool(const Piece&)>& test) {
  return static_cast<int>(std::count_if(map.pieces.begin(), map.pieces.end(),
                                        [&](const Placement& each) { return test(map.kit->pieces[each.kind]); }));
}

/// The pieces that a player reaches who picks up every key but `lost`.
std::set<std::uint32_t> played(const Map& map, std::size_t lost = SIZE_MAX) {
  const std::vector<Lock>& locks = map.locks;
  std::set<std::uint32_t> reached{0};
  for (std::size_t before = 0; before < reached.size();) {
    before = reached.size();
    for (std::size_t join = 0; join < map.joins.size(); ++join) {
      bool open = true;
      for (std::size_t lock = 0; lock < locks.size(); ++lock)
        if (locks[lock].join == join) open = lock != lost && reached.contains(locks[lock].key.piece);
      const auto& [a, b] = map.joins[join];
      if (open && (reached.contains(a.piece) || reached.contains(b.piece))) reached.insert({a.piece, b.piece});
    }
  }
  return reached;
}

void expectFinishableOnlyWithEveryKey(const Recipe& recipe, const Map& map) {
  const std::size_t locks = map.locks.size();
  ASSERT_EQ(static_cast<int>(locks), snap::optionsOf(recipe.input).locks);
  EXPECT_EQ(played(map).size(), map.pieces.size());
  for (std::size_t lost = 0; lost < locks; ++lost)
    EXPECT_FALSE(played(map, lost).contains(snap::mainPathOf(map).back()));
}

Piece wall(Role role, const std::string& reserved = "") {
  return {.name = "Wall" + reserved,
          .colliders = {{{0, 0, -0.2}, {0.3, 0.3, 0.2}}},
          .connectors = {{{0, 0, 0}, 180, 1, 0, reserved}},
          .role = role};
}

TEST(Level, TheShowcaseKeepsEveryPromiseOnManySeeds) {
  for (const char* name : {"sky-castle", "quest"}) {
    Recipe recipe = preset(name);
    for (recipe.input.seed = 1; recipe.input.seed <= 12; ++recipe.input.seed) {
      SCOPED_TRACE(name + std::to_string(recipe.input.seed));
      const Map map = generate(recipe);
      ASSERT_EQ(map.end.reason, EndReason::Complete) << map.end.message;
      EXPECT_EQ(firstFault(edited(recipe, {"colorMatrix={}"}), map), "");
      EXPECT_GE(loopsOf(map), snap::optionsOf(recipe.input).minLoops);
      EXPECT_EQ(countWhere(map, [](const Piece& piece) { return piece.goal; }), 1);
      EXPECT_TRUE(map.pieceAt(snap::mainPathOf(map).back()).goal);
      const ConnectorTally tally = tallyConnectors(map);
      EXPECT_EQ(tally.open, tally.reserved);
      EXPECT_EQ(tally.capped, countWhere(map, [](const Piece& piece) { return piece.role == Role::Cap; }));
      expectFinishableOnlyWithEveryKey(recipe, map);
    }
  }
}

TEST(Level, TheShowcaseCanBeWalkedFromEndToEnd) {
  for (const char* name : {"sky-castle", "quest"}) {
    const Recipe recipe = preset(name);
    const std::vector<double> areas = Job(recipe, {}).finish().navigation->surface.regionAreas;
    for (std::size_t region = 1; region < areas.size(); ++region)
      EXPECT_LT(areas[region], 0.5) << "the corner behind a prop";
    EXPECT_EQ(Job(withoutSolidProps(recipe), {}).finish().navigation->byArea.regions, 1) << name;
  }
}

TEST(Level, RandomKitsStayValidWithEveryOption) {
  Random random(5);
  int complete = 0;
  int looped = 0;
  for (int trial = 0; trial < 24; ++trial) {
    SCOPED_TRACE(trial);
    Recipe recipe =
        withAnother(backtracking(randomRecipe(random), {"pinTolerance=1", "loopLength=4"}), wall(Role::Cap));
    recipe.input.settings.set("locks", static_cast<double>(random.below(3)));
    recipe.input.settings.set("fixClipping", trial % 3 == 0);
    recipe.input.settings.set("closeLoops", true);
    if (trial % 2 == 0) {
      // Level connectors at right angles give loops a chance, at whatever odd places they are.
      Kit kit = *recipe.input.kit;
      for (Piece& piece : kit.pieces)
        for (Connector& connector : piece.connectors) {
          connector.position.y = 0;
          connector.heading = 90 * std::round(connector.heading / 90);
        }
      recipe.input.kit = std::make_shared<const Kit>(kit);
      recipe.input.settings.set("minLoops", trial % 4 == 0 ? 1.0 : 0.0);
    }
    const Box keepOut{{30, 0, 0}, {12, 100, 40}, 20};
    recipe.input.settings.set(&snap::Options::keepOut, std::vector{keepOut});
    const Map map = generate(recipe);
    ASSERT_EQ(firstFault(recipe, map), "");
    for (const Placement& placement : map.pieces)
      for (const Box& collider : map.kit->pieces[placement.kind].colliders)
        ASSERT_GT(separation(placed(collider, placement.pose), keepOut), -0.001);
    if (map.end.unsatisfied) continue;
    ++complete;
    looped += loopsOf(map) > 0 ? 1 : 0;
    EXPECT_GE(loopsOf(map), snap::optionsOf(recipe.input).minLoops);
    expectFinishableOnlyWithEveryKey(recipe, map);
  }
  EXPECT_GT(complete, 8);
  EXPECT_GT(looped, 0);
}

TEST(Level, LoopsAreSoughtWhereNoneFormsByChance) {
  const Recipe line = tiles({"method=corridor", "maxPieces=2", "closeLoops=true"});
  EXPECT_EQ(loopsOf(generate(line)), 0);
  const Recipe recipe = edited(line, {"minLoops=3"});
  const Map map = generate(recipe);
  EXPECT_GE(loopsOf(map), 3);
  EXPECT_EQ(firstFault(recipe, map), "");
  const Map straight =
      generate(withPiece(edited(line, {"minLoops=1"}), 0, [](Piece& piece) { piece.connectors.resize(2); }));
  EXPECT_TRUE(straight.end.unsatisfied && mentions(straight.end.message, {"0 of 1 loop"}));
  EXPECT_EQ(straight.pieces.size(), 2U);
}

TEST(Level, PiecesStayInBoundsOrTheMessageBlamesThem) {
  const Recipe recipe = tiles({"maxPieces=15", R"(bounds={"center": [4, 0, 0], "size": [20.1, 2, 12.1]})"});
  const Map map = generate(recipe);
  ASSERT_EQ(map.end.reason, EndReason::Complete);
  for (const Placement& each : map.pieces)
    EXPECT_TRUE(std::abs(each.pose.position.x - 4) < 8.1 && std::abs(each.pose.position.z) < 4.1);
  const Map crowded = generate(edited(recipe, {"maxPieces=16"}));
  EXPECT_TRUE(mentions(crowded.end.message, {"15 of 16", "leave the bounds"}));
  EXPECT_TRUE(mentions(generate(tiles({R"(keepOut=[{"size": [1, 1, 1]}])"})).end.message, {"No piece may start"}));
}

TEST(Level, FixClippingPushesPiecesApartAndRecordsTheGaps) {
  // Each piece is wider than the distance between its connectors, so neighbours round a corner clip.
  const Recipe wide = withPiece(tiles({"maxPieces=5", "checkOverlaps=false"}), 0, [](Piece& piece) {
    piece.colliders[0].size = {5, 1, 5};
  });
  EXPECT_NE(firstFault(edited(wide, {"checkOverlaps=true"}), generate(wide)), "");
  const Recipe recipe = edited(wide, {"fixClipping=true"});
  const Map map = generate(recipe);
  EXPECT_EQ(firstFault(recipe, map), "");
  const std::vector<snap::Gap> gaps = snap::gapsOf(map);
  ASSERT_FALSE(gaps.empty());
  for (const snap::Gap& gap : gaps) {
    EXPECT_NEAR(gap.width, 1, 0.001);
    EXPECT_NEAR(glm::distance(map.poseOf(map.joins[gap.join].a).position, map.poseOf(map.joins[gap.join].b).position),
                1, 0.001);
  }
}

TEST(Level, TheBranchSkipSetsTheRoots) {
  // Without overlaps nothing is in the way, so each branch has its planned root.
  const Recipe recipe =
      tiles({"method=branch", "branchCount=3", "branchLength=5", "pieceSkip=2", "checkOverlaps=false"});
  const Map map = generate(recipe);
  EXPECT_EQ(std::tuple(map.joins[0].a.piece, map.joins[5].a.piece, map.joins[10].a.piece), std::tuple(0U, 2U, 4U));
  std::set<std::uint32_t> roots;
  for (int seed = 0; seed < 20; ++seed)
    roots.insert(generate(edited(recipe, {"pieceSkipVar=1", "seed=" + std::to_string(seed)})).joins[5].a.piece);
  EXPECT_EQ(roots, (std::set<std::uint32_t>{1, 2, 3}));
}

TEST(Level, LaterPassesUseTheirOwnPiecesAndReservedConnectors) {
  Recipe recipe = withPiece(tiles({"maxPieces=6"}), 0, [](Piece& piece) {
    piece.connectors.push_back({{0, 5, 2}, 0, 1, 0, "up"});
    piece.connectors.push_back({{0, 0.5, 0}, 0, 1, 0, "floor"});
  });
  Piece upper = tiles().input.kit->pieces[0];
  upper.name = "Upper";
  upper.enabled = false;
  recipe = edited(
      withAnother(withAnother(recipe, upper), wall(Role::Prop, "floor")),
      {R"(passes=[{"type": "props", "on": "floor"}, {"on": "up", "piecesList": ["Upper"], "method": "corridor", "maxPieces": 4}])"});
  const Map map = generate(recipe);
  EXPECT_EQ(firstFault(recipe, map), "");
  EXPECT_EQ(std::tuple(countOf(map, 0), countOf(map, 1), countOf(map, 2)), std::tuple(6, 4, 6));
  for (const Placement& each : map.pieces)
    EXPECT_EQ(each.pose.position.y, each.kind == 0 ? 0 : each.kind == 1 ? 5 : 0.5);
  EXPECT_TRUE(mentions(errorOf([&] { generate(edited(recipe, {R"(passes=[{"on": "upp"}])"})); }),
                       {"snap.passes[0].on", "\"up\""}));
  EXPECT_EQ(generate(edited(recipe, {"rules=published", "checkOverlaps=false"})).pieces.back().pose.position.y, 0);
}

TEST(Level, LockedPiecesStayWhileTheRestIsRerolledAndLiveInTheLink) {
  for (const char* method : {"arena", "corridor", "star", "branch"}) {
    SCOPED_TRACE(method);
    Recipe recipe = backtracking(preset("paper-a"), {std::string("method=") + method, "maxPieces=30"});
    const Map first = generate(recipe);
    const std::vector<snap::Locked> locked = snap::lockedWith(recipe.input, first, {3, 9});
    recipe.input.settings.set(&snap::Options::locked, locked);
    std::set<std::string> hashes;
    for (recipe.input.seed = 1; recipe.input.seed <= 5; ++recipe.input.seed) {
      const Map map = generate(fromLink(toFragment(recipe)));
      EXPECT_EQ(firstFault(recipe, map), "");
      EXPECT_EQ(faultOfShape(recipe.input.settings, map), "");
      EXPECT_EQ(map.pieces[locked.size() - 1].pose, first.pieces[9].pose);
      hashes.insert(hashOf(map));
    }
    EXPECT_EQ(hashes.size(), 5U);
    EXPECT_TRUE(snap::lockedWithout(locked, 0).empty());
  }
}

TEST(Level, APieceThatWasPushedIsLockedWhereItStands) {
  Recipe recipe = backtracking(preset("paper-a"), {"fixClipping=true", "maxPieces=25"});
  const Map first = generate(recipe);
  ASSERT_FALSE(snap::gapsOf(first).empty());
  for (const snap::Gap& gap : snap::gapsOf(first)) {
    Recipe kept = recipe;
    const auto piece = static_cast<std::uint32_t>(gap.join + 1);
    const std::vector<snap::Locked> locked = snap::lockedWith(recipe.input, first, {piece});
    kept.input.settings.set(&snap::Options::locked, locked);
    const Map map = generate(fromLink(toFragment(kept)));
    EXPECT_LT(glm::distance(map.pieces.at(locked.size() - 1).pose.position, first.pieces[piece].pose.position), 1e-4);
  }
}

TEST(Level, ARarePieceIsRareInLoopsToo) {
  Recipe recipe = tiles({"method=corridor", "maxPieces=12", "minLoops=6"});
  Piece vault = recipe.input.kit->pieces[0];
  vault.name = "Vault";
  vault.weight = 1e-6;
  recipe = withAnother(recipe, vault);
  int forLoops = 0;
  for (recipe.input.seed = 1; recipe.input.seed <= 10; ++recipe.input.seed) {
    const Map map = generate(recipe);
    forLoops += static_cast<int>(map.pieces.size()) - 12;
    EXPECT_EQ(countOf(map, 1), 0);
  }
  EXPECT_GT(forLoops, 10);
}

TEST(Level, BadLockedPiecesAreNamed) {
  const auto with = [](const std::string& more) {
    return tiles({R"(locked=[{"piece": "A"}, {"piece": "A", "on": [0, 0], "by": 1}, )" + more + "]"});
  };
  EXPECT_TRUE(
      mentions(errorOf([&] { with(R"({"piece": "A", "on": [2, 0], "by": 0})"); }), {"locked[2].on[0]", "0 to 1"}));
  EXPECT_TRUE(mentions(errorOf([&] { generate(with(R"({"piece": "A", "on": [0, 0], "by": 0})")); }),
                       {"locked[2]", "already used"}));
  EXPECT_TRUE(
      mentions(errorOf([&] { generate(with(R"({"piece": "A", "on": [0, 9], "by": 0})")); }), {"no connector 9"}));
  const Map map = generate(edited(with(R"({"piece": "A", "on": [1, 0], "by": 1})"),
                                  {R"(keepOut={"center": [8, 0, 0], "size": [1, 1, 1]})"}));
  EXPECT_TRUE(map.end.unsatisfied && mentions(map.end.message, {"A #3", "keep-out box 1"}));
}

TEST(Level, EveryStepOfEveryStageIsExplained) {
  const Recipe recipe =
      edited(preset("sky-castle"), {R"(keepOut={"center": [20, 0, 0], "size": [4, 40, 60]})", "fixClipping=true"});
  Trace trace;
  const Map map = generate(recipe, &trace);
  const auto narrator = makeNarrator(recipe, map, trace);
  EXPECT_TRUE(
      mentions(logText(*narrator, trace), {"the goal is due", "enter keep-out box 1", "begins the pass",
                                           "Its key lies before it", "closes a loop", "as a cap", "as a prop"}));
  for (std::size_t step = 0; step < trace.events().size(); ++step) {
    const int line = narrator->moment(step).line;
    ASSERT_TRUE(line >= 1 && line <= static_cast<int>(narrator->listing().size())) << step;
  }
}

} // namespace
} // namespace snapyard::test
