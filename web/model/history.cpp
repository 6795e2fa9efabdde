#include "web/model/history.hpp"

namespace snapyard::web {
namespace {

constexpr std::size_t longestHistory = 2000;

} // namespace

History::Change History::edit(Recipe next, Gesture gesture, bool beginsWork) {
  if (next == recipe()) return Change::None;
  State state{std::move(next), beginsWork ? ++lastWork_ : work()};
  if (gesture != noGesture && gesture == gesture_) {
    history_[current_] = std::move(state);
    return Change::SameStep;
  }
  gesture_ = gesture;
  while (canRedo()) history_.pop_back();
  history_.push_back(std::move(state));
  if (history_.size() > longestHistory) history_.pop_front();
  current_ = history_.size() - 1;
  return Change::NewStep;
}

const Recipe* History::lastOf(const Generator& generator) const {
  for (std::size_t state = current_ + 1; state-- > 0;)
    if (history_[state].recipe.generator == &generator) return &history_[state].recipe;
  return nullptr;
}

History::Change History::undo() {
  if (!canUndo()) return Change::None;
  endGesture();
  --current_;
  return Change::NewStep;
}

History::Change History::redo() {
  if (!canRedo()) return Change::None;
  endGesture();
  ++current_;
  return Change::NewStep;
}

} // namespace snapyard::web
