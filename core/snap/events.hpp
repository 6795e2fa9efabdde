#pragma once

#include "core/snap/selection_method.hpp"
#include "core/trace/trace.hpp"

#include <bit>

namespace snapyard::snap {

enum class EventType : std::uint8_t {
  Started,
  TentativeDrawn,
  PairingsListed,
  PairingDrawn,
  Overlapped,
  Snapped,
  TryFailed,
  GuideChosen,
  Ended,
  Retreated
};

/// Algorithm 1's variables when the event happened, so that any step can be shown without replaying the run.
struct EventDetails {
  std::int32_t guide = 0;
  std::uint32_t tentativeKind = 0;
  std::int32_t failCount = 0;
  std::int32_t pairingsLeft = 0;
  Pairing pairing;
  /// Overlapped: a `Collision`. GuideChosen: the `why`, `a` and `b` of a `GuideChoice`, or a `Place::Guide`.
  /// Started: the number of candidates, and the plan's size. Retreated: the number of pieces taken back.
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
