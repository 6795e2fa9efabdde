#include "web/lessons/lesson_player.hpp"

#include "core/base/error.hpp"
#include "core/recipe/edits.hpp"
#include "core/recipe/presets.hpp"
#include "core/search/metrics.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace snapyard::web {
namespace {

bool opensPreset(const LessonStep& step) {
  return std::any_of(step.scene.begin(), step.scene.end(), [](const auto& change) { return change.first == "preset"; });
}

bool mayChange(const LessonStep& step, const std::string& path) {
  return contains(step.mayChange, path) || std::any_of(step.solution.begin(), step.solution.end(),
                                                       [&](const auto& change) { return change.first == path; });
}

/// Whether they differ in anything that the step's task does not ask for. Both have one generator.
bool differBeyondTask(const Recipe& scene, const Recipe& now, const LessonStep& step) {
  const auto differ = [&](const std::string& block, const Settings& before, const Settings& after) {
    return std::any_of(before.parameters().begin(), before.parameters().end(), [&](const Parameter& parameter) {
      return before.value(parameter.name) != after.value(parameter.name) &&
             !mayChange(step, block + "." + parameter.name);
    });
  };
  return scene.input.kit != now.input.kit || (scene.input.seed != now.input.seed && !mayChange(step, "seed")) ||
         differ(scene.generator->name, scene.input.settings, now.input.settings) ||
         differ("navigation", scene.navigation, now.navigation);
}

bool meets(const std::string& fact, const Goal& goal) {
  const auto number = [](const std::string& text) { return std::strtod(text.c_str(), nullptr); };
  if (goal.test == Goal::Test::AtLeast) return number(fact) >= number(goal.value);
  if (goal.test == Goal::Test::AtMost) return number(fact) <= number(goal.value);
  if (goal.test == Goal::Test::Has) return fact.find(goal.value) != std::string::npos;
  return (fact == goal.value) == (goal.test == Goal::Test::Is);
}

} // namespace

void LessonPlayer::start(const Lesson& lesson) {
  stop();
  borrowed_ = {look_.coloring(), look_.overlays(), timeline_.grain};
  lesson_ = &lesson;
  goTo(0);
}

void LessonPlayer::stop() {
  if (std::exchange(lesson_, nullptr) == nullptr) return;
  look_.setColoring(borrowed_.coloring);
  look_.setOverlays(borrowed_.overlays);
  timeline_.grain = borrowed_.grain;
  if (maps_.pinned() != nullptr) maps_.setPinned(false);
}

void LessonPlayer::anotherRecipeOpens() {
  if (!applying_ && !(learning_.isOpening() && lesson_ != nullptr && mayChange(step(), "learn"))) stop();
}

void LessonPlayer::goTo(std::size_t index) {
  if (index >= lesson_->steps.size()) return stop();
  // A step may go on from the one before. Unless the reader has just done that one, it is done for them.
  const bool goesOn = index == index_ + 1 && reached_ && !strayed_;
  std::size_t from = index;
  while (!goesOn && from > 0 && !opensPreset(lesson_->steps[from])) --from;
  for (; from < index; ++from) {
    apply(lesson_->steps[from].scene, document_.recipe());
    apply(lesson_->steps[from].solution, document_.recipe());
  }
  index_ = index;
  reached_ = strayed_ = false;
  apply(step().scene, document_.recipe());
  scene_ = document_.recipe();
  notices_.announce(step().text + " " + step().task);
}

void LessonPlayer::showSolution() { apply(step().solution, scene_.value_or(document_.recipe())); }

void LessonPlayer::apply(const Changes& changes, Recipe recipe) {
  if (changes.empty()) return;
  bool pin = false;
  bool offersLearning = false;
  bool learns = false;
  bool plays = false;
  for (const auto& [path, value] : changes) {
    if (path == "preset") {
      const Preset* preset = findPreset(value);
      if (preset == nullptr) throw InputError(unknownName("preset", value, presetNames()));
      recipe = preset->recipe;
      maps_.setPinned(false);
      exploration_.setTool(Exploration::Tool::None);
      timeline_.grain = Timeline::Grain::Piece;
    } else if (path == "view.overlays" || path == "view.coloring") {
      const Parameter& parameter = *look_.settings().find(path.substr(path.find('.') + 1));
      look_.set(parameter.name, valueFromText(parameter, value, path));
    } else if (path == "grain") {
      timeline_.grain = value == "decision" ? Timeline::Grain::Decision : Timeline::Grain::Piece;
    } else if (path == "pinned") {
      pin = value == "true";
    } else if (path == "unmarked") {
      recipe = withNothingMarked(recipe);
      offersLearning = true;
    } else if (path == "play") {
      plays = true;
    } else if (path == "learn") {
      learns = true;
    } else {
      setFromText(recipe, path, value);
    }
  }
  applying_ = true;
  loader_.open(std::move(recipe));
  applying_ = false;
  if (pin) maps_.setPinned(true);
  if (plays) exploration_.startPlaying();
  if (offersLearning) learning_.offer(*document_.recipe().input.kit);
  if (learns) learning_.start(*document_.recipe().input.kit);
}

std::optional<std::string> LessonPlayer::fact(const std::string& name) const {
  const MapFeed& feed = maps_.feed();
  if (feed.busy() || !feed.hasRequestedMap()) return std::nullopt;
  if (name == "map.end") return std::string(nameOf(feed.generated()->map.end.reason));
  if (name == "map.warnings") return std::to_string(feed.generated()->map.warnings.size());
  if (name == "playing") return exploration_.isPlaying() ? "true" : "false";
  if (name.starts_with("map.")) {
    // The reader may have moved on to a generator that lacks the metric.
    for (const Metric& metric : search::metricsOf(*feed.generated()->generator))
      if (const auto value = metric.name == name.substr(4) ? feed.figure(metric) : std::nullopt)
        return numberText(*value);
    return std::nullopt;
  }
  if (name == "learnt") return learning_.state() == Learning::State::Learnt ? "true" : "false";
  if (name == "pinned") return maps_.pinned() != nullptr ? "true" : "false";
  // Every new map opens at its end, which is not a step that the reader has come to.
  if (name == "view.step")
    return timeline_.atEnd() ? std::nullopt : std::optional(std::to_string(timeline_.step() + 1));
  return textAt(document_.recipe(), name);
}

void LessonPlayer::update() {
  if (lesson_ == nullptr || !scene_) return;
  // An undo has brought another generator, whose settings the lesson knows nothing of.
  if (scene_->generator != document_.recipe().generator) return stop();
  const bool hasLearnt = mayChange(step(), "learn") && learning_.state() == Learning::State::Learnt;
  strayed_ = !hasLearnt && differBeyondTask(*scene_, document_.recipe(), step());
  const std::vector<Goal>& goals = step().goals;
  if (reached_ || strayed_ || goals.empty()) return;
  reached_ = std::all_of(goals.begin(), goals.end(), [&](const Goal& goal) {
    const std::optional<std::string> now = fact(goal.fact);
    return now && meets(*now, goal);
  });
  if (reached_) notices_.announce("Done. " + step().outcome);
}

} // namespace snapyard::web
