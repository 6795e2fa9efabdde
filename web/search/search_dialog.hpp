#pragma once

#include "web/base/host.hpp"
#include "web/camera/camera_rig.hpp"
#include "web/lessons/lesson_player.hpp"
#include "web/model/document.hpp"
#include "web/model/look.hpp"
#include "web/model/worker_link.hpp"
#include "web/search/best_maps.hpp"
#include "web/search/range_plot.hpp"
#include "web/search/search_form.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/panel_state.hpp"
#include "web/widgets/scene_view.hpp"

namespace snapyard::web {

/// The search: what to look for on one side, and the best maps or the expressive range on the other.
class SearchDialog {
public:
  SearchDialog(Ui& ui, Host& host, WorkerLink& worker, Document& document, const Look& look, CameraRig& rig,
               PanelState& panels, const SceneView& scenes, const LessonPlayer& lessonPlayer)
      : ui_(ui), host_(host), document_(document), rig_(rig), panels_(panels), lessonPlayer_(lessonPlayer),
        search_(host), best_(ui, worker, document, look, scenes) {}

  void draw();
  void receive(Reply& reply);
  SeedSearch& search() { return search_; }
  /// For `window.snapyard.view()`.
  Json describe() const;

private:
  void followWorkspace();
  /// Until the visitor chooses, ranks and plots by metrics that tell the seeds apart.
  void suggestMetric();
  search::Query query() const;
  /// Whether the rows lack a figure that the ranking or the plot on show needs.
  bool lacksFigures() const;
  void drawControls();
  void drawProgress();
  void drawPickers(Ui& ui);
  void drawFindings(float height);
  void openSeed(std::int32_t seed);

  Ui& ui_;
  Host& host_;
  Document& document_;
  CameraRig& rig_;
  PanelState& panels_;
  const LessonPlayer& lessonPlayer_;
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
};

} // namespace snapyard::web
