#pragma once

#include "web/search/scatter.hpp"
#include "web/search/seed_search.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// The expressive range: every seed on two metrics, with their histograms and the reasons that runs ended.
class RangePlot {
public:
  /// Across and up.
  std::array<std::size_t, 2> axes{};

  /// Gives the seed that was picked.
  std::optional<std::int32_t> draw(Ui& ui, const SeedSearch& search, const search::Metrics& metrics, float height);
  /// Where a seed's mark was last drawn, for each that has one.
  std::vector<std::pair<std::int32_t, ImVec2>> places() const;

private:
  ImVec2 placeOf(const Vec2& values) const;
  void drawLegend(Ui& ui) const;
  void drawGrid(Ui& ui, const search::Metrics& metrics) const;
  void drawHistogram(Ui& ui, int axis, float depth) const;
  const Scatter::Mark* markNear(ImVec2 point, float reach) const;
  std::string describe(const Scatter::Mark& mark, const search::Metrics& metrics) const;

  Scatter scatter_;
  std::pair<std::uint32_t, std::array<std::size_t, 2>> madeFor_{};
  ImRect field_;
};

} // namespace snapyard::web
