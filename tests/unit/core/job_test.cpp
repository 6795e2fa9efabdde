#include "core/base/json.hpp"
#include "core/export/map_json.hpp"
#include "core/recipe/recipe_json.hpp"
#include "core/worker/job_server.hpp"
#include "tests/unit/support/support.hpp"

namespace snapyard::test {
namespace {

class JobServerTest : public testing::Test {
protected:
  void ask(std::uint32_t channel, std::uint32_t id, const Recipe& recipe) {
    server.receive(encode(Request{channel, id, {.trace = true}, compactJson(recipeToJson(recipe))}));
  }
  void workUntilDone() {
    while (server.work(1)) {
    }
  }
  Names finished(Reply::Kind kind) const {
    Names ids;
    for (const Reply& reply : replies)
      if (reply.kind == kind) ids.push_back(std::to_string(reply.id));
    return ids;
  }

  std::vector<Reply> replies;
  double ticks = 0;
  JobServer server{[this](const std::string& bytes) { replies.push_back(decodeReply(bytes)); },
                   [this] { return ++ticks; }};
};

TEST_F(JobServerTest, RepliesCarryWhatADirectRunGives) {
  const Recipe recipe = preset("paper-b");
  ask(0, 1, recipe);
  workUntilDone();
  Outcome received = replies.front().outcome;
  received.map.kit = recipe.input.kit;
  received.generator = recipe.generator;
  received.navigation = replies.back().outcome.navigation;
  const Outcome direct = Job(recipe, {.trace = true}).finish();
  EXPECT_EQ(mapToJsonText(received), mapToJsonText(direct));
  EXPECT_EQ(received.trace.events().size(), direct.trace.events().size());
  EXPECT_GT(finished(Reply::Kind::Progress).size(), 2U);
}

TEST_F(JobServerTest, TheNewestRequestOnAChannelWins) {
  ask(1, 30, preset("paper-e"));
  ask(0, 10, preset("paper-a"));
  for (int slice = 0; slice < 3; ++slice) server.work(1);
  ask(0, 20, preset("paper-b"));
  workUntilDone();
  EXPECT_EQ(finished(Reply::Kind::Map), (Names{"10", "20", "30"}));
  EXPECT_EQ(finished(Reply::Kind::Navigation), (Names{"20", "30"}));
}

TEST_F(JobServerTest, MorePointsNeedNoSecondBakeButAnotherAgentDoes) {
  const auto slicesFor = [&](const Names& edits) {
    replies.clear();
    ask(0, 1, edited(preset("paper-a"), edits));
    workUntilDone();
    return replies.size();
  };
  EXPECT_GT(slicesFor({}), 2U);
  EXPECT_EQ(slicesFor({"points=77"}), 2U);
  EXPECT_EQ(replies.back().outcome.navigation->points.size(), 77U);
  EXPECT_GT(slicesFor({"agentRadius=0.4"}), 2U);
}

TEST_F(JobServerTest, ABadRecipeIsAFailureAndTheServerGoesOn) {
  ask(0, 1, edited(preset("paper-a"), {"useStarter=true"}));
  ask(1, 2, preset("paper-a"));
  workUntilDone();
  EXPECT_TRUE(mentions(replies.front().error, {"no piece is a starter"}));
  EXPECT_EQ(finished(Reply::Kind::Navigation), Names{"2"});
}

TEST(MapJson, KeepsNamesAsText) {
  const Json map = parseJson(mapToJsonText(Job(withPieces(R"({"name": "a\"b\\\n<é>"})"), {}).finish()));
  EXPECT_EQ(map["pieces"][0]["piece"], "a\"b\\\n<é>");
  EXPECT_EQ(map["navigation"]["points"], 0);
}

} // namespace
} // namespace snapyard::test
