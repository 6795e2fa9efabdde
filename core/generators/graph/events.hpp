#pragma once

#include "core/map/trace.hpp"

#include <optional>

// What the search records. Lengths and energies are metres, to the millimetre.
namespace snapyard::graph {

/// The layout is cleared, and a new sketch drawn.
struct Sketched {
  int number;
};

struct ChainBegun {
  int chain;
  int attempt;
};

/// A body of the chain takes one of its options, with its centre at x and z.
struct Move {
  int chain;
  int body;
  int option;
  float x;
  float z;
  /// Of the whole layout, once this has happened.
  float energy;
  /// 0 unless the chain is being annealed.
  float temperature;
};

struct Placed : Move {};
/// There was no valid place, so it took one of low energy.
struct Forced : Move {};
struct Moved : Move {};
struct MoveRefused : Move {
  float energyIfMade;
};

struct ChainDone {
  int chain;
};

/// The chain's rooms are lifted, and those that it had moved go back.
struct ChainUndone {
  int chain;
  float energy;
};

/// An earlier chain is lifted, to be laid again.
struct TakenBack {
  int chain;
  /// The chain that did not fit. With none, the search is after another layout.
  std::optional<int> forChain;
};

struct TooAlike {
  /// The earlier layout, counted from 1.
  int layout;
};

/// The search goes on unrecorded.
struct Skipped {};
struct Ended {};

using Event = std::variant<Sketched, ChainBegun, Placed, Forced, Moved, MoveRefused, ChainDone, ChainUndone, TakenBack,
                           TooAlike, Skipped, Ended>;

/// Whether it is of any of these kinds.
template <typename... Kinds> bool isA(const Event& event) { return (std::holds_alternative<Kinds>(event) || ...); }

/// The move that the event made or refused.
inline std::optional<Move> moveOf(const Event& event) {
  return std::visit(
      [](const auto& kind) -> std::optional<Move> {
        if constexpr (std::is_convertible_v<decltype(kind), Move>) return kind;
        return std::nullopt;
      },
      event);
}

inline float energyOf(const Event& event) {
  if (const auto* undone = std::get_if<ChainUndone>(&event)) return undone->energy;
  return moveOf(event).value_or(Move{}).energy;
}

/// Which rooms have come to rest is known only at the end, so the search leaves piece counts and milestones to the run.
inline void record(Trace* trace, const Event& event) {
  if (trace != nullptr) trace->add(TraceEvent::of(event, 0));
}

} // namespace snapyard::graph
