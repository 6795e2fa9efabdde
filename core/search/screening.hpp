#pragma once

#include "core/search/seams.hpp"

namespace snapyard::search {

/// Estimates the regions of many maps of one kit without baking them: it stitches together the regions of pieces that
/// were baked alone, at the joins and wherever else two floors meet. What it gives for a map does not depend on the
/// maps that came before.
class Screening {
public:
  Screening(std::shared_ptr<const Kit> kit, const navigation::Agent& agent);

  /// A surface with only its `regionAreas`. Nothing if the map has another kit, is not held together by joins, has
  /// pieces that overlap without being joined or much floor where such pieces meet, or is for a walker that jumps.
  std::optional<navigation::Surface> estimate(const Map& map);

private:
  std::shared_ptr<const Kit> kit_;
  bool leaps_;
  SeamBook book_;
};

} // namespace snapyard::search
