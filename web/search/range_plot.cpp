#include "web/search/range_plot.hpp"

#include "web/widgets/figures.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace snapyard::web {
namespace {

Rgb colorOf(Ui& ui, std::size_t end) {
  return std::array<Rgb, Scatter::endCount>{ui.palette().accent, 0xe08a00, 0x9b62dd, ui.palette().bad}[end];
}

/// Each ending has a shape as well as a colour.
void drawMark(ImVec2 at, float radius, std::size_t end, ImU32 color) {
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  const float out = 1.25F * radius;
  if (end == 0) {
    canvas.AddNgonFilled(at, radius, color, 10);
  } else if (end == 1) {
    canvas.AddTriangleFilled(at - ImVec2(0, out), at + ImVec2(out, radius), at + ImVec2(-out, radius), color);
  } else if (end == 2) {
    canvas.AddRectFilled(at - ImVec2(radius, radius) * 0.9F, at + ImVec2(radius, radius) * 0.9F, color);
  } else {
    canvas.AddNgonFilled(at, out, color, 4);
  }
}

std::string tickText(const Metric& metric, double value) {
  return metric.unit == Metric::Unit::Share ? shortDecimal(100 * value, 2) + "%" : shortDecimal(value, 3);
}

} // namespace

ImVec2 RangePlot::placeOf(const Vec2& values) const {
  return {field_.Min.x + field_.GetWidth() * static_cast<float>(scatter_.axes[0].shareOf(values.x)),
          field_.Max.y - field_.GetHeight() * static_cast<float>(scatter_.axes[1].shareOf(values.y))};
}

std::vector<std::pair<std::int32_t, ImVec2>> RangePlot::places() const {
  std::vector<std::pair<std::int32_t, ImVec2>> all;
  for (const Scatter::Mark& mark : scatter_.marks) all.emplace_back(mark.seed, placeOf(mark.place));
  return all;
}

void RangePlot::drawLegend(Ui& ui) const {
  const TextStyle small{.size = 0.88F};
  const float end = ImGui::GetCursorScreenPos().x + Ui::room();
  bool first = true;
  for (std::size_t reason = 0; reason < Scatter::endCount; ++reason) {
    if (scatter_.ends[reason] == 0) continue;
    const std::string words = std::string(verdicts[reason]) + ": " + std::to_string(scatter_.ends[reason]);
    const ImVec2 size = ui.measure(words, small) + ImVec2(ui.px(26), 0);
    if (!std::exchange(first, false) && ImGui::GetItemRectMax().x + size.x < end) ImGui::SameLine();
    ImGui::Dummy(size);
    drawMark(ImGui::GetItemRectMin() + ImVec2(ui.px(6), size.y / 2), ui.px(4.5F), reason, opaque(colorOf(ui, reason)));
    ui.drawText(ImGui::GetItemRectMin() + ImVec2(ui.px(16), 0), words, small);
  }
  std::string note = "Pick a mark to open its map.";
  if (!scatter_.marks.empty() && !scatter_.marks.front().qualifies) note += " Grey ones do not qualify.";
  if (scatter_.missing > 0) note += " " + counted(scatter_.missing, "seed") + " without these figures.";
  ui.muted(note, 0.88F);
}

void RangePlot::drawGrid(Ui& ui, const search::Metrics& metrics) const {
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  const TextStyle faint{.color = ui.palette().muted, .size = 0.8F};
  canvas.AddRectFilled(field_.Min, field_.Max, opaque(ui.palette().field, 130), ui.px(4));
  for (std::size_t index = 0; index < 2; ++index) {
    const Scatter::Axis& axis = scatter_.axes[index];
    for (auto tick = static_cast<std::int64_t>(std::ceil(axis.low / axis.tick));
         static_cast<double>(tick) * axis.tick <= axis.high; ++tick) {
      const double value = static_cast<double>(tick) * axis.tick;
      const ImVec2 at = ImFloor(placeOf(Vec2(value)));
      const std::string words = tickText(metrics[axes[index]], value);
      const ImVec2 size = ui.measure(words, faint);
      if (index == 0) {
        canvas.AddLine({at.x, field_.Min.y}, {at.x, field_.Max.y}, opaque(ui.palette().border));
        ui.drawText({at.x - size.x / 2, field_.Max.y + ui.px(4)}, words, faint);
      } else {
        canvas.AddLine({field_.Min.x, at.y}, {field_.Max.x, at.y}, opaque(ui.palette().border));
        ui.drawText({field_.Min.x - size.x - ui.px(5), at.y - size.y / 2}, words, faint);
      }
    }
  }
}

void RangePlot::drawHistogram(Ui& ui, int axis, float depth) const {
  const std::vector<Scatter::Counts>& bins = scatter_.axes[static_cast<std::size_t>(axis)].bins;
  int tallest = 1;
  for (const Scatter::Counts& bin : bins) tallest = std::max(tallest, std::accumulate(bin.begin(), bin.end(), 0));
  const float pitch = field_.GetSize()[axis] / static_cast<float>(bins.size());
  const float half = std::min(pitch * 0.44F, ui.px(16));
  const auto cornerAt = [&](float along, float out) {
    return axis == 0 ? ImVec2(field_.Min.x + along, field_.Min.y - out)
                     : ImVec2(field_.Max.x + out, field_.Max.y - along);
  };
  for (std::size_t bin = 0; bin < bins.size(); ++bin) {
    const float middle = pitch * (static_cast<float>(bin) + 0.5F);
    float base = ui.px(4);
    for (std::size_t end = 0; end < Scatter::endCount; ++end) {
      if (bins[bin][end] == 0) continue;
      const float top =
          base + std::max(1.0F, (depth - ui.px(8)) * static_cast<float>(bins[bin][end]) / static_cast<float>(tallest));
      const ImVec2 from = cornerAt(middle - half, std::exchange(base, top));
      const ImVec2 to = cornerAt(middle + half, top);
      ImGui::GetWindowDrawList()->AddRectFilled(ImMin(from, to), ImMax(from, to), opaque(colorOf(ui, end), 190));
    }
  }
}

const Scatter::Mark* RangePlot::markNear(ImVec2 point, float reach) const {
  const Scatter::Mark* nearest = nullptr;
  float least = reach * reach;
  for (const Scatter::Mark& mark : scatter_.marks)
    if (const float distance = ImLengthSqr(placeOf(mark.place) - point); distance <= least) {
      least = distance;
      nearest = &mark;
    }
  return nearest;
}

std::string RangePlot::describe(const Scatter::Mark& mark, const search::Metrics& metrics) const {
  std::string words =
      "Seed " + std::to_string(mark.seed) + ": " + lowerCase(verdicts[static_cast<std::size_t>(mark.end)]);
  for (const int axis : {0, 1}) {
    const Metric& metric = metrics[axes[static_cast<std::size_t>(axis)]];
    words += "\n" + metric.label + ": " + metric.text(mark.values[axis]);
  }
  return mark.count > 1 ? words + "\nAnd " + counted(mark.count - 1, "other seed") + " here" : words;
}

std::optional<std::int32_t> RangePlot::draw(Ui& ui, const SeedSearch& search, const search::Metrics& metrics,
                                            float height) {
  if (const std::pair wanted{search.version(), axes}; std::exchange(madeFor_, wanted) != wanted)
    scatter_ = Scatter(search.rows(), metrics, axes);
  if (scatter_.marks.empty()) return std::nullopt;
  const ImVec2 size(Ui::room(), height - 2 * ui.theme().fontSize() - ui.px(16));
  const bool pressed = ui.area("Plot of the seeds", size);
  const float depth = std::min(ui.px(56), size.x / 9);
  field_ = {ImGui::GetItemRectMin() + ImVec2(ui.px(46), depth), ImGui::GetItemRectMax() - ImVec2(depth, ui.px(20))};
  drawGrid(ui, metrics);
  for (const int axis : {0, 1}) drawHistogram(ui, axis, depth);
  for (const Scatter::Mark& mark : scatter_.marks) {
    const auto end = static_cast<std::size_t>(mark.end);
    const float weight = std::min(std::log2(static_cast<float>(mark.count)), 8.0F);
    drawMark(placeOf(mark.place), ui.px(2.8F + 0.3F * weight), end,
             mark.qualifies ? opaque(colorOf(ui, end), static_cast<ImU32>(150 + 13 * weight))
                            : opaque(ui.palette().muted, 80));
  }
  const Scatter::Mark* near = pressed || ImGui::IsItemHovered() ? markNear(ImGui::GetMousePos(), ui.px(20)) : nullptr;
  if (near != nullptr) {
    ImGui::GetWindowDrawList()->AddCircle(placeOf(near->place), ui.px(8), opaque(ui.palette().text), 0, ui.px(1.5F));
    ui.tooltip(describe(*near, metrics));
  }
  drawLegend(ui);
  return pressed && near != nullptr ? std::optional(near->seed) : std::nullopt;
}

} // namespace snapyard::web
