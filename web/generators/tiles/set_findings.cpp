#include "web/generators/tiles/set_findings.hpp"

#include "core/check/check_part.hpp"
#include "web/model/explanation.hpp"

namespace snapyard::web {
namespace {

/// After the world's stream.
constexpr std::uint32_t setCheckChannel = 51;

} // namespace

void SetFindings::draw() {
  const Recipe& recipe = document_.recipe();
  const int revision = tiles::Options::of(recipe.input.settings).revision;
  if (const auto choice = tiles::TileChoice::of(recipe.input); choice != checked_ || revision != checkedRevision_) {
    checked_ = choice;
    checkedRevision_ = revision;
    findings_.reset();
    worker_.send({.channel = setCheckChannel, .id = ++requestId_, .checksKit = true}, recipe);
  }
  if (!findings_) return ui_.muted("Trying each tile…");
  if (findings_->empty()) ui_.message(icon::circleCheck, ui_.palette().good, "Every tile in use can be placed.");
  for (const Finding& finding : *findings_) {
    ui_.message(finding.isNote() ? icon::info : icon::triangleAlert,
                finding.isNote() ? ui_.palette().muted : ui_.palette().bad,
                subjectOf(finding, *recipe.input.kit) + ". " + explain(recipe, finding.problem).text);
    ui_.muted(finding.advice, 0.88F);
  }
}

void SetFindings::receive(const Reply& reply) {
  if (reply.channel != setCheckChannel || reply.id != requestId_) return;
  if (reply.kind == Reply::Kind::Failure) return fail(reply.error);
  findings_ = checkPartFromBytes(reply.answer).findings;
}

void SetFindings::workerFailed() {
  if (!findings_) fail("The worker stopped.");
}

void SetFindings::fail(const std::string& message) {
  findings_ = {{.kind = Finding::Kind::NotChecked,
                .piece = Finding::noPiece,
                .problem = "The check could not be finished. " + message,
                .advice = "It starts again after the next edit.",
                .subject = "The set"}};
}

} // namespace snapyard::web
