#pragma once

#include "core/assembly/limits.hpp"
#include "core/generators/snap/methods/selection_method.hpp"
#include "core/map/trace.hpp"

// What a run records. A piece's number is its index in the map at that time.
namespace snapyard::snap {

/// Algorithm 1's variables when an event happened, so that any step can be shown without replaying the run.
struct Attempt {
  int guide = 0;
  std::uint32_t tentativeKind = 0;
  int failCount = 0;
  /// Besides the one that is being tried.
  int pairingsLeft = 0;
  Pairing pairing;
};

/// What the backtracking rules do, in this order.
enum class StageKind : std::uint8_t { Structure, Locks, Loops, Caps, Props };

/// Why a piece was snapped on: the search drew it, the recipe locks it, or a later stage needs it.
enum class Cause : std::uint8_t { Drawn, Locked, Fitted };

struct Started {
  std::uint32_t kind = 0;
  int candidates = 0;
  /// The plan's size, unless the piece is locked or the rules have no plan.
  int planned = 0;
};
struct TentativeDrawn {
  Attempt attempt;
};
struct PairingsListed {
  Attempt attempt;
};
struct PairingDrawn {
  Attempt attempt;
};
struct Overlapped {
  Attempt attempt;
  Collision collision{};
};
struct CrossedLimit {
  Attempt attempt;
  Crossing crossing{};
};
/// The doorway could be neither capped nor joined. It may be the tentative piece's own.
struct LeftHole {
  Attempt attempt;
  Socket doorway;
};
/// The tentative piece would open on to one that it is not joined to, and so might lead round a lock.
struct OpenedShortcut {
  Attempt attempt;
  std::uint32_t piece = 0;
};
struct Snapped {
  Attempt attempt;
  Cause cause = Cause::Drawn;
  /// How far `fixClipping` moved it.
  double push = 0;
};
struct TryFailed {
  Attempt attempt;
};
/// By the selection method, under the published rules.
struct GuideChosen {
  int failCount = 0;
  GuideChoice choice;
  /// A text of the trace.
  std::uint32_t reason = 0;
};
/// By a script, about the guide that it was asked after.
struct Printed {
  int guide = 0;
  std::uint32_t text = 0;
};
/// For the plan's next place.
struct GuideTaken {
  int guide = 0;
  Place::Guide how = Place::Guide::Given;
  bool forGoal = false;
};
struct StageBegan {
  StageKind stage = StageKind::Structure;
  /// From 1, or 0 if it is no later pass.
  int pass = 0;
};
struct LoopClosed {
  Join join;
};
struct LockPlaced {
  int lock = 0;
  std::uint32_t pieceBehind = 0;
  std::uint32_t pieceWithKey = 0;
};
struct Retreated {
  int pieces = 0;
};
struct Ended {
  int failCount = 0;
};

using Event = std::variant<Started, TentativeDrawn, PairingsListed, PairingDrawn, Overlapped, CrossedLimit, LeftHole,
                           OpenedShortcut, Snapped, TryFailed, GuideChosen, Printed, GuideTaken, StageBegan, LoopClosed,
                           LockPlaced, Retreated, Ended>;

/// Whether the event is of one of these kinds.
template <typename... Wanted> bool is(const Event& event) { return (std::holds_alternative<Wanted>(event) || ...); }

/// Adds a run's events to its trace, if it has one.
class Recorder {
public:
  Recorder(Trace* trace, const Assembly& map) : trace_(trace), map_(map) {}

  template <typename Happened> void record(const Happened& event) const {
    if (trace_ != nullptr) add(event, map_.size());
  }
  std::uint32_t keep(const std::string& text) const { return trace_ != nullptr ? trace_->keep(text) : 0; }
  void recordPrinted(const Names& lines, int guide) const {
    for (const std::string& line : lines)
      if (const std::uint32_t text = keep(line); text != 0) record(Printed{guide, text});
  }
  /// `pieceCount` is that of the map that is handed over.
  void recordEnd(int failCount, int pieceCount) const {
    if (trace_ != nullptr) add(Ended{failCount}, pieceCount);
  }

private:
  void add(const Event& event, int pieceCount) const {
    trace_->add(
        TraceEvent::of(event, static_cast<std::uint32_t>(pieceCount), is<Started, Snapped, Retreated, Ended>(event)));
  }

  Trace* trace_;
  const Assembly& map_;
};

} // namespace snapyard::snap
