#pragma once

#include "core/inspection/subject.hpp"
#include "core/inspection/walkways.hpp"

namespace snapyard::inspection {

/// Metres by which the navmesh may lie over or under the floor that it stands for.
inline constexpr double navmeshTolerance = 0.45;

/// The heights of the faces in a column that point up and have some room over them.
std::vector<double> floorsIn(const Column& column);

/// Finds where the walker stands inside each doorway. A connector need not lie on its floor, nor even over it.
class Doorways {
public:
  /// Both must outlive it.
  Doorways(Subject& subject, const Walkways& walkways) : subject_(subject), walkways_(walkways) {}

  /// A point of a piece's own floor, and how far it lies behind a connector.
  struct FloorPoint {
    Vec3 position;
    double depth;
  };

  /// In the piece's coordinates, along a line from the connector inwards. Empty if there is no floor behind it.
  const std::vector<FloorPoint>& floorBehind(const Socket& socket);
  /// About a stride inside the piece, and never outside the doorway.
  std::optional<Footing> footingAt(const Socket& socket);
  /// In the world, round the piece's faces.
  Bounds boundsOf(std::uint32_t piece);

private:
  std::vector<FloorPoint> followFloor(PieceShape& shape, const Connector& connector, double aside) const;

  Subject& subject_;
  const Walkways& walkways_;
  /// By the kind of piece and its connector.
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::vector<FloorPoint>> floors_;
};

} // namespace snapyard::inspection
