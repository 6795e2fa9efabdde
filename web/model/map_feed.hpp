#pragma once

#include "core/search/metrics.hpp"
#include "web/model/worker_link.hpp"

#include <map>

namespace snapyard::web {

/// A kit's pieces as meshes, by kind.
struct KitMeshes {
  /// Takes from `earlier`, which may be null, the meshes of pieces that have not changed.
  KitMeshes(std::shared_ptr<const Kit> source, const KitMeshes* earlier);

  /// A piece with no doorway is taken to have its floor at its foot.
  double topFloorOf(std::size_t kind) const;

  std::shared_ptr<const Kit> kit;
  std::vector<std::shared_ptr<const Mesh>> meshes;
  std::vector<Bounds> bounds;
};

/// A generated map with all that is derived from it alone. It never changes.
struct Generated {
  Generated(const Recipe& recipe, Map made, Trace recorded, std::shared_ptr<const KitMeshes> kitMeshes);
  Generated(const Generated&) = delete;
  Generated& operator=(const Generated&) = delete;

  Bounds boundsOf(const Placement& placement) const;

  const Generator* generator;
  GeneratorInput input;
  Map map;
  Trace trace;
  /// Null for a map that no run made, such as the piece editor's.
  std::unique_ptr<Narrator> narrator;
  std::shared_ptr<const KitMeshes> kit;
  Bounds bounds;
  /// What a camera must keep in sight: a box round each piece, or round each run of pieces in a very large map.
  std::vector<Bounds> framing;
};

/// Asks the worker for maps on one channel. The last good map stays until a newer one arrives.
class MapFeed {
public:
  MapFeed(WorkerLink& worker, std::uint32_t channel, JobOptions options)
      : worker_(&worker), channel_(channel), options_(options) {}

  /// Does nothing if the recipe would give what was last asked for.
  void request(const Recipe& recipe);
  /// Whether reports should have a heat map. Asks again if the last one has none.
  void wantHeatMap(bool wanted);
  /// Ignores replies on other channels and to older requests.
  void receive(Reply& reply);
  /// Gives up on the request under way, if there is one.
  void fail(const std::string& message);
  void clear();

  /// Null until the first map arrives.
  const std::shared_ptr<const Generated>& generated() const { return generated_; }
  /// Null while the map's navigation is being worked out.
  const std::shared_ptr<const navigation::Report>& navigation() const { return navigation_; }
  /// Those that need no navmesh come with the map, and the rest with its navigation.
  const std::vector<Flaw>& flaws() const { return flaws_; }
  /// Nothing while it is on its way, or if the map on show has no such metric.
  std::optional<double> figure(const Metric& metric) const;
  const Timing& timing() const { return timing_; }
  /// What was last asked for.
  const std::optional<Recipe>& recipe() const { return recipe_; }

  bool busy() const { return stage_ != Job::Stage::Done; }
  /// Whether the map on show is the one last asked for.
  bool hasRequestedMap() const { return generated_ && recipe_ && generated_->input == recipe_->input; }
  Job::Stage stage() const { return stage_; }
  double progress() const { return progress_; }
  /// Why the last request gave no map.
  const std::string& error() const { return error_; }
  /// The labels of what that is about.
  const Names& errorSubjects() const { return errorSubjects_; }

private:
  void send(const Recipe& recipe);
  void takeMap(const Recipe& recipe, Reply& reply);

  WorkerLink* worker_;
  std::uint32_t channel_;
  JobOptions options_;
  std::uint32_t requestId_ = 0;
  std::optional<Recipe> recipe_;
  Job::Stage stage_ = Job::Stage::Done;
  double progress_ = 0;
  std::string error_;
  Names errorSubjects_;
  std::shared_ptr<const Generated> generated_;
  std::shared_ptr<const navigation::Report> navigation_;
  /// The map's metrics that have been asked for, by name. Some are too slow to work out in every frame.
  mutable std::map<std::string, std::optional<double>> figures_;
  std::vector<Flaw> flaws_;
  Timing timing_;
};

} // namespace snapyard::web
