#include "web/panels/steps_panel.hpp"

#include "web/widgets/commands.hpp"

#include <utility>

namespace snapyard::web {
namespace {

constexpr std::size_t linesPerPage = 40;
constexpr float small = 0.88F;

void drawListing(Ui& ui, const std::vector<ListingLine>& listing, int litLine) {
  const float height = ui.measure("", {.size = small}).y + ui.px(2);
  const ImVec2 origin = ImGui::GetCursorScreenPos();
  int number = 0;
  for (const ListingLine& line : listing) {
    const ImVec2 at = origin + ImVec2(0, height * static_cast<float>(number++));
    const bool lit = number == litLine;
    if (lit)
      ImGui::GetWindowDrawList()->AddRectFilled(at - ImVec2(ui.px(4), 0), at + ImVec2(Ui::room() + ui.px(2), height),
                                                opaque(ui.palette().accent), ui.px(4));
    const TextStyle ink{.color = lit ? ui.palette().onAccent : ui.palette().text, .size = small};
    const TextStyle margin{.color = lit ? ui.palette().onAccent : ui.palette().muted, .size = small};
    const std::string label = std::to_string(number);
    ui.drawText(at + ImVec2(ui.px(15) - ui.measure(label, margin).x, ui.px(1)), label, margin);
    ui.drawText(at + ImVec2(ui.px(24 + 11 * static_cast<float>(line.depth)), ui.px(1)), line.text, ink);
  }
  ImGui::Dummy({Ui::room(), height * static_cast<float>(number)});
}

/// True if it was pressed.
bool drawLogLine(Ui& ui, std::size_t step, const std::string& sentence, bool current, bool future, bool milestone) {
  const std::string number = std::to_string(step + 1);
  const TextStyle ink{.color = future ? ui.palette().muted : ui.palette().text, .bold = milestone, .size = small};
  const TextStyle margin{.color = current ? ui.palette().accent : ui.palette().muted, .size = 0.78F};
  const float indent = std::max(ui.px(30), ui.measure(number, margin).x + ui.px(10));
  const float wrap = Ui::room() - indent - ui.px(2);
  const bool pressed = ui.area("Step " + number, {Ui::room(), ui.measure(sentence, ink, wrap).y + ui.px(8)});
  const ImRect& rect = GImGui->LastItemData.Rect;
  if (current || ImGui::IsItemHovered())
    ImGui::GetWindowDrawList()->AddRectFilled(rect.Min, rect.Max,
                                              opaque(current ? ui.palette().accentSoft : ui.palette().field), ui.px(5));
  ui.drawText(rect.Min + ImVec2(ui.px(4), ui.px(5)), number, margin);
  ui.drawText(rect.Min + ImVec2(indent, ui.px(4)), sentence, ink, wrap);
  return pressed;
}

} // namespace

void StepsPanel::draw() {
  const std::shared_ptr<const Generated> generated = maps_.feed().generated();
  if (!generated) return ui_.muted("There is no map.");
  const Moment moment = generated->narrator->moment(timeline_.step());

  ui_.beginScroll("steps");
  if (ui_.fold("The algorithm", !ui_.compact())) {
    drawListing(ui_, generated->narrator->listing(), moment.line);
    ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, ui_.px(3));
    for (const Moment::Variable& variable : moment.variables) ui_.fact(variable.name, variable.value);
    ImGui::PopStyleVar();
    ui_.space(1);
  }
  ImGui::Separator();
  drawLog(*generated);
  ui_.endScroll();
}

void StepsPanel::drawLog(const Generated& generated) {
  const std::vector<TraceEvent>& events = generated.trace.events();
  const std::size_t lastPage = (events.size() - 1) / linesPerPage;
  if (std::exchange(shownStep_, timeline_.step()) != timeline_.step()) {
    page_ = timeline_.step() / linesPerPage;
    // A new page's height is known only a frame later.
    framesToScroll_ = 2;
  }
  page_ = std::min(page_, lastPage);

  ui_.labelBefore("Log", 4 * ui_.row(), {.bold = true});
  if (ui_.button("Earlier steps", {.icon = icon::chevronLeft, .caption = "", .quiet = true, .disabled = page_ == 0}))
    --page_;
  ImGui::SameLine(0, 0);
  if (ui_.button("Later steps",
                 {.icon = icon::chevronRight, .caption = "", .quiet = true, .disabled = page_ == lastPage}))
    ++page_;
  ImGui::SameLine(0, 0);
  bool& follow = playback_.followSteps;
  if (ui_.button("Follow the steps", {.icon = icon::crosshair,
                                      .caption = "",
                                      .tooltip = "Let the camera follow each decision",
                                      .quiet = true,
                                      .on = follow}))
    follow = !follow;
  ImGui::SameLine(0, 0);
  commands_.button("Save the log as text");
  if (generated.trace.abridged()) ui_.muted(abridgementNote(), small);

  const float height = ImGui::GetContentRegionAvail().y + ImGui::GetScrollY() - ui_.px(4);
  ImGui::BeginChild("log", {0, std::max(height, ui_.px(120))}, ImGuiChildFlags_NavFlattened);
  ImGui::PushStyleVarY(ImGuiStyleVar_ItemSpacing, 0);
  for (std::size_t step = page_ * linesPerPage; step < std::min(events.size(), (page_ + 1) * linesPerPage); ++step) {
    const bool current = step == shownStep_;
    if (drawLogLine(ui_, step, generated.narrator->sentence(step), current, step > timeline_.step(),
                    events[step].milestone)) {
      timeline_.goTo(step);
      if (!events[step].milestone) timeline_.grain = Timeline::Grain::Decision;
    }
    if (current && framesToScroll_ > 0) ImGui::SetScrollHereY(0.6F);
  }
  framesToScroll_ = std::max(0, framesToScroll_ - 1);
  ImGui::PopStyleVar();
  ui_.endScroll();
}

} // namespace snapyard::web
