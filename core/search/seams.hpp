#pragma once

#include "core/map/map.hpp"
#include "core/navigation/agent.hpp"
#include "core/navigation/metrics.hpp"

#include <map>

namespace snapyard::search {

/// A kind of piece, baked alone. All in its own coordinates.
struct BakedPiece {
  navigation::Surface surface;
  /// Round its shapes and colliders.
  Bounds bounds;
  std::vector<OrientedBox> colliders;
  /// Round each region, and as far again as another piece's floor could begin.
  std::vector<OrientedBox> reaches;
};

/// Regions of two pieces that run together, the second's numbered after the first's, and the floor gained between them.
struct Stitch {
  std::vector<std::uint32_t> regions;
  double addedArea = 0;
};

/// Bakes each kind of piece once, and the patch round each way in which two of them meet. Both throw TooLarge.
class SeamBook {
public:
  SeamBook(std::shared_ptr<const Kit> kit, const navigation::Agent& agent);

  const BakedPiece& piece(std::uint32_t kind);
  /// Good until the next call.
  const std::vector<Stitch>& stitches(const Placement& first, const Placement& second);

private:
  /// The two kinds, and the second's pose as the first sees it, in centimetres and hundredths of a degree. Baking from
  /// these alone keeps the answer the same whichever map asks first.
  struct Seam {
    std::uint32_t first;
    std::uint32_t second;
    std::array<int, 4> pose;

    auto operator<=>(const Seam&) const = default;
  };

  std::vector<Stitch> bake(const Seam& seam);

  std::shared_ptr<const Kit> kit_;
  navigation::Agent agent_;
  std::vector<std::optional<BakedPiece>> pieces_;
  std::map<Seam, std::vector<Stitch>> seams_;
};

} // namespace snapyard::search
