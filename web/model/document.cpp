#include "web/model/document.hpp"

namespace snapyard::web {
namespace {

constexpr std::size_t longestHistory = 10'000;

} // namespace

Document::Change Document::edit(Recipe next, Gesture gesture) {
  if (next == recipe()) return Change::None;
  if (gesture != noGesture && gesture == gesture_) {
    history_[current_] = std::move(next);
    return Change::SameStep;
  }
  gesture_ = gesture;
  while (canRedo()) history_.pop_back();
  history_.push_back(std::move(next));
  if (history_.size() > longestHistory) history_.pop_front();
  current_ = history_.size() - 1;
  return Change::NewStep;
}

Document::Change Document::undo() {
  if (!canUndo()) return Change::None;
  endGesture();
  --current_;
  return Change::NewStep;
}

Document::Change Document::redo() {
  if (!canRedo()) return Change::None;
  endGesture();
  ++current_;
  return Change::NewStep;
}

} // namespace snapyard::web
