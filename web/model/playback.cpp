#include "web/model/playback.hpp"

#include <algorithm>
#include <utility>

namespace snapyard::web {

void Playback::restart() {
  const auto& generated = maps_.feed().generated();
  selection_.clear();
  momentStep_.reset();
  if (generated) {
    timeline_.reset(generated->trace);
  } else {
    timeline_.reset({});
  }
  if (generated && pendingStep_ && *pendingStep_ < timeline_.stepCount()) {
    timeline_.goTo(*pendingStep_);
    if (!generated->trace.events()[*pendingStep_].milestone) timeline_.grain = Timeline::Grain::Decision;
    // The link's own camera comes before following the step.
    following_ = !rig_.isFraming();
    if (following_) momentStep_ = timeline_.step();
    moment_ = generated->narrator->moment(timeline_.step());
  }
  pendingStep_.reset();
  updateMoment();
}

void Playback::updateMoment() {
  const auto& generated = maps_.feed().generated();
  if (!generated || timeline_.atEnd()) {
    moment_.reset();
    momentStep_.reset();
    if (std::exchange(following_, false) && selection_.highlighted().empty()) rig_.frame();
    return;
  }
  if (momentStep_ == timeline_.step()) return;
  momentStep_ = timeline_.step();
  const Moment& now = moment_.emplace(generated->narrator->moment(timeline_.step()));
  if (selection_.piece() >= timeline_.settledPieces()) selection_.clear();
  if (!followSteps || timeline_.grain != Timeline::Grain::Decision || !now.focus) return;
  // Room is left all round the focus, so that the camera holds still while ghosts come and go.
  Bounds around = generated->boundsOf(*now.focus);
  double largest = 0;
  for (const Bounds& piece : generated->kit->bounds) largest = std::max(largest, glm::length(piece.size()));
  around = around.grown(0.4 * largest);
  around.low.y += 0.3 * largest;
  for (const Moment::Label& label : now.labels) around.include(label.position);
  rig_.lookAt(around);
  following_ = true;
}

void Playback::advance(double seconds) {
  timeline_.advance(seconds);
  updateMoment();
}

} // namespace snapyard::web
