#include "tests/unit/learn/answers.hpp"

#include "core/base/json.hpp"
#include "core/import/import.hpp"
#include "core/job/job.hpp"
#include "core/kit/kit_json.hpp"
#include "core/recipe/recipe_json.hpp"

#include <filesystem>

namespace snapyard::test {

const Piece& pieceNamed(const Kit& kit, const std::string& name) {
  for (const Piece& piece : kit.pieces)
    if (piece.name == name) return piece;
  throw std::runtime_error("no piece is named " + name);
}

Kit sharedKit(const std::string& folder) {
  std::set<std::string> paths;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(sharedData(folder)))
    if (isMeshFile(entry.path().string())) paths.insert(entry.path().string());
  Kit kit{"shared"};
  for (const std::string& path : paths) kit.pieces.push_back(importMesh(path, readWholeFile).asPiece());
  return kit;
}

DoorwayScore scoreDoorways(const Kit& answer, const Kit& learnt, double reach, double lift) {
  DoorwayScore score;
  for (const Piece& piece : answer.pieces) {
    if (piece.role != Role::Structure) continue;
    const auto placeOf = [&](const Connector& connector) {
      return piece.name + " " + compactJson(connectorToJson(connector));
    };
    std::vector<Connector> found = pieceNamed(learnt, piece.name).connectors;
    std::erase_if(found, [](const Connector& connector) { return connector.reserved == "prop"; });
    for (const Connector& wanted : piece.connectors) {
      if (wanted.reserved == "prop") continue;
      ++score.wanted;
      const auto match = std::find_if(found.begin(), found.end(), [&](const Connector& connector) {
        return glm::distance(connector.position + Vec3(0, lift, 0), wanted.position) <= reach &&
               std::abs(std::remainder(connector.heading - wanted.heading, 360)) <= 1;
      });
      if (match == found.end()) {
        score.missed.push_back(placeOf(wanted));
      } else {
        score.pins[wanted.pins].insert(match->pins);
        found.erase(match);
      }
    }
    for (const Connector& connector : found) score.invented.push_back(placeOf(connector));
  }
  return score;
}

Json setOf(const Recipe& recipe) { return recipeToJson(recipe, Assets::Named).at("tiles").at("set"); }

double shareOfBordersRight(const Json& answer, const Recipe& learnt, const std::map<std::string, std::string>& sameAs) {
  std::map<std::string, Names> learntBorders;
  const Json set = setOf(learnt);
  for (const Json& tile : set["tiles"]) learntBorders[tile["name"]] = tile["borders"].get<Names>();
  const std::size_t sides = answer.value("grid", "") == "hex" ? 6 : 4;
  std::map<std::pair<std::string, std::string>, int> pairs;
  int all = 0;
  for (const Json& tile : answer["tiles"]) {
    if (tile.value("layer", 0) > 0) continue;
    for (std::size_t side = 0; side < sides; ++side, ++all) {
      const std::string wanted = tile["borders"].is_string() ? tile["borders"] : tile["borders"][side];
      if (const auto found = learntBorders.find(tile["name"]); found != learntBorders.end())
        ++pairs[{sameAs.contains(wanted) ? sameAs.at(wanted) : wanted, found->second.at(side)}];
    }
  }
  int right = 0;
  while (!pairs.empty()) {
    const auto best =
        *std::max_element(pairs.begin(), pairs.end(), [](auto& a, auto& b) { return a.second < b.second; });
    right += best.second;
    std::erase_if(pairs, [&](auto& pair) {
      return pair.first.first == best.first.first || pair.first.second == best.first.second;
    });
  }
  return static_cast<double>(right) / all;
}

std::string textOf(const learn::Review& review) {
  std::string text;
  for (const learn::Remark& remark : review)
    text += (remark.doubtful ? "doubt: " : "") + remark.piece + ": " + remark.text + "\n";
  return text;
}

testing::AssertionResult isSound(Recipe recipe, int seed, int leastPieces) {
  recipe.input.seed = seed;
  const Outcome outcome = Job(std::move(recipe), {}).finish();
  const Map& map = outcome.map;
  const auto structure = std::count_if(map.pieces.begin(), map.pieces.end(), [&](const Placement& placed) {
    return map.kit->pieces[placed.kind].role == Role::Structure;
  });
  const auto failure = [&] { return testing::AssertionFailure() << "seed " << seed << ": "; };
  if (map.end.reason != EndReason::Complete) return failure() << map.end.message;
  if (structure < leastPieces) return failure() << "only " << structure << " pieces";
  if (!outcome.flaws.empty()) return failure() << outcome.flaws[0].message;
  return testing::AssertionSuccess();
}

} // namespace snapyard::test
