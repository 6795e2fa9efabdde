#include "web/panels/timeline_panel.hpp"

#include "web/widgets/commands.hpp"

namespace snapyard::web {

bool TimelinePanel::isNarrow(float width) const { return width < ui_.px(620); }

int TimelinePanel::captionLines() const { return !ui_.compact() ? 2 : timeline_.atEnd() ? 0 : 3; }

float TimelinePanel::captionHeight() const {
  return static_cast<float>(captionLines()) * std::round(ui_.theme().fontSize() * 1.2F);
}

void TimelinePanel::drawCaption() {
  if (captionLines() == 0) return;
  const auto& generated = maps_.feed().generated();
  const ImVec2 at = ImGui::GetCursorScreenPos();
  ImGui::PushClipRect(at, at + ImVec2(Ui::room(), captionHeight()), true);
  if (generated && !timeline_.atEnd()) {
    ui_.text(generated->narrator->sentence(timeline_.step()));
  } else if (generated) {
    ui_.muted("This map took " + counted(static_cast<std::int64_t>(timeline_.stepCount()), "step") +
              ". Play them, or click a piece to ask why it is there.");
  }
  ImGui::PopClipRect();
  ImGui::SetCursorScreenPos(at + ImVec2(0, captionHeight() + ui_.px(2)));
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
  if (const auto share = ui_.slider("Timeline", static_cast<double>(timeline_.stop()) / last, width, ui_.row()))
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

float TimelinePanel::height() const { return ui_.row() + (captionLines() > 0 ? captionHeight() + ui_.px(2) : 0); }

void TimelinePanel::draw() {
  const bool narrow = isNarrow(Ui::room());
  const float grainWidth = ui_.px(narrow ? 80 : 150);
  const float speedWidth = ui_.px(38);
  drawCaption();
  drawTransport(!narrow);
  ImGui::SameLine(0, ui_.px(2));
  drawScrubber(Ui::room() - grainWidth - speedWidth - ui_.px(4));
  ImGui::SameLine(0, 0);
  drawSpeed(speedWidth);
  ImGui::SameLine(0, ui_.px(4));
  drawGrain(narrow, grainWidth);
}

} // namespace snapyard::web
