#include "web/learning/learning_card.hpp"

#include "core/map/generator.hpp"
#include "web/widgets/banner.hpp"

namespace snapyard::web {

using As = learn::Options::As;
using State = Learning::State;

void LearningCard::draw(ImRect& stage) {
  const State state = learning_.state();
  if (state != State::Learnt) doubt_ = 0;
  if (state == State::Idle) return;
  const Banner banner(ui_, "learning", stage, 600);
  rowBegun_ = false;
  switch (state) {
  case State::Busy: return drawProgress();
  case State::Offered: return drawOffer();
  case State::Failed: return drawFailure();
  default: return drawReview();
  }
}

bool LearningCard::button(const std::string& label, const ButtonStyle& style) {
  if (std::exchange(rowBegun_, true)) {
    ImGui::SameLine();
    if (Ui::room() < ui_.buttonWidth(label, style)) ImGui::NewLine();
  }
  return ui_.button(label, style);
}

void LearningCard::drawTitle(const char* title) {
  ui_.labelBefore(title, ui_.row(), {.bold = true});
  if (ui_.button("Close the review", {.icon = icon::x, .caption = "", .quiet = true})) learning_.close();
}

void LearningCard::drawProgress() {
  ui_.labelBefore("Learning from the meshes…", ui_.buttonWidth("Cancel", {}), {.bold = true});
  if (ui_.button("Cancel")) learning_.cancel();
  ImGui::PushStyleColor(ImGuiCol_PlotHistogram, opaque(ui_.palette().accent));
  ImGui::ProgressBar(static_cast<float>(learning_.progress()), {Ui::room(), ui_.px(6)}, "");
  ImGui::PopStyleColor();
}

void LearningCard::drawOffer() {
  if (button("Learn a level",
             {.icon = icon::lightbulb, .tooltip = "Find how these meshes fit together", .primary = true}))
    learning_.startAgain(learning_.options());
  if (button("Keep them as they are", {.tooltip = "A kit with a piece for each mesh, and nothing marked"}))
    learning_.keepMeshes();
}

void LearningCard::drawFailure() {
  drawTitle("Nothing could be learnt");
  ui_.text(learning_.error(), {.size = 0.92F});
  ui_.muted("The meshes are kept as a kit.", 0.92F);
  if (!panels_.editing && button("Open the editor", {.icon = icon::pencilRuler})) panels_.editing = true;
  if (learning_.options().as != As::Guess && button("Learn as pieces")) learning_.startAgain({});
}

void LearningCard::drawReview() {
  drawTitle("Learnt from the meshes");
  Names found;
  std::vector<learn::Remark> doubts;
  for (const learn::Remark& remark : learning_.review())
    remark.doubtful ? doubts.push_back(remark) : found.push_back(remark.text);
  // The editor needs its room for the piece in question.
  if (!panels_.editing || doubts.empty()) {
    ui_.text(join(found, " "), {.size = 0.92F});
    drawOtherWay();
  }
  if (doubts.empty()) return;
  ImGui::Separator();
  doubt_ %= doubts.size();
  drawDoubt(doubts[doubt_], doubts.size());
}

void LearningCard::drawOtherWay() {
  learn::Options options = learning_.options();
  if (options.as == As::Example) return;
  const bool snaps = document_.recipe().generator->joinsByConnectors;
  options.as = snaps ? As::Tiles : As::Snap;
  if (button(snaps ? "Use them as tiles" : "Snap them together",
             {.icon = snaps ? icon::hexagon : icon::plug, .tooltip = "Learn again, the other way", .quiet = true}))
    learning_.startAgain(options);
}

void LearningCard::drawDoubt(const learn::Remark& doubt, std::size_t count) {
  const std::string subject = doubt.piece.empty() ? "" : doubt.piece + (doubt.connector ? ", a connector: " : ": ");
  ui_.message(icon::info, ui_.palette().warning, subject + doubt.text);
  rowBegun_ = false;
  if (button("Accept", {.icon = icon::check, .tooltip = "Leave it as it is"})) learning_.settle(doubt);
  drawRemedies(doubt);
  const std::string place = std::to_string(doubt_ + 1) + " of " + std::to_string(count);
  if (count > 1 &&
      button("Next doubt",
             {.icon = icon::chevronRight, .caption = place.c_str(), .tooltip = "The next doubt", .quiet = true}))
    ++doubt_;
}

void LearningCard::drawRemedies(const learn::Remark& doubt) {
  if (doubt.offeredScale > 0 && button("Scale by " + shortDecimal(doubt.offeredScale, 3), {.icon = icon::scaling})) {
    learn::Options options = learning_.options();
    options.scale = doubt.offeredScale;
    learning_.startAgain(options);
  }
  const std::shared_ptr<const Kit> kit = document_.recipe().input.kit;
  const auto piece =
      std::find_if(kit->pieces.begin(), kit->pieces.end(), [&](const Piece& each) { return each.name == doubt.piece; });
  if (piece == kit->pieces.end()) return;
  const auto index = static_cast<std::uint32_t>(piece - kit->pieces.begin());
  const auto isMeant = [&](const Connector& connector) {
    return doubt.connector && glm::distance(connector.position, *doubt.connector) < 0.01;
  };
  const auto connector = std::find_if(piece->connectors.begin(), piece->connectors.end(), isMeant);
  const bool hasConnector = connector != piece->connectors.end();

  if (button("Show it", {.icon = icon::eye, .tooltip = "See it in the editor, and change it there"})) {
    editor_.selectPiece(index);
    if (hasConnector)
      editor_.selectPart(Part{Part::Kind::Connector, static_cast<std::size_t>(connector - piece->connectors.begin())});
    panels_.editing = true;
    panels_.tab = "edit";
  }
  const bool canServe = !piece->connectors.empty() || !document_.recipe().generator->joinsByConnectors;
  if (doubt.connector ? !hasConnector : !canServe) return;
  if (!button(hasConnector     ? "Remove it"
              : piece->enabled ? "Switch it off"
                               : "Switch it on",
              {.icon = piece->enabled ? icon::trash2 : icon::plus}))
    return;
  const bool done = editor_.editKit([&](Kit& edited) {
    Piece& target = edited.pieces[index];
    if (hasConnector) {
      std::erase_if(target.connectors, isMeant);
    } else {
      target.enabled = !target.enabled;
    }
  });
  if (done) learning_.settle(doubt);
}

} // namespace snapyard::web
