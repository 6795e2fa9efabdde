// What follows from names, pins and colours alone.
#include "core/check/kit_check.hpp"
#include "core/check/tile_checks.hpp"
#include "core/generators/snap/matching.hpp"
#include "core/generators/snap/piece_lists.hpp"
#include "core/recipe/tile_sets.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace snapyard {
namespace {

using Kind = Finding::Kind;
/// Connectors of one type match alike, which keeps the checks quick for a large kit.
using Type = std::pair<int, std::uint8_t>;

Type typeOf(const Connector& connector) { return {connector.pins, connector.color}; }

class RuleChecker {
public:
  explicit RuleChecker(const GeneratorInput& input)
      : pieces_(input.kit->pieces), rules_(input.settings), drawn_(snap::piecesList(input)),
        starters_(snap::starterCandidates(input)) {
    used_.insert(drawn_.begin(), drawn_.end());
    for (const std::uint32_t kind : snap::starterList(input)) used_.insert(kind);
    for (const std::uint32_t kind : drawn_)
      for (const Connector& connector : pieces_[kind].connectors) ++drawnTypes_[typeOf(connector)];
    for (const std::uint32_t kind : used_)
      for (const Connector& connector : pieces_[kind].connectors) ++usedTypes_[typeOf(connector)];
  }

  std::vector<Finding> run() {
    const std::set<std::uint32_t> placeable = placeablePieces();
    std::set<std::string> names;
    for (std::uint32_t kind = 0; kind < pieces_.size(); ++kind) {
      const Piece& piece = pieces_[kind];
      if (!names.insert(piece.name).second)
        findings_.push_back({Kind::DuplicateName,
                             kind,
                             {},
                             "Its name is a duplicate, so maps cannot tell it from an earlier piece.",
                             "Rename it."});
      if (piece.enabled && piece.starter == Starter::Only && !used_.contains(kind))
        findings_.push_back({Kind::NeverPlaced,
                             kind,
                             {},
                             "It can never be placed: it is a starter only, and no starter list is in use.",
                             "Turn on useStarter."});
      if (!used_.contains(kind)) continue;
      if (piece.connectors.empty()) {
        findings_.push_back({Kind::NeverPlaced,
                             kind,
                             {},
                             "It has no connectors, so it can never be placed beside another piece.",
                             "Add a connector."});
      } else if (!placeable.contains(kind)) {
        findings_.push_back(
            {Kind::NeverPlaced,
             kind,
             {},
             "It can never be placed: no chain of matching connectors leads to it from a starting piece.",
             "Give it a connector that matches one of another piece."});
      }
      for (std::uint32_t connector = 0; connector < piece.connectors.size(); ++connector)
        if (piece.role == Role::Structure && piece.connectors[connector].reserved.empty())
          checkMatches(kind, connector);
    }
    return std::move(findings_);
  }

private:
  bool match(const Type& guide, const Type& tentative) const {
    return rules_.match({.pins = guide.first, .color = guide.second},
                        {.pins = tentative.first, .color = tentative.second});
  }

  /// Spreads from the starting pieces. A piece offers its connectors but for the one that it came in by.
  std::set<std::uint32_t> placeablePieces() const {
    std::set<std::uint32_t> placeable(starters_.begin(), starters_.end());
    std::set<Type> offered;
    std::vector<Type> toTry;
    const auto offer = [&](std::uint32_t kind, const Connector* entrance) {
      for (const Connector& connector : pieces_[kind].connectors)
        if (&connector != entrance && offered.insert(typeOf(connector)).second) toTry.push_back(typeOf(connector));
    };
    for (const std::uint32_t kind : starters_) offer(kind, nullptr);
    while (!toTry.empty()) {
      const Type guide = toTry.back();
      toTry.pop_back();
      for (const std::uint32_t kind : drawn_) {
        for (const Connector& entrance : pieces_[kind].connectors) {
          if (!match(guide, typeOf(entrance))) continue;
          placeable.insert(kind);
          offer(kind, &entrance);
        }
      }
    }
    return placeable;
  }

  void checkMatches(std::uint32_t kind, std::uint32_t index) {
    const Connector& connector = pieces_[kind].connectors[index];
    const Type own = typeOf(connector);
    const bool isDrawn = std::find(drawn_.begin(), drawn_.end(), kind) != drawn_.end();
    int partners = 0;
    for (const auto& [type, count] : usedTypes_)
      if ((isDrawn && match(type, own)) || (drawnTypes_.contains(type) && match(own, type))) partners += count;
    const std::string described = "With " + counted(connector.pins, "pin") + " and " +
                                  std::string(connectorColorNames[connector.color]) + ", it matches nothing";
    if (partners == 0) {
      findings_.push_back(
          {Kind::MatchesNothing, kind, index, described + ".", "Change its pins or colour, or the colour matrix."});
    } else if (partners == 1 && isDrawn && match(own, own) && used_.size() > 1) {
      findings_.push_back({Kind::MatchesOnlyItself, kind, index,
                           described + " but itself, on another copy of this piece.",
                           "If that is not meant, change its pins or colour."});
    }
  }

  const std::vector<Piece>& pieces_;
  snap::MatchingRules rules_;
  snap::Kinds drawn_;
  snap::Kinds starters_;
  std::set<std::uint32_t> used_;
  std::map<Type, int> drawnTypes_;
  std::map<Type, int> usedTypes_;
  std::vector<Finding> findings_;
};

} // namespace

std::vector<Finding> checkRules(const Recipe& recipe) {
  if (hasTileSet(recipe)) return checkTiles(recipe.input);
  return recipe.generator->takesKit() ? RuleChecker(recipe.input).run() : std::vector<Finding>();
}

} // namespace snapyard
