#pragma once

#include "core/generators/snap/selection_method.hpp"
#include "core/map/trace.hpp"

#include <bit>

namespace snapyard::snap {

enum class EventType : std::uint8_t {
  Started,
  TentativeDrawn,
  PairingsListed,
  PairingDrawn,
  Overlapped,
  Fenced,
  Snapped,
  TryFailed,
  GuideChosen,
  StageBegan,
  LoopClosed,
  LockPlaced,
  Ended,
  Retreated
};

/// What the backtracking rules do, in this order.
enum class StageKind : std::uint8_t { Structure, Locks, Loops, Caps, Props };

/// Why a piece was snapped on: the search drew it, the recipe locks it, or a later stage needs it.
enum class Cause : std::uint8_t { Drawn, Locked, Fitted };

/// The `extra` of an event that shows the tentative piece in its place. `push` is how far `fixClipping` moved it.
inline std::array<std::int32_t, 3> snapExtra(Cause cause, double push = 0) {
  const auto halves = std::bit_cast<std::array<std::int32_t, 2>>(push);
  return {halves[0], halves[1], static_cast<std::int32_t>(cause)};
}
inline double pushOf(const std::array<std::int32_t, 3>& extra) {
  return std::bit_cast<double>(std::array{extra[0], extra[1]});
}

/// Algorithm 1's variables when the event happened, so that any step can be shown without replaying the run.
struct EventDetails {
  std::int32_t guide = 0;
  std::uint32_t tentativeKind = 0;
  std::int32_t failCount = 0;
  std::int32_t pairingsLeft = 0;
  Pairing pairing;
  /// Overlapped: a `Collision`. GuideChosen: the `why`, `a` and `b` of a `GuideChoice`, or a `Place::Guide`.
  /// Started: the number of candidates, and the plan's size. Retreated: the number of pieces taken back.
  /// Snapped: a `snapExtra`. Fenced: a `Breach`. StageBegan: the `StageKind`, and the pass's number or 0.
  /// LoopClosed: the piece that the guide joins. LockPlaced: the lock's number, the piece behind it, and the key's.
  std::array<std::int32_t, 3> extra{};
};

inline TraceEvent makeEvent(EventType type, int pieceCount, const EventDetails& details) {
  return {.type = static_cast<std::uint16_t>(type),
          .milestone = type == EventType::Started || type == EventType::Snapped || type >= EventType::Ended,
          .pieceCount = static_cast<std::uint32_t>(pieceCount),
          .details = std::bit_cast<decltype(TraceEvent::details)>(details)};
}

inline EventType typeOf(const TraceEvent& event) { return static_cast<EventType>(event.type); }
inline EventDetails detailsOf(const TraceEvent& event) { return std::bit_cast<EventDetails>(event.details); }

} // namespace snapyard::snap
