#include "web/search/search_dialog.hpp"

#include "core/base/json.hpp"
#include "web/widgets/figures.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::web {
namespace {

using search::Depth;

Depth depthFor(const Metric& metric) { return metric.source == Metric::Source::Map ? Depth::Layout : Depth::Baked; }

void drawEmptyState(Ui& ui, const ImRect& rect, const char* picture, const char* words) {
  const TextStyle large{.color = ui.palette().muted, .size = 2.2F};
  const TextStyle faint{.color = ui.palette().muted};
  const float wrap = rect.GetWidth() - ui.px(32);
  const ImVec2 size = ui.measure(picture, large);
  ImGui::GetWindowDrawList()->AddRectFilled(rect.Min, rect.Max, opaque(ui.palette().field, 130), ui.px(8));
  ui.drawText(rect.GetCenter() - ImVec2(size.x / 2, size.y + ui.px(6)), picture, large);
  ui.drawText(rect.GetCenter() + ImVec2(-ui.measure(words, faint, wrap).x / 2, ui.px(6)), words, faint, wrap);
  ImGui::Dummy(rect.GetSize());
}

} // namespace

void SearchDialog::receive(Reply& reply) {
  search_.receive(reply);
  best_.receive(reply);
}

void SearchDialog::followWorkspace() {
  if (generator_ != document_.recipe().generator) {
    generator_ = document_.recipe().generator;
    metrics_ = search::metricsOf(*generator_);
    form_.requirements.clear();
    metricChosen_ = false;
    best_.metric = search::indexOf(metrics_, "pieces");
    plot_.axes = {search::indexOf(metrics_, "pieces"), search::indexOf(metrics_, "walkableArea")};
  }
  const LessonStep* step = lessonPlayer_.lesson() != nullptr ? &lessonPlayer_.step() : nullptr;
  if (std::exchange(lessonStep_, step) == step || step == nullptr || step->search.empty()) return;
  form_.requirements.clear();
  for (const std::string& text : split(step->search, ','))
    form_.requirements.push_back(search::parseRequirement(metrics_, text));
}

void SearchDialog::suggestMetric() {
  const std::vector<search::Row>& rows = search_.rows();
  if (metricChosen_ || rows.empty() || suggestedFor_ == search_.version()) return;
  suggestedFor_ = search_.version();
  const auto varies = [&](std::size_t metric) {
    return depthFor(metrics_[metric]) == Depth::Layout && metrics_[metric].name != "complete" &&
           std::any_of(rows.begin(), rows.end(),
                       [&](const search::Row& row) { return row.values[metric] != rows[0].values[metric]; });
  };
  // The size if that varies, then the generator's own metrics, then loops and dead ends.
  std::vector<std::size_t> telling;
  for (std::size_t metric = 0; metric < metrics_.size(); ++metric)
    if (varies(metric)) telling.push_back(metric);
  std::stable_partition(telling.begin(), telling.end(),
                        [](std::size_t metric) { return metric == 0 || metric >= search::layoutMetrics().size(); });
  if (!telling.empty()) best_.metric = plot_.axes[0] = telling[0];
  // The area costs a navmesh for every seed.
  const bool hasArea =
      std::all_of(rows.begin(), rows.end(), [](const search::Row& row) { return row.depth == Depth::Baked; });
  plot_.axes[1] = !hasArea && telling.size() > 1 ? telling[1] : search::indexOf(metrics_, "walkableArea");
}

search::Query SearchDialog::query() const {
  search::Query query{.requirements = form_.requirements, .ofQualified = depthFor(metrics_[best_.metric])};
  if (plotting_) query.ofAll = std::max(depthFor(metrics_[plot_.axes[0]]), depthFor(metrics_[plot_.axes[1]]));
  return query;
}

bool SearchDialog::lacksFigures() const {
  const search::Query needed = query();
  return std::any_of(search_.rows().begin(), search_.rows().end(), [&](const search::Row& row) {
    return plotting_ ? row.depth < needed.ofAll : row.qualifies && row.depth < needed.ofQualified;
  });
}

void SearchDialog::drawControls() {
  form_.draw(ui_, metrics_);
  ui_.space(4);
  // Starting and cancelling never share a place, or the second click of a double click would undo the first.
  if (ui_.button("Start the search",
                 {.icon = icon::search, .width = Ui::room(), .primary = true, .disabled = search_.running()}))
    search_.start(document_.recipe(), query(), form_.seeds());
  if (search_.recipe()) drawProgress();
}

void SearchDialog::drawProgress() {
  const double share = static_cast<double>(search_.rows().size()) / static_cast<double>(search_.seeds().count());
  drawBar(ui_, share, ui_.palette().accent);
  if (search_.running() && ui_.button("Cancel the search", {.icon = icon::x, .width = Ui::room()})) search_.cancel();
  ui_.text(search_.summary() + (search_.running() ? " so far" : share < 1 ? "; stopped early" : ""));
  if (!search_.error().empty()) {
    ui_.message(icon::triangleAlert, ui_.palette().bad, search_.error());
  } else if (search_.query().requirements != form_.requirements || search_.seeds() != form_.seeds()) {
    ui_.muted("These are the last search's results. Start again to apply the changes.", 0.88F);
  }
  if (ui_.button("Save the table as CSV", {.icon = icon::table,
                                           .tooltip = "A row for every seed tried, for a spreadsheet",
                                           .width = Ui::room(),
                                           .disabled = search_.rows().empty()}))
    host_.saveFile(generator_->name + "-seeds.csv", search_.csv());
}

void SearchDialog::drawPickers(Ui& ui) {
  const bool roomy = Ui::room() > ui.px(520);
  const float width = roomy ? Ui::column(2) : Ui::room();
  const auto picker = [&](const char* label, std::size_t& metric) {
    const float labelWidth = ui.measure("Upwards").x + ui.px(10);
    ui.labelBefore(label, Ui::room() - labelWidth, {.color = ui.palette().muted});
    const std::size_t before = metric;
    metricMenu(ui, label, metrics_, metric, width - labelWidth);
    metricChosen_ = metricChosen_ || metric != before;
  };
  plotting_ ? picker("Across", plot_.axes[0]) : picker("Rank by", best_.metric);
  if (roomy) ImGui::SameLine();
  if (plotting_) return picker("Upwards", plot_.axes[1]);
  if (const auto order =
          ui.choices({{"high", "Highest first"}, {"low", "Lowest first"}}, best_.highest ? "high" : "low", width))
    best_.highest = *order == "high";
}

void SearchDialog::drawFindings(float height) {
  const float bottom = ImGui::GetCursorPosY() + height;
  if (const auto tab = ui_.choices({{"best", "Best maps", "The seeds that qualify, ranked"},
                                    {"range", "Expressive range", "Every seed, on two metrics"}},
                                   plotting_ ? "range" : "best", Ui::room()))
    plotting_ = *tab == "range";
  drawPickers(ui_);
  const bool lacking = lacksFigures();
  if (lacking) {
    const ButtonStyle style{.icon = icon::refreshCw, .tooltip = "Search again, and bake what this needs"};
    ui_.labelBefore("Not all measured yet", ui_.buttonWidth("Measure them", style), {.color = ui_.palette().warning});
    if (ui_.button("Measure them", style)) search_.start(document_.recipe(), query(), form_.seeds());
  }
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 room(Ui::room(), bottom - ImGui::GetCursorPosY() - ImGui::GetStyle().ItemSpacing.y);
  const auto seed = plotting_ ? plot_.draw(ui_, search_, metrics_, room.y) : best_.draw(search_, metrics_, room.y);
  if (ImGui::GetCursorScreenPos().y == corner.y) {
    const char* words = !search_.recipe()      ? "Start the search to try many seeds of this recipe."
                        : search_.running()    ? "Searching…"
                        : lacking || plotting_ ? "No seed has these figures."
                                               : "No seed qualifies. Try more seeds, or ask for less.";
    drawEmptyState(ui_, {corner, corner + ImVec2(room.x, ui_.compact() ? ui_.px(170) : room.y)},
                   plotting_ ? icon::chartScatter : icon::search, words);
  }
  if (!ui_.compact()) ImGui::Dummy({0, std::max(0.0F, bottom - ImGui::GetCursorPosY())});
  if (seed) openSeed(*seed);
}

void SearchDialog::openSeed(std::int32_t seed) {
  Recipe found = document_.recipe();
  // Another layout may have been picked since the search.
  if (const auto& searched = search_.recipe()) found.input.settings = searched->input.settings;
  found.input.seed = seed;
  document_.edit(std::move(found));
  rig_.frame();
  panels_.dialog = Dialog::None;
  panels_.editing = false;
}

void SearchDialog::draw() {
  followWorkspace();
  suggestMetric();
  const float height =
      std::clamp(ImGui::GetIO().DisplaySize.y - ui_.px(120), ui_.px(400), ui_.px(ui_.compact() ? 500 : 620));
  ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, ImVec2(ui_.px(12), 0));
  const bool shown =
      ImGui::BeginTable("search", ui_.compact() ? 1 : 2, ImGuiTableFlags_NoPadOuterX | ImGuiTableFlags_NoClip);
  ImGui::PopStyleVar();
  if (!shown) return;
  if (!ui_.compact()) ImGui::TableSetupColumn("form", ImGuiTableColumnFlags_WidthFixed, ui_.px(280));
  ImGui::TableSetupColumn("findings", ImGuiTableColumnFlags_WidthStretch);
  ImGui::TableNextColumn();
  drawControls();
  ImGui::TableNextColumn();
  if (ui_.compact()) ui_.space(8);
  drawFindings(height);
  ImGui::EndTable();
}

Json SearchDialog::describe() const {
  Json state;
  state["running"] = search_.running();
  state["tried"] = search_.rows().size();
  state["found"] = search_.found();
  state["error"] = search_.error();
  state["best"] = Json::array();
  for (const search::Row& row : best_.rows()) state["best"].push_back(row.seed);
  state["marks"] = Json::array();
  if (plotting_)
    for (const auto& [seed, place] : plot_.places()) state["marks"].push_back(Json::array({seed, place.x, place.y}));
  return state;
}

} // namespace snapyard::web
