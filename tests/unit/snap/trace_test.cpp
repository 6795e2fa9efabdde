#include "core/recipe/generators.hpp"
#include "tests/unit/support/map_checker.hpp"
#include "tests/unit/support/support.hpp"

#include <set>

namespace snapyard::test {
namespace {

struct Traced {
  explicit Traced(const Recipe& recipe) : map(generate(recipe, &trace)), narrator(makeNarrator(recipe, map, trace)) {}

  Trace trace;
  Map map;
  std::unique_ptr<Narrator> narrator;
};

TEST(Trace, DoesNotChangeTheMapAndHasAMilestoneForEachPiece) {
  Random random(5);
  for (int trial = 0; trial < 40; ++trial) {
    const Recipe recipe = randomRecipe(random);
    const Traced run(recipe);
    ASSERT_EQ(hashOf(run.map), hashOf(generate(recipe)));
    std::size_t milestones = 0;
    for (std::size_t step = 0; step < run.trace.events().size(); ++step) {
      milestones += run.trace.events()[step].milestone ? 1 : 0;
      ASSERT_TRUE(run.narrator->sentence(step).ends_with('.'));
    }
    EXPECT_EQ(milestones, run.map.pieces.size() + 1);
  }
}

TEST(Trace, TellsTheRunInSentences) {
  const Traced run(preset("paper-a"));
  EXPECT_TRUE(
      mentions(logText(*run.narrator, run.trace),
               {"1. Start with Ramp", "5. Platform #2 snaps on to Ramp #1.\n",
                "29. Of 3 pairings of free connectors, none matches: the pins rule out 1 and the colours rule out 2.\n",
                "That is fail 3 of 10.", "The run ends with 13 pieces."}));
}

TEST(Trace, MomentsShowWhatTheGeneratorDid) {
  const Traced run(preset("paper-h"));
  std::set<int> litLines;
  for (std::size_t step = 0; step < run.trace.events().size(); ++step) {
    const Moment moment = run.narrator->moment(step);
    const std::string sentence = run.narrator->sentence(step);
    litLines.insert(moment.line);
    if (mentions(sentence, {"snaps on"})) {
      EXPECT_EQ(moment.ghost.value_or(Moment::Ghost{}).placement.pose,
                run.map.pieces[run.trace.events()[step].pieceCount - 1].pose);
    } else if (mentions(sentence, {"would overlap"})) {
      ASSERT_EQ(moment.frames.size(), 2U);
      EXPECT_LT(separation(moment.frames[0].box, moment.frames[1].box), 0.001);
    } else if (sentence.starts_with("Of ")) {
      ASSERT_FALSE(moment.lines.empty());
      const bool none = moment.lines[0].tone == Tone::Rejected;
      EXPECT_TRUE(mentions(sentence, {none ? "Of " + std::to_string(moment.lines.size())
                                           : ", " + std::to_string(moment.lines.size()) + " match"}));
    }
  }
  EXPECT_EQ(litLines, (std::set{1, 8, 9, 11, 13, 16, 18, 20, 21}));
  EXPECT_EQ(run.narrator->listing().size(), 21U);
}

TEST(Trace, CountsPiecesAsTheResultsDoWithoutCapsAndProps) {
  const Traced run(edited(preset("quest"), {"method=corridor", "maxPieces=12"}));
  ASSERT_GT(run.map.pieces.size(), 12U);
  EXPECT_TRUE(mentions(logText(*run.narrator, run.trace), {"The run ends with 12 pieces."}));
}

TEST(Trace, MemoryIsBoundedAndTheEndIsKept) {
  Trace trace;
  for (std::uint32_t count = 0; count < 3'000'000; ++count)
    trace.add({.milestone = count % 5 == 4, .pieceCount = count});
  EXPECT_TRUE(trace.abridged());
  EXPECT_LE(trace.events().capacity() * sizeof(TraceEvent), 11U << 20U);
  EXPECT_EQ(trace.events().back().pieceCount, 2'999'999U);
  EXPECT_TRUE(trace.events()[Trace::decisionLimit].milestone);
}

} // namespace
} // namespace snapyard::test
