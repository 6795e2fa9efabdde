#pragma once

#include "core/recipe/recipe.hpp"

#include <deque>

namespace snapyard::web {

/// The recipes that undo and redo go through. Every edit makes a new value.
class History {
public:
  /// Names a drag or a spell of typing. Edits of one gesture are one undo step.
  using Gesture = std::uint32_t;
  static constexpr Gesture noGesture = 0;

  enum class Change : std::uint8_t { None, NewStep, SameStep };

  explicit History(Recipe recipe);

  const Recipe& recipe() const { return history_[current_].recipe; }
  /// Numbers the piece of work that the recipe is a state of. Undo can go back into an earlier one.
  std::uint32_t work() const { return history_[current_].work; }

  /// The newest recipe for the generator that undo would reach. Null if there is none.
  const Recipe* lastOf(const Generator& generator) const;

  Change edit(Recipe next, Gesture gesture = noGesture, bool beginsWork = false);
  void endGesture() { gesture_ = noGesture; }
  /// As if the gesture under way had never begun.
  Change takeBackGesture();

  bool canUndo() const { return current_ > 0; }
  bool canRedo() const { return current_ + 1 < history_.size(); }
  Change undo();
  Change redo();

  enum class Direction : std::uint8_t { Back, Forward };
  /// Follows the browser's Back or Forward: goes to the recipe, or puts it on that side of the current one.
  void revisit(Recipe recipe, Direction direction);

  struct State {
    State(Recipe stated, std::uint32_t number);

    Recipe recipe;
    std::uint32_t work;
    bool isOwn;
  };
  /// The last state of the visitor's own work before they chose something else. Null once they work on that.
  const State* leftWork() const;

private:
  std::deque<State> history_;
  std::uint32_t lastWork_ = 0;
  std::size_t current_ = 0;
  Gesture gesture_ = noGesture;
  /// What could be redone before the last step.
  std::vector<State> displaced_;
};

} // namespace snapyard::web
