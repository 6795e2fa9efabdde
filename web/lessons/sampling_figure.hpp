#pragma once

#include "web/base/host.hpp"
#include "web/model/maps.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// The paper's Figure 10 for the map on screen: each metric's mean and spread over ten runs, at three values of n.
class SamplingFigure {
public:
  static constexpr std::array<int, 3> pointCounts{50, 500, 5000};

  struct Spread {
    double mean = 0;
    double deviation = 0;
  };
  /// For c, A_r, the region count and the time, a spread for each of `pointCounts`.
  using Table = std::array<std::array<Spread, pointCounts.size()>, 4>;

  static Table measure(const navigation::Surface& surface, const Clock& clock);
  SamplingFigure(Ui& ui, Host& host, const Maps& maps) : ui_(ui), host_(host), maps_(maps) {}

  void draw();

private:
  Ui& ui_;
  Host& host_;
  const Maps& maps_;
  std::shared_ptr<const navigation::Report> report_;
  Table table_{};
};

} // namespace snapyard::web
