#include "core/check/kit_check.hpp"

#include "core/job/job.hpp"
#include "core/recipe/tile_sets.hpp"

#include <algorithm>

namespace snapyard {

std::string subjectOf(const Finding& finding, const Kit& kit) {
  if (!finding.subject.empty()) return finding.subject;
  return kit.pieces[finding.piece].name +
         (finding.connector ? ", connector " + std::to_string(*finding.connector + 1) : "");
}

Recipe pieceAlone(const Recipe& recipe, std::uint32_t piece) {
  Piece alone = recipe.input.kit->pieces[piece];
  alone.enabled = true;
  alone.role = Role::Structure;
  alone.starter = Starter::No;
  Recipe single(*generators().front());
  single.input.kit = std::make_shared<const Kit>(Kit{"", {std::move(alone)}});
  single.input.settings.set("maxPieces", 1.0);
  single.navigation = recipe.navigation;
  single.navigation.set("points", single.navigation.find("points")->initial);
  return single;
}

std::vector<Finding> checkGeometry(const Recipe& recipe, std::uint32_t piece, const navigation::Surface& surface,
                                   const std::string& failure) {
  const Piece& checked = recipe.input.kit->pieces[piece];
  // Tiles join by their borders, and props by connectors in the middle of a floor.
  if (hasTileSet(recipe) || checked.role != Role::Structure) return {};
  if (failure.empty()) {
    std::vector<Finding> findings = checkConnectors(checked, piece, surface, navigation::Agent::of(recipe.navigation));
    std::erase_if(findings, [&](const Finding& finding) {
      return finding.connector && !checked.connectors[*finding.connector].reserved.empty();
    });
    return findings;
  }
  return {{Finding::Kind::NotChecked,
           piece,
           {},
           "Its geometry could not be checked. " + failure,
           "Make it smaller or simpler; it is checked again when it changes."}};
}

std::vector<Finding> checkKit(const Recipe& recipe) {
  std::vector<Finding> findings = checkRules(recipe);
  const std::vector<Piece>& pieces = recipe.input.kit->pieces;
  for (std::uint32_t index = 0; index < pieces.size(); ++index) {
    if (!pieces[index].enabled || hasTileSet(recipe)) continue;
    const auto report = Job(pieceAlone(recipe, index), {}).finish().navigation;
    for (Finding& finding : checkGeometry(recipe, index, report->surface, report->skipped))
      findings.push_back(std::move(finding));
  }
  std::stable_sort(findings.begin(), findings.end(),
                   [](const Finding& a, const Finding& b) { return a.piece < b.piece; });
  return findings;
}

} // namespace snapyard
