#include "web/generators/graph/strip.hpp"

#include "core/generators/graph/events.hpp"
#include "core/generators/graph/options.hpp"
#include "web/generators/graph/canvas.hpp"
#include "web/model/timeline.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {
namespace {

constexpr std::uint32_t channel = 60;
constexpr int mostShown = 6;
/// Larger levels are too slow to make six of, and too small to tell apart.
constexpr std::size_t mostRooms = 250;

/// A bar for each step round the playhead, and a red tick wherever the search went back.
void drawEnergy(Ui& ui, Timeline& timeline, const Trace& trace, ImVec2 size) {
  constexpr std::size_t mostBars = 120;
  const std::vector<TraceEvent>& events = trace.events();
  const std::size_t count = std::min(events.size(), mostBars);
  const std::size_t first = std::min(timeline.step() / count * count, events.size() - count);
  const bool pressed = ui.area("Energy", size);
  const ImRect rect = GImGui->LastItemData.Rect;
  const float width = size.x / static_cast<float>(count);
  const float tallest = size.y - ui.px(20);
  std::vector<float> energies;
  for (std::size_t step = first; step < first + count; ++step)
    energies.push_back(graph::energyOf(events[step].as<graph::Event>()));
  const float highest = std::max(*std::max_element(energies.begin(), energies.end()), 1.0F);
  ImDrawList& page = *ImGui::GetWindowDrawList();
  for (std::size_t bar = 0; bar < count; ++bar) {
    const float left = rect.Min.x + width * static_cast<float>(bar);
    const bool back = graph::isA<graph::ChainUndone, graph::TakenBack>(events[first + bar].as<graph::Event>());
    const float height = back ? tallest : std::max(tallest * energies[bar] / highest, ui.px(2));
    const Rgb color = back ? ui.palette().bad : energies[bar] > 0 ? ui.palette().accent : ui.palette().good;
    page.AddRectFilled({left, rect.Max.y - height},
                       {left + (back ? ui.px(1.5F) : std::max(width - 1, 1.0F)), rect.Max.y},
                       opaque(color, first + bar <= timeline.step() ? 255 : 60));
  }
  ui.drawText(rect.Min + ImVec2(ui.px(2), 0), "Energy " + fixed(energies[timeline.step() - first], 1),
              {.bold = true, .size = 0.85F});
  ui.tooltip("Overlaps and missing doors at each step. A red tick is where the search went back.");
  if (!pressed) return;
  timeline.grain = Timeline::Grain::Decision;
  timeline.goTo(first + static_cast<std::size_t>(ImSaturate((ImGui::GetMousePos().x - rect.Min.x) / size.x) *
                                                 static_cast<float>(count)));
}

} // namespace

void Strip::receive(Reply& reply) {
  if (feed_) feed_->receive(reply);
}

void Strip::draw(ImRect& stage) {
  const auto generated = maps_.ownMap();
  if (!generated || look_.inMode("embed") || exploration_.walker() != nullptr) return;
  if (graph::Level::of(generated->map).ofKit || hasKit(document_.recipe())) return;
  const bool replaying = !timeline_.atEnd();
  if (!replaying && (generated->map.end.unsatisfied || generated->map.pieces.size() > mostRooms)) return;
  // The view's own tools take the other corner.
  const float padding = ui_.px(4);
  const float side = ui_.compact() ? ui_.row() : ui_.px(64);
  const int count = std::min(static_cast<int>((stage.GetWidth() - 6 * ui_.row() - 6 * padding) / side), mostShown);
  if (count < 2 || stage.GetHeight() < 3 * side) return;
  const ImVec2 size(side * static_cast<float>(count), side);
  ui_.beginCard("strip",
                {stage.Min.x, stage.Max.y - side - 2 * padding, stage.Min.x + size.x + 2 * padding, stage.Max.y},
                ImVec2(padding, padding));
  replaying ? drawEnergy(ui_, timeline_, generated->trace, size) : drawLayouts(count, side);
  stage.Max.y = ui_.endCard().Min.y;
}

void Strip::drawLayouts(int count, float side) {
  const int chosen = graph::optionsOf(document_.recipe().input.settings).layout - 1;
  const int first = chosen / count * count;
  if (!feed_) feed_.emplace(worker_, channel, JobOptions{.navigate = false});
  // The map itself comes first, and during a drag the old pictures will do.
  if (maps_.feed().hasRequestedMap() && !ImGui::IsAnyMouseDown()) {
    Recipe all = document_.recipe();
    Settings& settings = all.input.settings;
    const auto mostLayouts = static_cast<int>(settings.parameterOf(&graph::Options::layouts).most);
    settings.set(&graph::Options::layout, 1);
    settings.set(&graph::Options::layouts, std::min(first + count, mostLayouts));
    feed_->request(all);
  }
  const auto found = feed_->generated();
  for (int index = first;
       found && index < std::min<int>(first + count, static_cast<int>(graph::Level::of(found->map).layouts.size()));
       ++index) {
    const graph::Plan& plan = graph::Level::of(found->map).layouts[index];
    const std::string label = "Layout " + std::to_string(index + 1);
    if (ui_.area(label, {side, side})) document_.set("graph.layout", std::to_string(index + 1));
    const ImRect rect = GImGui->LastItemData.Rect;
    ImDrawList& page = *ImGui::GetWindowDrawList();
    if (index == chosen || ImGui::IsItemHovered())
      page.AddRectFilled(rect.Min, rect.Max, opaque(index == chosen ? ui_.palette().accentSoft : ui_.palette().field),
                         ui_.px(7));
    if (index == chosen) page.AddRect(rect.Min, rect.Max, opaque(ui_.palette().accent), ui_.px(7), 0, ui_.px(1.5F));
    Sheet(rect, boundsOf(plan), ui_.px(5)).plan(plan, ui_.palette(), std::nullopt, 0.6F);
    ui_.tooltip(label + " of this seed");
    ImGui::SameLine(0, 0);
  }
}

} // namespace snapyard::web
