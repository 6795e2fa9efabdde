#include "core/check/kit_check.hpp"

#include "core/check/connector_checks.hpp"
#include "core/recipe/generators.hpp"

#include <set>

namespace snapyard {
namespace {

std::vector<Finding> findDuplicateNames(const Kit& kit) {
  std::vector<Finding> findings;
  std::set<std::string_view> names;
  for (std::uint32_t piece = 0; piece < kit.pieces.size(); ++piece)
    if (!names.insert(kit.pieces[piece].name).second)
      findings.push_back({Finding::Kind::DuplicateName,
                          piece,
                          {},
                          "Its name is a duplicate, so maps cannot tell it from an earlier piece.",
                          "Rename it."});
  return findings;
}

std::vector<Finding> checkGeometry(const Piece& piece, std::uint32_t index, const navigation::Report& report,
                                   const navigation::Agent& agent) {
  // Caps and props are not walked through, and a prop's connector lies in the middle of a floor.
  if (piece.role != Role::Structure) return {};
  if (!report.skipped.empty())
    return {{Finding::Kind::NotChecked,
             index,
             {},
             "Its connectors could not be checked. " + report.skipped,
             "Make it smaller or simpler."}};
  return checkConnectors(piece, index, report.surface, agent);
}

} // namespace

KitCheck::KitCheck(Recipe recipe, const std::vector<std::uint32_t>& pieces)
    : recipe_(std::move(recipe)), agent_(navigation::Agent::of(recipe_.navigation)),
      waiting_(pieces.begin(), pieces.end()) {
  waiting_.insert(waiting_.begin() + (pieces.empty() ? 0 : 1), Finding::noPiece);
}

std::optional<CheckPart> KitCheck::advance() {
  const std::uint32_t piece = waiting_.front();
  std::optional<CheckPart> part = piece == Finding::noPiece ? advanceRules() : advancePiece(piece);
  if (part) waiting_.pop_front();
  return part;
}

std::optional<CheckPart> KitCheck::advanceRules() {
  if (!rules_) rules_ = startRuleCheck(recipe_);
  if (!rules_) return CheckPart();
  if (!borders_) borders_.emplace(recipe_);
  if (borders_->advance() || rules_->advance()) return std::nullopt;
  CheckPart part{.findings = findDuplicateNames(*recipe_.input.kit), .doorways = rules_->doorways()};
  for (Finding& finding : rules_->takeFindings()) part.findings.push_back(std::move(finding));
  for (Finding& finding : borders_->findings()) part.findings.push_back(std::move(finding));
  return part;
}

std::optional<CheckPart> KitCheck::advancePiece(std::uint32_t index) {
  const Piece& piece = recipe_.input.kit->pieces.at(index);
  if (!survey_) {
    // As structure, so that the editor can show what a cap or a prop would offer to stand on.
    Kit kit{"", {piece}};
    kit.pieces[0].role = Role::Structure;
    alone_ = {.kit = std::make_shared<const Kit>(std::move(kit)), .pieces = {Placement()}};
    survey_.emplace(alone_, agent_, false, nullptr);
  }
  if (survey_->advance()) return std::nullopt;
  const auto report = std::make_shared<const navigation::Report>(survey_->takeReport());
  survey_.reset();
  return CheckPart{.piece = index, .findings = checkGeometry(piece, index, *report, agent_), .navigation = report};
}

std::vector<Finding> checkKit(const Recipe& recipe) {
  const Kit& kit = *recipe.input.kit;
  std::vector<std::uint32_t> structure;
  for (std::uint32_t index = 0; index < kit.pieces.size(); ++index)
    if (const Piece& piece = kit.pieces[index];
        piece.role == Role::Structure && (piece.enabled || !piece.connectors.empty()))
      structure.push_back(index);
  CheckPart rules;
  std::vector<CheckPart> pieces;
  for (KitCheck check(recipe, structure); !check.hasEnded();) {
    std::optional<CheckPart> part = check.advance();
    if (!part) continue;
    part->navigation.reset();
    CheckPart& place = part->piece == Finding::noPiece ? rules : pieces.emplace_back();
    place = std::move(*part);
  }
  return gatherFindings(kit, rules, pieces);
}

} // namespace snapyard
