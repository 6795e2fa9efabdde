#pragma once

#include "core/map/map.hpp"
#include "core/navigation/agent.hpp"
#include "core/navigation/metrics.hpp"

#include <map>

namespace snapyard::search {

/// Estimates the regions of many maps of one kit without baking them. Each kind of piece is baked once, alone, and so
/// is the small patch round each kind of join, to learn which regions it stitches together.
///
/// It cannot see what happens between pieces that touch without being joined. What it gives for a map does not depend
/// on the maps that came before.
class Screening {
public:
  Screening(std::shared_ptr<const Kit> kit, const navigation::Agent& agent);

  /// A surface with only its `regionAreas`. Nothing if the map has another kit, is not held together by joins, or is
  /// for a walker that jumps.
  std::optional<navigation::Surface> estimate(const Map& map);

private:
  struct Kind {
    Bounds bounds;
    navigation::Surface surface;
  };
  /// Regions of the two pieces that meet, the second's numbered after the first's, and the floor gained between them.
  struct Stitch {
    std::vector<std::uint32_t> regions;
    double addedArea = 0;
  };
  /// Each end's kind and connector, and the offset between the connectors in the first's frame, in centimetres.
  struct Seam {
    std::array<std::uint32_t, 2> first;
    std::array<std::uint32_t, 2> second;
    std::array<int, 3> gap;

    auto operator<=>(const Seam&) const = default;
  };

  std::optional<navigation::Surface> stitchTogether(const Map& map);
  const Kind& kind(std::uint32_t index);
  const std::vector<Stitch>& stitchesOf(const Seam& seam);
  std::vector<Stitch> bakeSeam(const Seam& seam);

  std::shared_ptr<const Kit> kit_;
  navigation::Agent agent_;
  std::vector<std::optional<Kind>> kinds_;
  std::map<Seam, std::vector<Stitch>> seams_;
};

} // namespace snapyard::search
