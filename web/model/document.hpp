#pragma once

#include "web/model/history.hpp"
#include <functional>

namespace snapyard::web {

/// The recipe being worked on, and the edits that panels make to it.
class Document {
public:
  using Gesture = History::Gesture;
  static constexpr Gesture noGesture = History::noGesture;

  Document(History& history, std::function<void(History::Change)> onChange)
      : history_(history), onChange_(std::move(onChange)) {}

  const Recipe& recipe() const { return history_.recipe(); }
  const History& history() const { return history_; }

  void edit(Recipe next, Gesture gesture = noGesture);
  /// As `edit`, for a kit that is the last one changed, and so the same piece of work.
  void editKit(Recipe next, Gesture gesture);
  /// Edits one setting as `--set` would. Throws InputError.
  void set(std::string_view path, std::string_view text, Gesture gesture = noGesture);
  void endGesture() { history_.endGesture(); }
  void undo() { publish(history_.undo()); }
  void redo() { publish(history_.redo()); }

  /// Tells of a change that was made in the history itself.
  void publish(History::Change change);

private:
  History& history_;
  std::function<void(History::Change)> onChange_;
};

} // namespace snapyard::web
