#include "web/editor/kit_survey.hpp"

#include "web/model/explanation.hpp"

#include <algorithm>

namespace snapyard::web {

void KitSurvey::dropOutdated(const Recipe& recipe) {
  const std::vector<Piece>& pieces = recipe.input.kit->pieces;
  // Findings name pieces by their places, which hold only while none is added or deleted.
  if (pieces.size() != pieces_.size() || (recipe_ && recipe_->generator != recipe.generator)) rules_ = {};
  std::vector<CheckPart> kept(pieces.size());
  if (recipe_ && recipe_->navigation == recipe.navigation)
    for (std::size_t index = 0; index < std::min(pieces.size(), pieces_.size()); ++index)
      if (recipe_->input.kit->pieces[index] == pieces[index]) kept[index] = std::move(pieces_[index]);
  pieces_ = std::move(kept);
}

void KitSurvey::update(const Recipe& recipe, std::uint32_t first) {
  if (recipe_ == recipe) return;
  dropOutdated(recipe);
  recipe_ = recipe;
  Request request{.channel = channel, .id = ++requestId_, .checksKit = true};
  for (std::size_t offset = 0; offset < pieces_.size(); ++offset)
    if (const auto index = static_cast<std::uint32_t>((first + offset) % pieces_.size()); !pieces_[index].navigation)
      request.pieces.push_back(index);
  busy_ = true;
  worker_.send(std::move(request), recipe);
  gather();
}

void KitSurvey::receive(Reply& reply) {
  if (reply.channel != channel || reply.id != requestId_) return;
  if (reply.kind == Reply::Kind::Failure) return workerFailed(reply.error);
  CheckPart part = checkPartFromBytes(reply.answer);
  for (Finding& finding : part.findings)
    for (std::string* text : {&finding.problem, &finding.advice}) *text = explain(*recipe_, *text).text;
  part.navigation = std::move(reply.outcome.navigation);
  CheckPart& place = part.piece == Finding::noPiece ? rules_ : pieces_.at(part.piece);
  place = std::move(part);
  busy_ = reply.progress < 1;
  gather();
}

void KitSurvey::workerFailed(const std::string& message) {
  if (!busy_) return;
  busy_ = false;
  rules_.findings.push_back({Finding::Kind::NotChecked,
                             Finding::noPiece,
                             {},
                             "The check could not be finished. " + message,
                             "It starts again after the next edit.",
                             "The kit"});
  gather();
}

std::shared_ptr<const navigation::Report> KitSurvey::navigationOf(std::uint32_t piece) const {
  return piece < pieces_.size() ? pieces_[piece].navigation : nullptr;
}

} // namespace snapyard::web
