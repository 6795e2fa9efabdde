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
  displaced_.assign(history_.begin() + static_cast<std::ptrdiff_t>(current_) + 1, history_.end());
  while (canRedo()) history_.pop_back();
  history_.push_back(std::move(state));
  if (history_.size() > longestHistory) history_.pop_front();
  current_ = history_.size() - 1;
  return Change::NewStep;
}

History::Change History::takeBackGesture() {
  if (gesture_ == noGesture) return Change::None;
  endGesture();
  history_.pop_back();
  history_.insert(history_.end(), displaced_.begin(), displaced_.end());
  --current_;
  return Change::SameStep;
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
