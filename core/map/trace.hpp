#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace snapyard {

/// One decision of a generator. Only the generator knows what `type` and `details` mean.
struct TraceEvent {
  std::uint16_t type = 0;
  /// A milestone changes the map or ends the run. They are the timeline's coarse grain.
  bool milestone = false;
  /// How many pieces the map has once this has happened.
  std::uint32_t pieceCount = 0;
  std::array<std::int32_t, 8> details{};
};

/// The record of a run, in bounded memory: every decision up to a limit, then milestones alone up to another.
class Trace {
public:
  static constexpr std::size_t decisionLimit = 160'000;
  static constexpr std::size_t eventLimit = 262'144;

  Trace() = default;
  Trace(std::vector<TraceEvent> events, bool abridged) : events_(std::move(events)), abridged_(abridged) {}

  void add(const TraceEvent& event) {
    if (events_.size() < (event.milestone ? eventLimit : decisionLimit)) {
      events_.push_back(event);
      return;
    }
    abridged_ = true;
    // The last place always holds the newest milestone, so that a trace ends where its run did.
    if (event.milestone) events_.back() = event;
  }

  const std::vector<TraceEvent>& events() const { return events_; }
  /// Whether any event was left out.
  bool abridged() const { return abridged_; }

private:
  std::vector<TraceEvent> events_;
  bool abridged_ = false;
};

} // namespace snapyard
