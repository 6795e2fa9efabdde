#include "web/model/timeline.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

/// Decisions come slowly enough to read their sentences.
constexpr double piecesPerSecond = 2.5;
constexpr double decisionsPerSecond = 0.8;

} // namespace

void Timeline::reset(const Trace& trace) {
  const std::vector<TraceEvent>& events = trace.events();
  milestones_.clear();
  for (std::size_t step = 0; step < events.size(); ++step)
    if (events[step].milestone) milestones_.push_back({step, events[step].pieceCount});
  for (std::size_t index = milestones_.size(); index > 1; --index)
    milestones_[index - 2].settledPieces =
        std::min(milestones_[index - 2].settledPieces, milestones_[index - 1].settledPieces);
  stepCount_ = events.size();
  goTo(stepCount_);
}

void Timeline::goTo(std::size_t step) {
  step_ = stepCount_ == 0 ? 0 : std::min(step, stepCount_ - 1);
  playing_ = false;
}

void Timeline::stepForward() { goToStop(stop() + 1); }

void Timeline::stepBack() {
  if (step_ > 0) goToStop(stepAt(stop()) < step_ ? stop() : stop() - 1);
  playing_ = false;
}

void Timeline::togglePlaying() {
  const bool play = !playing_ && stepCount_ > 1;
  if (play && atEnd()) step_ = 0;
  playing_ = play;
  stopsDue_ = 0;
}

void Timeline::advance(double seconds) {
  if (!playing_) return;
  stopsDue_ += seconds * speed * (grain == Grain::Piece ? piecesPerSecond : decisionsPerSecond);
  const auto stops = static_cast<std::size_t>(stopsDue_);
  if (stops == 0) return;
  stopsDue_ -= static_cast<double>(stops);
  goToStop(stop() + stops);
  playing_ = !atEnd();
}

std::size_t Timeline::stopCount() const { return grain == Grain::Piece ? milestones_.size() : stepCount_; }

std::size_t Timeline::stop() const { return grain == Grain::Decision ? step_ : lastMilestone(); }

std::uint32_t Timeline::settledPieces() const {
  return milestones_.empty() ? 0 : milestones_[lastMilestone()].settledPieces;
}

std::size_t Timeline::lastMilestone() const {
  const auto after = std::partition_point(milestones_.begin(), milestones_.end(),
                                          [&](const Milestone& milestone) { return milestone.step <= step_; });
  return after == milestones_.begin() ? 0 : static_cast<std::size_t>(after - milestones_.begin()) - 1;
}

void Timeline::goToStop(std::size_t stop) { goTo(stepAt(stop)); }

std::size_t Timeline::stepAt(std::size_t stop) const {
  if (grain == Grain::Decision) return stop;
  return stop < milestones_.size() ? milestones_[stop].step : stepCount_;
}

std::size_t Timeline::stepThatPlaced(std::uint32_t piece) const {
  const auto found = std::partition_point(milestones_.begin(), milestones_.end(),
                                          [&](const Milestone& milestone) { return milestone.settledPieces <= piece; });
  return found == milestones_.end() ? stepCount_ : found->step;
}

} // namespace snapyard::web
