#pragma once

#include "web/model/lessons.hpp"
#include "web/model/workspace.hpp"

namespace snapyard::web {

/// Leads a reader through a lesson. It changes the workspace only as the reader could, so undo goes back.
class LessonPlayer {
public:
  explicit LessonPlayer(Workspace& workspace) : workspace_(workspace) {}

  void start(const Lesson& lesson);
  void stop();
  /// Past the last step, the lesson stops.
  void goTo(std::size_t index);
  void showSolution();
  /// Notices when the goal is reached.
  void update();

  /// Null while none is running.
  const Lesson* lesson() const { return lesson_; }
  std::size_t index() const { return index_; }
  const LessonStep& step() const { return lesson_->steps[index_]; }
  bool goalReached() const { return reached_; }

private:
  void apply(const Changes& changes);
  /// Nothing while the map that it speaks of is on its way.
  std::optional<std::string> fact(const std::string& name) const;

  Workspace& workspace_;
  const Lesson* lesson_ = nullptr;
  std::size_t index_ = 0;
  bool reached_ = false;
};

} // namespace snapyard::web
