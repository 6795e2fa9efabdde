#include "core/learn/example_recipes.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/geometry/disjoint_sets.hpp"
#include "core/learn/caps.hpp"
#include "core/learn/measures.hpp"
#include "core/learn/meetings.hpp"
#include "core/learn/roles.hpp"
#include "core/learn/snap_recipes.hpp"

#include <set>

namespace snapyard::learn {
namespace {

constexpr std::size_t mostMeetingsListed = 8;
constexpr int largestLevel = 300;

/// Kinds that met the same kinds share a colour, and so do the most alike while there are too few colours. White is
/// left for the caps. Gives the colour matrix of the meetings that were seen.
Json colorByMeetings(Kit& kit, const Meetings& meetings) {
  struct Family {
    std::vector<std::size_t> kinds;
    std::set<std::size_t> met;
  };
  std::map<std::size_t, std::set<std::size_t>> met;
  for (const auto& [kinds, count] : meetings.counts) {
    met[kinds.first].insert(kinds.second);
    met[kinds.second].insert(kinds.first);
  }
  std::vector<Family> families;
  families.reserve(met.size());
  for (const auto& [kind, others] : met) families.push_back({{kind}, others});
  while (families.size() >= connectorColorNames.size()) {
    const Family last = std::move(families.back());
    families.pop_back();
    const auto likeness = [&](const Family& family) {
      const auto shared =
          std::count_if(last.met.begin(), last.met.end(), [&](std::size_t kind) { return family.met.contains(kind); });
      return static_cast<double>(shared) / static_cast<double>(std::ssize(last.met) + std::ssize(family.met) - shared);
    };
    Family& nearest = *std::max_element(families.begin(), families.end(),
                                        [&](const Family& a, const Family& b) { return likeness(a) < likeness(b); });
    nearest.kinds.insert(nearest.kinds.end(), last.kinds.begin(), last.kinds.end());
    nearest.met.insert(last.met.begin(), last.met.end());
  }
  Json matrix;
  for (std::size_t row = 0; row < families.size(); ++row) {
    Names allowed{"white"};
    for (std::size_t column = 0; column < families.size(); ++column)
      if (std::any_of(families[column].kinds.begin(), families[column].kinds.end(),
                      [&](std::size_t kind) { return families[row].met.contains(kind); }))
        allowed.emplace_back(connectorColorNames[column + 1]);
    matrix[std::string(connectorColorNames[row + 1])] = allowed;
    for (const std::size_t kind : families[row].kinds)
      for (Connector& connector : kit.pieces[kind].connectors)
        if (isDoorway(connector)) connector.color = static_cast<std::uint8_t>(row + 1);
  }
  return matrix;
}

/// Plans of the example's size and shape, then ever easier ones.
std::vector<Json> plansLike(const Example& example, const Meetings& meetings) {
  std::map<std::size_t, int> degrees;
  DisjointSets parts(example.copies.size());
  int loops = 0;
  for (const auto& [a, b] : meetings.joins) {
    ++degrees[a];
    ++degrees[b];
    loops += parts.unite(static_cast<std::uint32_t>(a), static_cast<std::uint32_t>(b)) ? 0 : 1;
  }
  const int size = std::min(static_cast<int>(degrees.size()), largestLevel);
  const auto ends = static_cast<int>(
      std::count_if(degrees.begin(), degrees.end(), [](const auto& entry) { return entry.second == 1; }));
  const bool forks = std::any_of(degrees.begin(), degrees.end(), [](const auto& entry) { return entry.second > 2; });
  if (!forks && loops > 0)
    return {circuitPlan(std::max(size - 4, 3)), circuitPlan(std::max(size / 2, 3)), plainPlan("corridor", size)};
  if (!forks) return {plainPlan("corridor", size)};
  if (4 * loops > std::ssize(degrees)) return {plainPlan("arena", size)};
  const int branches = std::clamp(ends - 1 + loops, 2, std::max(size / 4, 2));
  const int length = std::max((size - 1 + branches / 2) / branches, 1);
  std::vector<Json> plans{branchPlan(branches, length, 0), plainPlan("arena", size)};
  if (loops > 0) plans.insert(plans.begin(), branchPlan(branches, length, std::min(loops, 2)));
  return plans;
}

void remarkOnMeetings(const Example& example, const Meetings& meetings, Review& review) {
  const std::vector<Piece>& pieces = example.kit.pieces;
  review.push_back({"The example has " + counted(std::ssize(example.copies), "object") + ", which are copies of " +
                    censusOf(example.kit) + "."});
  std::vector<std::pair<std::pair<std::size_t, std::size_t>, int>> counts(meetings.counts.begin(),
                                                                          meetings.counts.end());
  std::stable_sort(counts.begin(), counts.end(), [](const auto& a, const auto& b) { return a.second > b.second; });
  Names commonest;
  for (const auto& [kinds, count] : counts)
    if (commonest.size() < mostMeetingsListed)
      commonest.push_back(pieces[kinds.first].name + " with " + pieces[kinds.second].name + " (" +
                          std::to_string(count) + ")");
  review.push_back({"They meet " + counted(std::ssize(meetings.joins), "time") + ", in " +
                    counted(std::ssize(counts), "pairing") + ". Most often: " + join(commonest, ", ") + "."});
  for (const Piece& piece : pieces)
    if (!piece.enabled)
      review.push_back({"It meets no other piece, closes no doorway and stands on no floor, so it is switched off.",
                        true, piece.name});
}

/// Where the example closes doorways of one size, new levels must be able to close those of every size.
void addMissingCaps(Example& example, Review& review) {
  std::vector<Piece>& pieces = example.kit.pieces;
  std::set<int> closed;
  Names names;
  for (const Piece& piece : pieces) {
    names.push_back(piece.name);
    if (piece.role == Role::Cap) closed.insert(piece.connectors[0].pins);
  }
  std::map<int, Opening> widest;
  for (std::size_t kind = 0; kind < example.surveys.size(); ++kind)
    for (const Connector& connector : pieces[kind].connectors)
      for (const Opening& opening : example.surveys[kind].openingsUpTo(Opening::Kind::Framed))
        if (opening.position == connector.position && !closed.contains(connector.pins) &&
            opening.width > widest[connector.pins].width)
          widest[connector.pins] = opening;
  for (const auto& [pins, opening] : widest) {
    const Piece& cap = pieces.emplace_back(plainCapFor({.pins = pins, .largest = opening}, names));
    review.push_back({"The example has no wall for a doorway of " + metres(opening.width) + ", so this one was made.",
                      true, names.emplace_back(cap.name)});
  }
}

} // namespace

std::vector<Candidate> recipesLike(Example example, Review& review) {
  const Meetings meetings = findMeetings(example);
  if (meetings.joins.empty())
    throw InputError("None of the example's " + counted(std::ssize(example.copies), "object") +
                     " meets another, floor to floor. Check its scale and up axis. If it is a kit and not a level, "
                     "import it as pieces");
  std::vector<Piece>& pieces = example.kit.pieces;
  for (Piece& piece : pieces) piece.weight = 0;
  for (const Example::Copy& copy : example.copies) ++pieces[copy.kind].weight;
  remarkOnMeetings(example, meetings, review);
  if (!isTrack(example.kit)) addMissingCaps(example, review);

  Json common{{"rules", "backtracking"}, {"useStarter", true}, {"colorMatrix", colorByMeetings(example.kit, meetings)}};
  // Any piece that leads on may come first, so that the start does not favour one.
  for (Piece& piece : pieces)
    if (piece.role == Role::Structure && std::count_if(piece.connectors.begin(), piece.connectors.end(), isDoorway) > 1)
      piece.starter = Starter::Yes;
  if (std::none_of(pieces.begin(), pieces.end(), [](const Piece& piece) { return piece.starter == Starter::Yes; }))
    common.erase("useStarter");
  if (meetings.propShare > 0)
    common["passes"] = Json::array({{{"type", "props"}, {"on", propPlace}, {"share", meetings.propShare}}});

  const std::vector<Json> plans = plansLike(example, meetings);
  const auto kit = std::make_shared<const Kit>(std::move(example.kit));
  std::vector<Candidate> candidates;
  for (const bool isStrict : {true, false}) {
    for (const Json& plan : plans) {
      Json settings = common;
      settings.update(plan);
      if (!isStrict) settings["matchingRules"] = "pins";
      candidates.push_back(
          {recipeOf("snap", settings, kit),
           {isStrict
                ? Remark{"New levels have only the pairings that the example has."}
                : Remark{"The example's pairings alone make no whole level, so any two doorways of one size may join.",
                         true}}});
    }
  }
  return candidates;
}

} // namespace snapyard::learn
