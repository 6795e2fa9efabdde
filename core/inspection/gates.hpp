#pragma once

#include "core/inspection/doorways.hpp"

namespace snapyard::inspection {

/// A map's barriers as doors across its navmesh, which can be shut without baking it again.
class Gates {
public:
  /// The walkways must outlive it.
  Gates(Subject& subject, const Walkways& walkways, Doorways& doorways);

  /// Spreads from a place while the barriers that `shut` marks are so.
  void flood(const Footing& from, const std::vector<bool>& shut);
  /// By the last flood.
  bool wasReached(const Footing& footing) const;
  /// The last jump or drop on the way there, if the way takes one.
  const navigation::Link* leapBefore(const Footing& footing) const;

private:
  /// An upright rectangle. In the door's coordinates, x runs across the doorway and z through it.
  struct Gate {
    Transform door;
    double left;
    double right;
  };
  /// A polygon, and on which side of each shut gate that cuts it.
  using Part = std::pair<std::uint32_t, std::vector<bool>>;
  struct Visit {
    Footing footing;
    const navigation::Link* lastLeap;
  };

  void addGate(const Transform& door, double halfWidth);
  Part partAt(const Footing& footing) const;
  /// A point of the stretch that lies in the same part of the polygon as the footing.
  std::optional<Vec3> pointWithin(const Footing& footing, Vec3 from, Vec3 to) const;
  std::uint32_t visitAt(const Footing& footing) const;
  bool isBarred(const navigation::Link& link) const;
  std::span<const std::uint32_t> gatesAcross(std::uint32_t polygon) const;

  const Walkways& walkways_;
  std::vector<Gate> gates_;
  std::map<std::uint32_t, std::vector<std::uint32_t>> gatesOfPolygon_;
  std::vector<bool> shut_;
  /// Indexes into `visits_`: for whole polygons, and for the parts of those that a gate cuts.
  std::vector<std::uint32_t> visitOfPolygon_;
  std::map<Part, std::uint32_t> visitOfPart_;
  std::vector<Visit> visits_;
};

} // namespace snapyard::inspection
