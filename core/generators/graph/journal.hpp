#pragma once

#include "core/map/trace.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace snapyard::graph {

enum class EventType : std::uint16_t {
  /// The layout is cleared, and a new sketch drawn.
  Sketched,
  ChainBegun,
  Placed,
  /// There was no valid place, so it took one of low energy.
  Forced,
  Moved,
  MoveRefused,
  ChainDone,
  /// The chain's rooms are lifted, and those that it had moved go back.
  ChainUndone,
  /// An earlier chain is lifted, to be laid again.
  TakenBack,
  TooAlike,
  /// The search goes on unrecorded.
  Skipped,
  Ended,
};

constexpr bool movesABody(EventType type) { return type >= EventType::Placed && type <= EventType::MoveRefused; }

/// An event's details. Lengths are millimetres.
struct EventDetails {
  std::int32_t chain = 0;
  std::int32_t body = 0;
  std::int32_t option = 0;
  std::int32_t x = 0;
  std::int32_t z = 0;
  /// Of the whole layout: afterwards, or for a refused move as it would have been.
  std::int32_t energy = 0;
  std::int32_t temperature = 0;
  /// Which sketch or try this is, or for a chain that is taken back the one that failed, or -1.
  std::int32_t count = 0;
};

inline EventType typeOf(const TraceEvent& event) { return static_cast<EventType>(event.type); }
inline EventDetails detailsOf(const TraceEvent& event) { return std::bit_cast<EventDetails>(event.details); }

inline std::int32_t millimetres(double metres) {
  return static_cast<std::int32_t>(std::floor(std::clamp(metres, -2e6, 2e6) * 1000 + 0.5));
}

/// Counts the search's events, and keeps the first of them if it is asked to.
class Journal {
public:
  static constexpr std::size_t mostEvents = 40'000;

  explicit Journal(bool keeps) : keeps_(keeps) {}

  /// `details` is called only if the event is kept.
  template <typename Details> void note(EventType type, Details details) {
    if (keeps_ && events_.size() < mostEvents) events_.emplace_back(type, details());
    ++clock_;
  }
  void clear() {
    events_.clear();
    clock_ = 0;
  }

  /// The index that the next event will have.
  std::int64_t clock() const { return clock_; }
  const std::vector<std::pair<EventType, EventDetails>>& events() const { return events_; }

private:
  bool keeps_;
  std::int64_t clock_ = 0;
  std::vector<std::pair<EventType, EventDetails>> events_;
};

} // namespace snapyard::graph
