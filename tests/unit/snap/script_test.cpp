#include "core/generators/snap/model/options.hpp"
#include "core/map/narrator.hpp"
#include "core/recipe/generators.hpp"
#include "core/recipe/link.hpp"
#include "core/recipe/presets.hpp"
#include "tests/unit/support/support.hpp"

namespace snapyard::test {
namespace {

Recipe scripted(const std::string& source, const Names& edits = {}) {
  return edited(edited(preset("paper-b"), {"method=script", "maxPieces=9", "script=" + source}), edits);
}

std::string scriptLogOf(const Recipe& recipe) {
  Trace trace;
  const Map map = generate(recipe, &trace);
  return logText(*makeNarrator(recipe, map, trace), trace);
}

/// The code stands on line 3.
std::string errorIn(const std::string& code, const Names& edits = {}) {
  return errorOf([&] { generate(scripted("\nfunction nextGuide(map, guide)\n" + code + "\nend", edits)); });
}

std::string printedBy(const std::string& values) {
  const std::string log = scriptLogOf(scripted("function nextGuide(map) print(" + values + ") end"));
  const std::size_t at = log.find("prints: ") + 8;
  return log.substr(at, log.find('\n', at) - at);
}

TEST(Script, OfEachMethodMakesThatMethodsMaps) {
  std::set<std::string> methods;
  for (const Preset& each : presets()) {
    if (!each.name.starts_with("paper-") && !each.name.starts_with("artistic-")) continue;
    for (int seed = 0; seed < 12; ++seed) {
      Recipe builtIn = seed == 0 ? each.recipe : edited(each.recipe, {"seed=" + std::to_string(seed)});
      if (seed % 3 == 2) builtIn = edited(builtIn, {"pieceSkip=3", "pieceSkipVar=2", "starterConTol=1"});
      const snap::MethodOptions& method = snap::optionsOf(builtIn.input).method;
      Recipe own = edited(builtIn, {"method=script", "script=" + snap::asScript(method)});
      if (method.name == "star" || method.name == "branch") own = edited(own, {"maxPieces=500"});
      EXPECT_EQ(hashOf(generate(own)), hashOf(generate(builtIn))) << each.name << " " << seed;
      methods.insert(method.name);
    }
  }
  EXPECT_EQ(methods.size(), 4U);
}

TEST(Script, SeesThePiecesChoosesTheFirstAndIsHeardInTheLog) {
  const Recipe recipe = scripted(R"(
    function firstPiece(kinds) for i, each in ipairs(kinds) do if each.kind == "Hallway" then return i end end end
    function nextGuide(map, guide)
      local tip = map[map.size]
      print(map.size, tip.kind, tip.depth, tip.parent, tip.free, ("%.2f"):format(tip.x))
      if map.size == 3 then return nil, "three are <enough>" end
      return map.size, "it is 100% new"
    end)");
  const Map map = generate(recipe);
  ASSERT_EQ(map.pieces.size(), 3U);
  EXPECT_EQ(map.pieceAt(0).name, "Hallway");
  EXPECT_EQ(map.end.message, "Three are <enough>.");
  EXPECT_TRUE(
      mentions(scriptLogOf(recipe), {"#2: it is 100% new.", "prints: 3 " + map.pieceAt(2).name + " 2 2 " +
                                                                std::to_string(map.pieceAt(2).connectors.size() - 1) +
                                                                " " + fixed(map.pieces[2].pose.position.x, 2)}));
  EXPECT_EQ(fromLink(toFragment(recipe)), recipe);
}

TEST(Script, PlansForBacktrackingAndSaysWhatAPlanCannotKnow) {
  for (const char* name : {"arena", "corridor", "star", "branch"}) {
    const Map map = generate(scripted(snap::asScript({.name = name}), {"rules=backtracking", "maxPieces=12"}));
    EXPECT_EQ(map.end.reason, EndReason::Complete) << name << map.end.message;
    EXPECT_EQ(map.pieces.size(), 12U) << name;
  }
  const Map line =
      generate(scripted("function nextGuide(map) return map.size end", {"rules=backtracking", "maxPieces=120"}));
  ASSERT_EQ(line.joins.size(), 119U);
  for (const Join& join : line.joins) EXPECT_EQ(join.a.piece + 1, join.b.piece);
  EXPECT_TRUE(mentions(errorIn("return map[1].y", {"rules=backtracking"}), {"line 3", "backtracking", "'y'"}));
}

TEST(Script, ErrorsGiveTheirLine) {
  EXPECT_TRUE(mentions(errorIn("return 1 +* 2"), {"snap.script: line 3: unexpected symbol"}));
  EXPECT_TRUE(mentions(errorIn("local y = map[99].y"), {"line 3: attempt to index a nil value"}));
  EXPECT_TRUE(mentions(errorIn("table.insert({}, 5, 1)"), {"line 3: the place to insert"}));
  EXPECT_TRUE(mentions(errorIn("error({})"), {"line 3", "no text"}));
  for (const char* pasted : {"return\u00a01", "return 1, “near”"})
    EXPECT_TRUE(mentions(errorIn(pasted), {"line 3", "curly quote, a no-break space"}));
  EXPECT_TRUE(mentions(errorIn("return 7"), {"line 2", "from 1 to 2, but gave 7"}));
  EXPECT_TRUE(mentions(errorIn("return map[1]"), {"gave a table"}));
  EXPECT_TRUE(mentions(errorOf([] { generate(scripted("x = 1")); }), {"must define"}));
  EXPECT_TRUE(mentions(errorOf([] { generate(scripted("\x1bLuaT")); }), {"binary chunk"}));
}

TEST(Script, CannotOutlastItsBudgets) {
  for (const auto& [code, limit] : std::vector<std::pair<std::string, std::string>>{
           {"while true do end", "steps"},
           {"while true do pcall(function() while true do end end) end", "steps"},
           {"while true do pcall(error) end", "steps"},
           {"local s = (''):rep(1e18)", "steps"},
           {"table.remove({}, -1e18)", "steps"},
           {"local t = {} for i = 1, 1e9 do t[i] = {i, i, i, i} end", "memory"},
           {"local t = {} while true do pcall(function() t = {t, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12} end) end",
            "memory"},
           {"local s = 'x' while true do pcall(function() s = s .. s end) end", "1,000 bytes"},
           {"local function f() return 1 + f() end f()", "stack overflow"},
           {"table.unpack({}, 1, 1e9)", "stack overflow"}})
    EXPECT_TRUE(mentions(errorIn(code), {"line 3", limit})) << code;
}

TEST(Script, HasNoWayOut) {
  EXPECT_EQ(printedBy("io, os, require, load, dofile, loadfile, package, debug, coroutine, collectgarbage, _G, "
                      "setmetatable, getmetatable, string.dump, ('').dump, ('').find, math.randomseed"),
            join(Names(17, "nil"), " "));
}

TEST(Script, SeesNothingOfThePlatform) {
  EXPECT_EQ(printedBy("{}, print, ('%s'):format({}), 0/0, -(0/0), '\\xff\\n'"),
            "table function table nan nan \xEF\xBF\xBD ");
  EXPECT_TRUE(mentions(errorIn("string.format('%-5p', 'x')"), {"no addresses"}));
  EXPECT_TRUE(mentions(errorIn("pairs({[{}] = 1, [{}] = 2})"), {"line 3", "has an order"}));
  EXPECT_EQ(printedBy("(function() local s = '' for k in pairs({b = 1, a = 1, [9] = 1, [-1] = 1}) do s = s .. k end "
                      "return s end)(), next({z = 1, y = 2})"),
            "-19ab y 2");
  for (const auto& [formula, value] :
       std::vector<std::pair<std::string, double>>{{"math.sin(-8)", std::sin(-8)},
                                                   {"math.cos(2)", std::cos(2)},
                                                   {"math.atan(-3, -4)", std::atan2(-3, -4)},
                                                   {"math.asin(0.9)", std::asin(0.9)},
                                                   {"math.log(1000, 10)", 3},
                                                   {"2.5 ^ 1.7", std::pow(2.5, 1.7)},
                                                   {"(-2) ^ -3", -0.125}})
    EXPECT_NEAR(std::stod(printedBy(formula)), value, 1e-12) << formula;
}

} // namespace
} // namespace snapyard::test
