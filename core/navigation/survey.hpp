#pragma once

#include "core/navigation/bake.hpp"
#include "core/navigation/report.hpp"

namespace snapyard::navigation {

class HeatMapper;
class LinkFinder;
class Obstacles;

/// Works out, in short slices, all of a report that does not depend on the navigation points.
class Survey {
public:
  /// The map must outlive it. `earlier` may be null, or a report on the same map and agent, whose work is then kept.
  Survey(const Map& map, const Agent& agent, bool withHeatMap, const Report* earlier);
  Survey(const Survey&) = delete;
  Survey& operator=(const Survey&) = delete;
  ~Survey();

  /// False once the report is ready.
  bool advance();
  double progress() const;
  Report takeReport() { return std::move(report_); }

private:
  enum class Stage : std::uint8_t { Baking, Linking, Measuring, Heating, Done };

  /// Each is false once its stage is over.
  bool bakeMesh();
  bool findLinks();
  bool measureSurface();
  bool mapHeat();
  const Obstacles& obstacles();

  const Map& map_;
  Agent agent_;
  Stage stage_ = Stage::Baking;
  Stage last_;
  Report report_;
  std::optional<Bake> bake_;
  std::unique_ptr<Obstacles> obstacles_;
  std::unique_ptr<LinkFinder> linkFinder_;
  std::unique_ptr<HeatMapper> heatMapper_;
};

} // namespace snapyard::navigation
