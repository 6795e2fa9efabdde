#include "web/search/search_form.hpp"

#include "core/base/error.hpp"
#include "core/map/json_writer.hpp"
#include "web/search/seed_search.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

using search::Requirement;

constexpr std::size_t mostRequirements = 8;

const char* unitOf(const Metric& metric) {
  constexpr std::array<const char*, 5> units{"", "", "%", "m", "m²"};
  return units[static_cast<std::size_t>(metric.unit)];
}

Requirement usualRequirement(const search::Metrics& metrics, std::size_t metric) {
  if (metrics[metric].source == Metric::Source::Inspection) return {metric, Requirement::Test::AtMost, 0};
  return {metric, Requirement::Test::AtLeast, metrics[metric].unit == Metric::Unit::Share ? 0.9 : 1};
}

} // namespace

void metricMenu(Ui& ui, const std::string& label, const search::Metrics& metrics, std::size_t& chosen, float width) {
  const bool opening = ui.button(label, {.icon = icon::chevronDown,
                                         .caption = metrics[chosen].label.c_str(),
                                         .tooltip = metrics[chosen].help,
                                         .width = width,
                                         .leftAligned = true});
  if (!ui.beginMenu((label + " menu").c_str(), opening)) return;
  for (std::size_t index = 0; index < metrics.size(); ++index) {
    // That one is a setting, and the same for every seed.
    if (metrics[index].name == "points") continue;
    if (ui.menuItem(metrics[index].label, nullptr)) chosen = index;
    ui.tooltip(metrics[index].help);
  }
  ui.endMenu();
}

search::SeedRange SearchForm::seeds() const {
  return {static_cast<std::int32_t>(firstSeed_),
          static_cast<std::int32_t>(std::min<double>(firstSeed_ + seedCount_ - 1, INT32_MAX))};
}

void SearchForm::numberField(Ui& ui, const Parameter& parameter, double& value, float width) {
  const auto typed = ui.textField(parameter.label, numberText(value), width, parameter.unit);
  if (!typed || !typed->finished) return;
  try {
    value = std::get<double>(valueFromText(parameter, typed->text, parameter.label));
    error_.clear();
  } catch (const InputError& error) {
    error_ = error.what();
  }
}

bool SearchForm::drawRequirement(Ui& ui, const search::Metrics& metrics, std::size_t index) {
  Requirement& requirement = requirements[index];
  const std::string number = std::to_string(index + 1);
  const float gap = ImGui::GetStyle().ItemSpacing.x;
  ImGui::PushID(number.c_str());
  std::size_t metric = requirement.metric;
  metricMenu(ui, "Requirement " + number, metrics, metric, Ui::room() - ui.row() - gap);
  if (metric != requirement.metric) requirement = usualRequirement(metrics, metric);
  ImGui::SameLine();
  const bool removed =
      ui.button("Remove requirement " + number, {.icon = icon::x, .caption = "", .tooltip = "Remove", .quiet = true});

  const Names tests{"At least", "At most", "Is"};
  std::vector<Choice> choices;
  for (const std::string& test : tests) choices.push_back({test, test});
  const float fieldWidth = ui.px(84);
  if (const auto picked =
          ui.choices(choices, tests[static_cast<std::size_t>(requirement.test)], Ui::room() - fieldWidth - gap))
    requirement.test = static_cast<Requirement::Test>(std::find(tests.begin(), tests.end(), *picked) - tests.begin());
  ImGui::SameLine();
  const Metric::Unit unit = metrics[metric].unit;
  const double scale = unit == Metric::Unit::Share ? 100 : 1;
  double shown = asWritten(requirement.value * scale);
  numberField(ui,
              {.label = "Value " + number,
               .type = ValueType::Number,
               .least = unit == Metric::Unit::Number ? -1e9 : 0,
               .most = unit == Metric::Unit::Share ? 100 : 1e9,
               .unit = unitOf(metrics[metric])},
              shown, fieldWidth);
  requirement.value = asWritten(shown / scale);
  ImGui::PopID();
  ui.space(2);
  return !removed;
}

void SearchForm::draw(Ui& ui, const search::Metrics& metrics) {
  ui.text("Requirements", {.bold = true});
  if (requirements.empty()) ui.muted("With none, every seed that gives a map qualifies.", 0.88F);
  for (std::size_t index = 0; index < requirements.size(); ++index)
    if (!drawRequirement(ui, metrics, index))
      requirements.erase(requirements.begin() + static_cast<std::ptrdiff_t>(index));
  if (ui.button("Add a requirement",
                {.icon = icon::plus, .width = Ui::room(), .disabled = requirements.size() >= mostRequirements}))
    requirements.push_back(
        usualRequirement(metrics, requirements.empty() ? search::indexOf(metrics, "largestRegion") : 0));

  ui.heading("Seeds");
  const float width = ui.px(120);
  ui.labelBefore("First seed", width);
  numberField(ui, {.label = "First seed", .least = INT32_MIN, .most = INT32_MAX}, firstSeed_, width);
  ui.labelBefore("Seeds to try", width);
  numberField(ui, {.label = "Seeds to try", .least = 1, .most = SeedSearch::mostSeeds}, seedCount_, width);
  if (!error_.empty()) ui.text(error_, {.color = ui.palette().bad, .size = 0.88F});
}

} // namespace snapyard::web
