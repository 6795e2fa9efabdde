#pragma once

#include "core/base/field.hpp"

// A lesson as data. docs/teaching.md describes it, and the page plays it.
namespace snapyard {

inline constexpr std::size_t longestLessonText = 1000;
inline constexpr std::size_t mostLessonSteps = 100;

/// Paths with their values as text, in order.
using Changes = std::vector<std::pair<std::string, std::string>>;

/// What the reader is asked to bring about.
struct Goal {
  enum class Test : std::uint8_t { Is, IsNot, Has, AtLeast, AtMost };

  std::string fact;
  Test test = Test::Is;
  std::string value;

  bool operator==(const Goal&) const = default;
};

/// As a file writes them.
const Names& goalTestNames();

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
  /// One way to reach the goal. May be empty.
  Changes solution;
  /// The settings that the task may change besides those of the solution. "*" is any.
  Names mayChange;
  /// Shown once the goal is reached.
  std::string outcome;

  bool operator==(const LessonStep&) const = default;
};

struct Lesson {
  std::string title;
  std::string summary;
  std::vector<LessonStep> steps;
  /// The recipe that carries the lesson is a reader's answer to its first step.
  bool isAnswered = false;

  bool operator==(const Lesson&) const = default;
};

/// Throws InputError.
Lesson readLesson(const Field& field);
Json lessonToJson(const Lesson& lesson);

} // namespace snapyard
