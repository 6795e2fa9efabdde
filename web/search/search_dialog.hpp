#pragma once

#include "web/search/best_maps.hpp"
#include "web/search/range_plot.hpp"
#include "web/search/search_form.hpp"

namespace snapyard::web {

/// The search: what to look for on one side, and the best maps or the expressive range on the other.
class SearchDialog {
public:
  explicit SearchDialog(Host& host) : search_(host) {}

  void draw(Screen& screen);
  void receive(Reply& reply);
  SeedSearch& search() { return search_; }
  /// A click or key that is meant for an open menu must not close the dialog.
  bool hadMenuOpen() const { return menuOpen_; }
  /// For `window.snapyard.view()`.
  Json describe() const;

private:
  void followWorkspace(const Screen& screen);
  /// Until the visitor chooses, ranks and plots by metrics that tell the seeds apart.
  void suggestMetric();
  search::Query query() const;
  /// Whether the rows lack a figure that the ranking or the plot on show needs.
  bool lacksFigures() const;
  void drawControls(Screen& screen);
  void drawProgress(Screen& screen);
  void drawPickers(Ui& ui);
  void drawFindings(Screen& screen, float height);

  SeedSearch search_;
  SearchForm form_;
  BestMaps best_;
  RangePlot plot_;
  const Generator* generator_ = nullptr;
  search::Metrics metrics_;
  const LessonStep* lessonStep_ = nullptr;
  std::uint32_t suggestedFor_ = 0;
  bool metricChosen_ = false;
  bool plotting_ = false;
  bool menuOpen_ = false;
};

} // namespace snapyard::web
