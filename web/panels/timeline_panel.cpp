#include "web/panels/timeline_panel.hpp"

#include "web/panels/map_status.hpp"
#include "web/widgets/commands.hpp"

namespace snapyard::web {

bool TimelinePanel::isNarrow(float width) const { return width < ui_.px(620); }

TextStyle TimelinePanel::captionStyle(float width) const { return {.size = isNarrow(width) ? 0.88F : 1}; }

float TimelinePanel::captionHeight(float width) const {
  const float lines = !isNarrow(width) ? 2 : showsSentence() ? 3 : 1;
  return lines * std::round(ui_.theme().fontSize() * captionStyle(width).size * 1.2F) + ui_.px(2);
}

bool TimelinePanel::showsSentence() const { return !timeline_.atEnd() && !maps_.isOld(); }

void TimelinePanel::drawCaption() {
  const float width = Ui::room();
  const ImVec2 at = ImGui::GetCursorScreenPos();
  ImGui::PushClipRect(at, at + ImVec2(width, captionHeight(width)), true);
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, ui_.px(3));
  if (showsSentence()) {
    const std::string number = isNarrow(width) ? std::to_string(timeline_.step() + 1) + ". " : "";
    ui_.text(number + maps_.feed().generated()->narrator->sentence(timeline_.step()), captionStyle(width));
  } else {
    drawMapStatus(ui_, maps_);
    if (!isNarrow(width) && maps_.feed().hasRequestedMap())
      ui_.muted("Play the steps that made it, or click a piece to ask why it is there.");
  }
  ImGui::PopStyleVar();
  ImGui::PopClipRect();
  ImGui::SetCursorScreenPos(at + ImVec2(0, captionHeight(width)));
}

std::string TimelinePanel::stepNumber(std::size_t step) const {
  return std::to_string(std::min(step + 1, timeline_.stepCount())) + " / " + std::to_string(timeline_.stepCount());
}

void TimelinePanel::drawStepNumber(float width) {
  const std::string number = stepNumber(timeline_.step());
  const ImVec2 size = ui_.measure(number);
  ui_.drawText(ImGui::GetCursorScreenPos() + ImVec2(width - size.x, (ui_.row() - size.y) / 2), number);
  ImGui::Dummy({width, ui_.row()});
  ui_.record("Step " + number, Widget::Role::Text);
  ui_.tooltip("The step on show, and the number of steps");
}

void TimelinePanel::drawTransport(bool withEnds) {
  if (withEnds) {
    commands_.button("Go to the start");
    ImGui::SameLine(0, 0);
  }
  commands_.button("Step back");
  ImGui::SameLine(0, ui_.px(2));
  commands_.button("Play or pause",
                   {.icon = timeline_.playing() ? icon::pause : icon::play, .caption = "", .primary = true});
  ImGui::SameLine(0, ui_.px(2));
  commands_.button("Step forward");
  if (withEnds) {
    ImGui::SameLine(0, 0);
    commands_.button("Go to the end");
  }
}

void TimelinePanel::drawScrubber(float width) {
  const auto last = static_cast<double>(std::max<std::size_t>(timeline_.stopCount(), 2) - 1);
  if (const auto share = ui_.slider("Timeline", static_cast<double>(timeline_.stop()) / last,
                                    "Step " + stepNumber(timeline_.step()), width, ui_.row()))
    timeline_.goToStop(static_cast<std::size_t>(std::lround(*share * last)));
}

void TimelinePanel::drawSpeed(float width) {
  double& speed = timeline_.speed;
  const std::string caption = numberText(speed) + "×";
  if (ui_.button("Speed", {.caption = caption.c_str(), .tooltip = "Playing speed", .width = width, .quiet = true}))
    speed = speed >= 16 ? 0.5 : speed < 4 ? speed * 2 : speed * 4;
}

void TimelinePanel::drawGrain(bool asOneButton, float width) {
  Timeline::Grain& grain = timeline_.grain;
  const bool fine = grain == Timeline::Grain::Decision;
  if (asOneButton)
    return commands_.button("Pieces or decisions", {.caption = fine ? "Decisions" : "Pieces", .width = width});
  const auto picked = ui_.choices(
      {{"piece", "Pieces", "Step a piece at a time  (G)"}, {"decision", "Decisions", "Step a decision at a time  (G)"}},
      fine ? "decision" : "piece", width);
  if (picked) grain = *picked == "decision" ? Timeline::Grain::Decision : Timeline::Grain::Piece;
}

float TimelinePanel::height(float width) const { return captionHeight(width) + ui_.row(); }

void TimelinePanel::draw() {
  const bool narrow = isNarrow(Ui::room());
  const float grainWidth = ui_.px(narrow ? 80 : 150);
  const float speedWidth = ui_.px(38);
  drawCaption();
  drawTransport(!narrow);
  ImGui::SameLine(0, ui_.px(2));
  const float numberWidth = narrow ? 0 : ui_.measure(stepNumber(timeline_.stepCount())).x + ui_.px(8);
  drawScrubber(Ui::room() - numberWidth - grainWidth - speedWidth - ui_.px(4));
  ImGui::SameLine(0, 0);
  if (!narrow) {
    drawStepNumber(numberWidth);
    ImGui::SameLine(0, 0);
  }
  drawSpeed(speedWidth);
  ImGui::SameLine(0, ui_.px(4));
  drawGrain(narrow, grainWidth);
}

} // namespace snapyard::web
