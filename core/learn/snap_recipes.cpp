#include "core/learn/snap_recipes.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/learn/caps.hpp"
#include "core/learn/piece_edits.hpp"
#include "core/learn/roles.hpp"

namespace snapyard::learn {
namespace {

bool anyPiece(const Kit& kit, const std::function<bool(const Piece&)>& test) {
  return std::any_of(kit.pieces.begin(), kit.pieces.end(),
                     [&](const Piece& piece) { return piece.enabled && test(piece); });
}

/// Whether most doorways face round angles. Otherwise the search for a loop is long, and in vain.
bool isOnAGrid(const Kit& kit) {
  int balance = 0;
  for (const Piece& piece : kit.pieces)
    for (const Connector& connector : piece.connectors)
      if (piece.role == Role::Structure && isDoorway(connector))
        balance += std::floor(connector.heading / 30) == connector.heading / 30 ? 1 : -2;
  return balance > 0;
}

std::string whyNoDoorways(const std::vector<PieceSurvey>& surveys) {
  const auto any = [&](const auto& test) { return std::any_of(surveys.begin(), surveys.end(), test); };
  if (!any([](const PieceSurvey& survey) { return survey.floor.area > 1; }))
    return "No piece has a floor that the walker can stand on. Check the scale and the up axis, and that floors face "
           "up; or add rooms and corridors to these props";
  if (any([](const PieceSurvey& survey) { return survey.isEnclosed(); }))
    return "No piece has more than one doorway, so a level could not go on. Add a corridor, or a room with two";
  return "No floor comes up to an open side of its piece, so these look like closed rooms or loose parts. Hide any "
         "doors, or build rooms from the parts in the editor, and add connectors there";
}

Json commonSettings(const Kit& kit, const Doorways& doorways) {
  Json settings{{"rules", "backtracking"}};
  if (anyPiece(kit, [](const Piece& piece) { return piece.starter != Starter::No; })) settings["useStarter"] = true;
  if (doorways.evidence == Opening::Kind::Bare && !doorways.hadConnectors) settings["matchingRules"] = "colors";
  if (anyPiece(kit, [](const Piece& piece) { return piece.role == Role::Prop; }))
    settings["passes"] = Json::array({{{"type", "props"}, {"on", propPlace}, {"share", 0.7}}});
  return settings;
}

void remarkOnDoorways(const Kit& kit, const Doorways& doorways, double magnified, Review& review) {
  Names sizes;
  for (const DoorwaySize& size : doorways.sizes)
    sizes.push_back(std::to_string(size.count) + " of " + metres(size.largest.width / magnified) + " (" +
                    counted(size.pins, "pin") + ")");
  Review found{{"Found " + censusOf(kit) + "."}};
  if (!sizes.empty()) found.push_back({"Doorways: " + join(sizes, ", ") + "."});
  if (doorways.evidence == Opening::Kind::Bare && !doorways.hadConnectors)
    found.push_back({"No piece has doorways between walls, so the floors join at their open edges, whatever their "
                     "width. For rooms, build them from the parts in the editor.",
                     true});
  review.insert(review.begin(), found.begin(), found.end());
}

} // namespace

Json circuitPlan(int pieces) {
  return {{"method", "corridor"}, {"maxPieces", pieces}, {"minLoops", 1}, {"loopLength", 8}};
}

Json branchPlan(int branches, int length, int loops) {
  return {{"method", "branch"}, {"branchCount", branches}, {"branchLength", length},
          {"closeLoops", true}, {"minLoops", loops},       {"loopLength", 6}};
}

Json plainPlan(const std::string& method, int pieces) {
  return {{"method", method}, {"maxPieces", pieces}, {"closeLoops", true}};
}

std::string censusOf(const Kit& kit) {
  Names counts;
  for (const std::string tag : {"room", "corridor", "cap", "prop", "part"}) {
    const auto count = std::count_if(kit.pieces.begin(), kit.pieces.end(),
                                     [&](const Piece& piece) { return contains(piece.tags, tag); });
    if (count > 0)
      counts.push_back(tag == "part" ? counted(count, "loose part") + " (switched off)" : counted(count, tag));
  }
  if (counts.size() < 2) return join(counts, "");
  const std::string last = counts.back();
  counts.pop_back();
  return join(counts, ", ") + " and " + last;
}

std::vector<Candidate> snapRecipesFor(Kit kit, const std::vector<PieceSurvey>& surveys, double magnified,
                                      Review& review) {
  const Doorways doorways = addConnectors(kit, surveys, Options::everyPiece, review);
  if (!anyPiece(kit, [](const Piece& piece) { return piece.connectors.size() > 1; }))
    throw InputError(whyNoDoorways(surveys));
  assignRoles(kit, surveys, doorways, review);
  remarkOnDoorways(kit, doorways, magnified, review);
  for (Remark& remark : review)
    if (remark.connector) *remark.connector /= magnified;

  std::vector<Candidate> candidates;
  const auto addPlans = [&](Kit pieces, const std::vector<Json>& plans, bool roomsApart, const Review& remarks) {
    for (Piece& piece : pieces.pieces) piece = scaled(std::move(piece), 1 / magnified);
    const auto shared = std::make_shared<const Kit>(std::move(pieces));
    for (const Json& plan : plans) {
      Json settings = commonSettings(*shared, doorways);
      settings.update(plan);
      if (roomsApart && !doorways.hadConnectors) settings["colorMatrix"] = {{"red", Names{"white"}}};
      candidates.push_back({recipeOf("snap", settings, shared), remarks});
    }
  };
  if (isTrack(kit)) {
    addPlans(kit, {circuitPlan(20), circuitPlan(12), circuitPlan(6)}, false,
             {{"The pieces make a track, so maps are closed circuits."}});
    addPlans(kit, {plainPlan("corridor", 20)}, false,
             {{"The pieces make a track, but no way was found to close it.", true}});
    return candidates;
  }
  if (isOnAGrid(kit)) addPlans(kit, {branchPlan(4, 7, 1)}, true, {});
  addPlans(kit, {branchPlan(4, 7, 0)}, true, {});
  // A cap that is a whole dead end needs room, which a thin one does not.
  Review added;
  Names names;
  for (const Piece& piece : kit.pieces) names.push_back(piece.name);
  for (const DoorwaySize& size : doorways.sizes) {
    const auto isThinCap = [&](const Piece& piece) {
      return piece.role == Role::Cap && piece.connectors[0].pins == size.pins &&
             (piece.shapes.empty() || !piece.shapes[0].asset);
    };
    if (doorways.evidence == Opening::Kind::Bare || anyPiece(kit, isThinCap)) continue;
    Piece& cap = kit.pieces.emplace_back(plainCapFor(size, names));
    cap.weight = 0.01;
    added.push_back(
        {"The kit's own caps do not always find room, so this one was made.", true, names.emplace_back(cap.name)});
  }
  if (!added.empty()) addPlans(kit, {branchPlan(4, 7, 0)}, true, added);
  addPlans(kit, {plainPlan("arena", 24), plainPlan("corridor", 20), plainPlan("corridor", 8)}, false, added);
  return candidates;
}

} // namespace snapyard::learn
