#pragma once

#include "web/base/notices.hpp"
#include "web/model/history.hpp"

#include <functional>

namespace snapyard::web {

/// The recipe being worked on, and the edits that panels make to it.
class Document {
public:
  using Gesture = History::Gesture;
  static constexpr Gesture noGesture = History::noGesture;

  Document(Notices& notices, History& history, std::function<void(History::Change)> onChange)
      : notices_(notices), history_(history), onChange_(std::move(onChange)) {}

  const Recipe& recipe() const { return history_.recipe(); }
  const History& history() const { return history_; }

  /// False, with a refusal, if the recipe gives a map and `next` would give none. A kit may be left with no pieces.
  bool edit(Recipe next, Gesture gesture = noGesture);
  /// As `edit`, for a kit that is the last one changed, and so the same piece of work.
  bool editKit(Recipe next, Gesture gesture);
  /// Edits one setting as `--set` would. Throws InputError.
  bool set(std::string_view path, std::string_view text, Gesture gesture = noGesture);
  void endGesture() { history_.endGesture(); }
  void takeBackGesture() { publish(history_.takeBackGesture()); }
  void undo() { publish(history_.undo()); }
  void redo() { publish(history_.redo()); }

  /// Tells of a change that was made in the history itself.
  void publish(History::Change change);

private:
  bool admits(const Recipe& next);

  Notices& notices_;
  History& history_;
  std::function<void(History::Change)> onChange_;
};

} // namespace snapyard::web
