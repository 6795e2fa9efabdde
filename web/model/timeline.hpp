#pragma once

#include "core/map/trace.hpp"

#include <cstddef>

namespace snapyard::web {

/// A playhead over any generator's trace. A step is an index into its events; the last one is the finished map.
class Timeline {
public:
  enum class Grain : std::uint8_t { Piece, Decision };

  Grain grain = Grain::Piece;
  /// A multiple of the usual pace.
  double speed = 1;

  /// Takes up a new trace, at its end.
  void reset(const Trace& trace);

  std::size_t step() const { return step_; }
  std::size_t stepCount() const { return stepCount_; }
  bool atEnd() const { return step_ + 1 >= stepCount_; }
  bool playing() const { return playing_; }

  /// Pauses there, or at the end if the step is past it.
  void goTo(std::size_t step);
  /// Pauses one stop on, or one back.
  void stepForward();
  void stepBack();
  /// Playing from the end starts again.
  void togglePlaying();
  void advance(double seconds);

  /// The steps that the grain stops at, numbered from 0.
  std::size_t stopCount() const;
  /// The last stop at or before the playhead.
  std::size_t stop() const;
  void goToStop(std::size_t stop);

  /// How many pieces of the finished map stand at the playhead. Any others are taken back later.
  std::uint32_t settledPieces() const;
  /// The step that placed a piece for good.
  std::size_t stepThatPlaced(std::uint32_t piece) const;

private:
  struct Milestone {
    std::size_t step;
    std::uint32_t settledPieces;
  };

  std::size_t lastMilestone() const;
  std::size_t stepAt(std::size_t stop) const;

  std::vector<Milestone> milestones_;
  std::size_t stepCount_ = 0;
  std::size_t step_ = 0;
  bool playing_ = false;
  double stopsDue_ = 0;
};

} // namespace snapyard::web
