#pragma once

#include "core/assembly/floor_raster.hpp"
#include "core/kit/kit.hpp"

#include <algorithm>
#include <optional>

namespace snapyard {

/// Where a person of the default walker's size can stand and walk in one piece, in the piece's own coordinates.
/// Maps depend on it, so it ignores the recipe's navigation settings and must never change.
class FloorPlan {
public:
  /// The highest step, and the headroom, in metres.
  static constexpr double step = 0.5;
  static constexpr double headroom = 1.8;

  explicit FloorPlan(const Piece& piece);

  /// The floor just inside a connector, if there is any.
  std::optional<Vec3> floorAt(std::uint32_t connector) const;
  bool connects(std::uint32_t connector, std::uint32_t other) const;
  /// The width of the widest open space that the connector leads to.
  double widthBehind(std::uint32_t connector) const;
  /// An open spot that can be walked to from the connector. Without one, from the most connectors.
  std::optional<Vec3> openSpot(std::optional<std::uint32_t> connector, const std::vector<Box>& obstacles) const;

  /// Whether `added`, among the obstacles that stand there, bars one of `doorways` or cuts any floor off.
  bool isCutBy(const std::vector<Box>& added, const std::vector<Box>& standing,
               const std::vector<std::uint32_t>& doorways) const;

  /// For a cap or a prop: boxes round its shapes, which are what bars a walker's way.
  const std::vector<Box>& solids() const { return solids_; }

  /// Points a short step beyond every unwalled edge of the floor that the connectors lead to.
  const std::vector<Vec3>& stepsOff() const { return stepsOff_; }
  /// Whether such a step from another piece would land on that floor.
  bool isLandingAt(const Vec3& point) const;

private:
  static constexpr std::int32_t none = -1;
  /// The grid blurs a gap by a cell or two, so each question is put for a slim, a usual and a broad walker.
  enum Build : std::uint8_t { Slim, Usual, Broad };
  static constexpr std::array<double, 3> radii{0.18, 0.31, 0.43};

  /// A cell of floor with headroom.
  struct Node {
    std::int16_t column;
    std::int16_t row;
    float y;
    float ceiling;
    /// To the nearest wall or edge.
    float clearance = 0;
    /// Towards -x, -z, +x and +z.
    std::array<std::int32_t, 4> next{none, none, none, none};
    /// For each build, the region that it is in, if it has the clearance.
    std::array<std::int32_t, 3> region{none, none, none};
  };
  /// Connected floor.
  struct Region {
    double area = 0;
    double clearance = 0;
    Vec3 center{0};
    /// Its best open spot.
    std::int32_t spot = none;
    int connectors = 0;
  };
  enum class Mark : std::uint8_t { Open, Blocked, Border, Seen };

  void addNodes(const FloorRaster& raster, const std::vector<Zone>& zones);
  void linkNodes();
  void measureClearances();
  void findRegions(Build build);
  std::int32_t findEntrance(const Connector& connector, Build build) const;
  void findStepsOff(const FloorRaster& raster);

  Vec3 placeOf(std::int32_t node) const;
  std::int32_t regionAt(std::uint32_t connector, Build build) const;
  bool leadsToConnector(std::int32_t node) const;
  /// Higher for more room, and then for lying nearer the region's centre.
  double ratingOf(std::int32_t node, const Region& region, const std::vector<OrientedBox>& obstacles) const;
  template <typename Visit> void eachNodeIn(const Bounds& bounds, Visit&& visit) const;
  /// Marks the open nodes on which the boxes leave no room, and lists them.
  std::vector<std::int32_t> block(const std::vector<Box>& boxes, Build build, std::vector<Mark>& marks) const;
  bool splits(const std::vector<std::int32_t>& border, const std::vector<std::int32_t>& entrances, Build build,
              std::vector<Mark>& marks) const;

  FloorRaster::Grid grid_;
  std::vector<Node> nodes_;
  /// Where each column's nodes begin, and where the last one's end.
  std::vector<std::int32_t> firstNodes_;
  std::vector<Region> regions_;
  /// For each connector and build, the nearest node to stand on.
  std::vector<std::array<std::int32_t, 3>> entrances_;
  std::vector<Vec3> stepsOff_;
  std::vector<Box> solids_;
};

/// Worked out once for each piece of a kit.
const FloorPlan& floorPlanOf(const Kit& kit, std::uint32_t kind);

template <typename Visit> void FloorPlan::eachNodeIn(const Bounds& bounds, Visit&& visit) const {
  const int firstColumn = std::max(grid_.columnOf(bounds.low.x), 0);
  const int endColumn = std::min(grid_.columnOf(bounds.high.x) + 1, grid_.width);
  const int endRow = std::min(grid_.rowOf(bounds.high.z) + 1, grid_.depth);
  for (int row = std::max(grid_.rowOf(bounds.low.z), 0); row < endRow && firstColumn < endColumn; ++row)
    for (auto node = firstNodes_[row * grid_.width + firstColumn]; node < firstNodes_[row * grid_.width + endColumn];)
      visit(node++);
}

} // namespace snapyard
