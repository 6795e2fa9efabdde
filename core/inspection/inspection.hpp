#pragma once

#include "core/map/map.hpp"

namespace snapyard::navigation {
struct Agent;
struct Report;
} // namespace snapyard::navigation

namespace snapyard::inspection {

/// Finds a finished map's flaws, in short slices. It knows no generator, and shares no code with their own checks.
/// What it is given must outlive it.
class Inspection {
public:
  /// Finds those that need no navmesh.
  explicit Inspection(const Map& map);
  /// Adds to those the ones that the navmesh shows.
  Inspection(const Map& map, std::vector<Flaw> found, const navigation::Agent& agent, const navigation::Report& report);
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
