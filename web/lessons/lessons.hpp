#pragma once

#include "core/base/field.hpp"

// Lessons are data in assets/lessons. docs/formats.md describes the files.
namespace snapyard::web {

/// Paths with their values as text, in order.
using Changes = std::vector<std::pair<std::string, std::string>>;

/// What the reader is asked to bring about.
struct Goal {
  enum class Test : std::uint8_t { Is, IsNot, Has, AtLeast, AtMost };

  std::string fact;
  Test test = Test::Is;
  std::string value;
};

struct LessonStep {
  std::string text;
  /// What is set up when the step begins.
  Changes scene;
  /// The name of a live figure to show.
  std::string figure;
  /// The requirements that the search starts with, separated by commas.
  std::string search;

  std::string task;
  /// The label of the control to point at.
  std::string control;
  /// All must hold.
  std::vector<Goal> goals;
  /// One way to reach the goal.
  Changes solution;
  /// The settings that the task may change besides those of the solution.
  Names mayChange;
  /// Shown once the goal is reached.
  std::string outcome;
};

struct Lesson {
  std::string title;
  std::string summary;
  std::vector<LessonStep> steps;
};

/// Throws InputError.
Lesson readLesson(const Field& field);
const std::vector<Lesson>& lessons();

} // namespace snapyard::web
