#pragma once

#include "core/map/map.hpp"

namespace snapyard::navigation {
struct Agent;
struct Report;
} // namespace snapyard::navigation

namespace snapyard::inspection {

class KitShapes;

/// Finds a finished map's flaws, in short slices. It knows no generator, and shares no code with their own checks.
/// What it is given must outlive it. `shapes` may be null; it spares work on many maps of one kit.
class Inspection {
public:
  /// Finds those that need no navmesh.
  explicit Inspection(const Map& map, KitShapes* shapes = nullptr);
  /// Adds to those the ones that the navmesh shows.
  Inspection(const Map& map, std::vector<Flaw> found, const navigation::Agent& agent, const navigation::Report& report,
             KitShapes* shapes = nullptr);
  Inspection(const Inspection&) = delete;
  Inspection& operator=(const Inspection&) = delete;
  ~Inspection();

  /// False once there is no more to do.
  bool advance();
  /// Does what remains. Call once.
  std::vector<Flaw> finish();

private:
  struct State;

  std::unique_ptr<State> state_;
};

/// Whether a navmesh could show any flaw in it.
bool hasWaysToWalk(const Map& map);

} // namespace snapyard::inspection
