#include "web/model/history.hpp"

#include "core/base/json.hpp"
#include "core/kit/kit_json.hpp"
#include "web/model/own_work.hpp"

#include <utility>

namespace snapyard::web {
namespace {

constexpr std::size_t longestHistory = 2000;

/// A link's kit and meshes are read afresh, so they are compared by their content.
bool isSameKit(const Kit& a, const Kit& b) {
  return &a == &b || (a.pieces.size() == b.pieces.size() && kitToJson(a, Assets::Named) == kitToJson(b, Assets::Named));
}

} // namespace

History::State::State(Recipe stated, std::uint32_t number)
    : recipe(std::move(stated)), work(number), isOwn(isOwnWork(recipe)) {}

History::History(Recipe recipe) : history_{State(std::move(recipe), 0)} {}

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

void History::revisit(Recipe recipe, Direction direction) {
  endGesture();
  const std::shared_ptr<const Kit> kit = recipe.input.kit;
  const std::size_t count = history_.size();
  for (std::size_t away = 0; away < count; ++away) {
    const std::size_t state = (direction == Direction::Back ? current_ + count - away : current_ + away) % count;
    recipe.input.kit = history_[state].recipe.input.kit;
    if (recipe != history_[state].recipe || !isSameKit(*recipe.input.kit, *kit)) continue;
    current_ = state;
    return;
  }
  recipe.input.kit = kit;
  if (direction == Direction::Forward) ++current_;
  history_.emplace(history_.begin() + static_cast<std::ptrdiff_t>(current_), std::move(recipe), ++lastWork_);
}

const History::State* History::leftWork() const {
  for (std::size_t state = current_; state-- > 0;) {
    const State& left = history_[state];
    if (!left.isOwn) continue;
    const bool backAgain = history_[current_].isOwn && nameOfWork(left.recipe) == nameOfWork(recipe());
    return left.work == work() || backAgain ? nullptr : &left;
  }
  return nullptr;
}

} // namespace snapyard::web
