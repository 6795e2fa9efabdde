#pragma once

#include "core/inspection/subject.hpp"

// What each takes must outlive the check that it gives.
namespace snapyard::inspection {

class Doorways;
class Walkways;

Check floorCheck(Subject& subject);
Check overlapCheck(Subject& subject);
Check openDoorwayCheck(Subject& subject);
/// Ways round a lock through joins, or through open doorways that face each other.
Check facingDoorwayCheck(Subject& subject);

Check joinCheck(Subject& subject, Walkways& walkways, Doorways& doorways);
/// Whether the walker gets into each piece, across it and past its props.
Check interiorCheck(Subject& subject, Walkways& walkways, Doorways& doorways);
Check lockAndKeyCheck(Subject& subject, Walkways& walkways, Doorways& doorways);
/// The same for a map with a `Mission`, whose locks may lie on loops.
Check missionCheck(Subject& subject, Walkways& walkways, Doorways& doorways);
Check requiredPathCheck(Subject& subject, Walkways& walkways);

} // namespace snapyard::inspection
