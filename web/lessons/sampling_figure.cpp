#include "web/lessons/sampling_figure.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

constexpr int runs = 10;

struct Chart {
  const char* title;
  double scale;
  int decimals;
  /// Shares are drawn against the whole; the rest against their tallest bar.
  bool isShare;
};
constexpr std::array<Chart, 4> charts{
    {{"c, %", 100, 0, true}, {"Ar, %", 100, 0, true}, {"Regions found", 1, 0, false}, {"Time, ms", 1, 2, false}}};

void drawChart(Ui& ui, const Chart& chart, const SamplingFigure::Table::value_type& bars, const ImRect& rect) {
  const TextStyle small{.color = ui.palette().muted, .size = 0.75F};
  const float line = ui.measure("", small).y + ui.px(2);
  const auto centered = [&](float x, float y, const std::string& words, const TextStyle& style) {
    ui.drawText({x - ui.measure(words, style).x / 2, y}, words, style);
  };
  centered(rect.GetCenter().x, rect.Min.y, chart.title, {.bold = true, .size = 0.8F});
  double most = chart.isShare ? 1 : 1e-9;
  for (const auto& bar : bars) most = std::max(most, bar.mean + bar.deviation);
  const float floor = rect.Max.y - line;
  const auto heightOf = [&](double value) {
    return floor - static_cast<float>(std::max(value, 0.0) / most) * (rect.GetHeight() - 3.3F * line);
  };
  const float pitch = rect.GetWidth() / static_cast<float>(bars.size());
  ImDrawList& canvas = *ImGui::GetWindowDrawList();
  for (std::size_t index = 0; index < bars.size(); ++index) {
    const auto [mean, deviation] = bars[index];
    const float x = rect.Min.x + pitch * (static_cast<float>(index) + 0.5F);
    canvas.AddRectFilled({x - pitch * 0.34F, heightOf(mean)}, {x + pitch * 0.34F, floor},
                         opaque(ui.palette().accent, 150), ui.px(2));
    const float high = heightOf(mean + deviation);
    const float low = heightOf(mean - deviation);
    canvas.AddLine({x, low}, {x, high}, opaque(ui.palette().text), ui.px(1.2F));
    for (const float y : {low, high})
      canvas.AddLine({x - ui.px(3), y}, {x + ui.px(3), y}, opaque(ui.palette().text), ui.px(1.2F));
    centered(x, high - line, fixed(mean * chart.scale, chart.decimals), {.size = small.size});
    centered(x, floor + ui.px(2), std::to_string(SamplingFigure::pointCounts[index]), small);
  }
}

} // namespace

SamplingFigure::Table SamplingFigure::measure(const navigation::Surface& surface, const Clock& clock) {
  Table table{};
  for (std::size_t column = 0; column < pointCounts.size(); ++column) {
    std::array<std::array<double, 4>, runs> samples{};
    for (int run = 0; run < runs; ++run) {
      const double start = clock();
      const navigation::Metrics metrics =
          navigation::measure(navigation::scatterPoints(surface, pointCounts[column], run));
      samples[static_cast<std::size_t>(run)] = {metrics.connectivity, metrics.largestRegion,
                                                static_cast<double>(metrics.regions), clock() - start};
    }
    for (std::size_t row = 0; row < table.size(); ++row) {
      Spread& spread = table[row][column];
      for (const auto& sample : samples) spread.mean += sample[row] / runs;
      for (const auto& sample : samples)
        spread.deviation += (sample[row] - spread.mean) * (sample[row] - spread.mean) / (runs - 1);
      spread.deviation = std::sqrt(spread.deviation);
    }
  }
  return table;
}

void SamplingFigure::draw() {
  const auto& report = maps_.feed().navigation();
  if (report && report != report_) {
    report_ = report;
    table_ = measure(report->surface, [&] { return host_.milliseconds(); });
  }
  const ImVec2 size(Ui::column(static_cast<int>(charts.size())), ui_.px(ui_.compact() ? 96 : 112));
  for (std::size_t index = 0; index < charts.size(); ++index) {
    if (index > 0) ImGui::SameLine();
    ImGui::Dummy(size);
    drawChart(ui_, charts[index], table_[index], GImGui->LastItemData.Rect);
  }
}

} // namespace snapyard::web
