#include "web/panels/commands.hpp"
#include "web/panels/panels.hpp"

namespace snapyard::web {
namespace {

/// Too narrow for the scrubber to share a row with the buttons.
bool isNarrow(const Screen& screen, float width) { return width < screen.ui.px(620); }

int captionLines(const Screen& screen) { return !screen.compact ? 2 : screen.workspace.timeline.atEnd() ? 0 : 3; }

float captionHeight(const Screen& screen) {
  return static_cast<float>(captionLines(screen)) * std::round(screen.ui.theme().fontSize() * 1.2F);
}

void drawCaption(Screen& screen) {
  if (captionLines(screen) == 0) return;
  const Timeline& timeline = screen.workspace.timeline;
  const auto& generated = screen.workspace.feed().generated();
  const ImVec2 at = ImGui::GetCursorScreenPos();
  ImGui::PushClipRect(at, at + ImVec2(Ui::room(), captionHeight(screen)), true);
  if (generated && !timeline.atEnd()) {
    screen.ui.text(generated->narrator->sentence(timeline.step()));
  } else if (generated) {
    screen.ui.muted("This map took " + counted(static_cast<std::int64_t>(timeline.stepCount()), "step") +
                    ". Play them, or click a piece to ask why it is there.");
  }
  ImGui::PopClipRect();
  ImGui::SetCursorScreenPos(at + ImVec2(0, captionHeight(screen) + screen.ui.px(2)));
}

void drawTransport(Screen& screen, bool withEnds) {
  if (withEnds) {
    commandButton(screen, "Go to the start");
    ImGui::SameLine(0, 0);
  }
  commandButton(screen, "Step back");
  ImGui::SameLine(0, screen.ui.px(2));
  commandButton(
      screen, "Play or pause",
      {.icon = screen.workspace.timeline.playing() ? icon::pause : icon::play, .caption = "", .primary = true});
  ImGui::SameLine(0, screen.ui.px(2));
  commandButton(screen, "Step forward");
  if (withEnds) {
    ImGui::SameLine(0, 0);
    commandButton(screen, "Go to the end");
  }
}

void drawScrubber(Screen& screen, float width) {
  Timeline& timeline = screen.workspace.timeline;
  const auto last = static_cast<double>(std::max<std::size_t>(timeline.stopCount(), 2) - 1);
  if (const auto share =
          screen.ui.slider("Timeline", static_cast<double>(timeline.stop()) / last, width, screen.ui.row()))
    timeline.goToStop(static_cast<std::size_t>(std::lround(*share * last)));
}

void drawSpeed(Screen& screen, float width) {
  double& speed = screen.workspace.timeline.speed;
  const std::string caption = numberText(speed) + "×";
  if (screen.ui.button("Speed",
                       {.caption = caption.c_str(), .tooltip = "Playing speed", .width = width, .quiet = true}))
    speed = speed >= 16 ? 0.5 : speed < 4 ? speed * 2 : speed * 4;
}

void drawGrain(Screen& screen, bool asOneButton, float width) {
  Timeline::Grain& grain = screen.workspace.timeline.grain;
  const bool fine = grain == Timeline::Grain::Decision;
  if (asOneButton)
    return commandButton(screen, "Pieces or decisions", {.caption = fine ? "Decisions" : "Pieces", .width = width});
  const auto picked = screen.ui.choices(
      {{"piece", "Pieces", "Step a piece at a time  (G)"}, {"decision", "Decisions", "Step a decision at a time  (G)"}},
      fine ? "decision" : "piece", width);
  if (picked) grain = *picked == "decision" ? Timeline::Grain::Decision : Timeline::Grain::Piece;
}

} // namespace

float timelineHeight(const Screen& screen) {
  const Ui& ui = screen.ui;
  return ui.row() + (captionLines(screen) > 0 ? captionHeight(screen) + ui.px(2) : 0);
}

void drawTimeline(Screen& screen) {
  Ui& ui = screen.ui;
  const bool narrow = isNarrow(screen, Ui::room());
  const float grainWidth = ui.px(narrow ? 80 : 150);
  const float speedWidth = ui.px(38);
  drawCaption(screen);
  drawTransport(screen, !narrow);
  ImGui::SameLine(0, ui.px(2));
  drawScrubber(screen, Ui::room() - grainWidth - speedWidth - ui.px(4));
  ImGui::SameLine(0, 0);
  drawSpeed(screen, speedWidth);
  ImGui::SameLine(0, ui.px(4));
  drawGrain(screen, narrow, grainWidth);
}

} // namespace snapyard::web
