#include "web/editor/kit_survey.hpp"

#include <algorithm>

namespace snapyard::web {

void KitSurvey::adopt(const Recipe& recipe) {
  const std::vector<Piece>& pieces = recipe.input.kit->pieces;
  std::vector<Survey> kept(pieces.size());
  if (recipe_ && recipe_->navigation == recipe.navigation)
    for (std::size_t index = 0; index < std::min(pieces.size(), surveys_.size()); ++index)
      if (recipe_->input.kit->pieces[index] == pieces[index]) kept[index] = surveys_[index];
  surveys_ = std::move(kept);
  recipe_ = recipe;
  pending_.reset();
  ruleFindings_ = checkRules(recipe);
  gatherFindings();
}

void KitSurvey::update(const Recipe& recipe, std::uint32_t first) {
  if (recipe_ != recipe) adopt(recipe);
  if (pending_ && !feed_.busy()) {
    Survey& survey = surveys_[*pending_];
    const Piece& piece = recipe.input.kit->pieces[*pending_];
    survey.report = feed_.error().empty() ? feed_.navigation() : std::make_shared<navigation::Report>();
    if (piece.enabled)
      survey.findings = checkGeometry(recipe, *pending_, survey.report->surface,
                                      feed_.error().empty() ? survey.report->skipped : feed_.error());
    pending_.reset();
    gatherFindings();
  }
  for (std::size_t offset = 0; offset < surveys_.size() && !pending_; ++offset) {
    const auto index = static_cast<std::uint32_t>((first + offset) % surveys_.size());
    if (surveys_[index].report) continue;
    pending_ = index;
    feed_.request(pieceAlone(recipe, index));
  }
}

void KitSurvey::gatherFindings() {
  findings_ = ruleFindings_;
  for (const Survey& survey : surveys_)
    findings_.insert(findings_.end(), survey.findings.begin(), survey.findings.end());
  std::stable_sort(findings_.begin(), findings_.end(),
                   [](const Finding& a, const Finding& b) { return a.piece < b.piece; });
}

std::shared_ptr<const navigation::Report> KitSurvey::navigationOf(std::uint32_t piece) const {
  return piece < surveys_.size() ? surveys_[piece].report : nullptr;
}

} // namespace snapyard::web
