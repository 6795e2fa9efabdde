#include "web/lessons/lesson_player.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/kit/kit_json.hpp"
#include "core/recipe/edits.hpp"
#include "core/recipe/link.hpp"
#include "core/recipe/presets.hpp"
#include "core/recipe/view_parameters.hpp"
#include "core/search/metrics.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace snapyard::web {
namespace {

bool opensRecipe(const LessonStep& step) {
  return std::any_of(step.scene.begin(), step.scene.end(),
                     [](const auto& change) { return change.first == "preset" || change.first == "link"; });
}

bool mayChange(const LessonStep& step, const std::string& path) {
  return contains(step.mayChange, path) || std::any_of(step.solution.begin(), step.solution.end(),
                                                       [&](const auto& change) { return change.first == path; });
}

/// Whether they differ in anything that the step's task does not ask for. Both have one generator.
bool differBeyondTask(const Recipe& scene, const Recipe& now, const LessonStep& step) {
  if (contains(step.mayChange, "*")) return false;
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
  const auto number = [&](const std::string& text) {
    char* end = nullptr;
    const double value = std::strtod(text.c_str(), &end);
    if (text.empty() || std::string_view(end).find_first_not_of(' ') != std::string_view::npos)
      throw InputError("the goal for " + goal.fact + " compares numbers, such as 0.9, but has \"" + text + '"');
    return value;
  };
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

void LessonPlayer::startCopy(const Lesson& lesson) {
  const Recipe given = document_.recipe();
  copy_ = lesson;
  start(copy_);
  if (lesson_ != nullptr && copy_.isAnswered) open(given);
}

void LessonPlayer::open(Recipe recipe) {
  // Each link brings its own copy of a kit, which must not count as a change to the step's.
  if (scene_ && scene_->input.kit != recipe.input.kit &&
      kitToJson(*scene_->input.kit, Assets::Named) == kitToJson(*recipe.input.kit, Assets::Named))
    recipe.input.kit = scene_->input.kit;
  applying_ = true;
  loader_.open(std::move(recipe));
  applying_ = false;
}

void LessonPlayer::attempt(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError& error) {
    applying_ = false;
    stop();
    notices_.notify(std::string("This lesson cannot go on: ") + error.what(), true);
  }
}

bool LessonPlayer::isHomework() const { return lesson_ == &copy_ || mayChange(step(), "snap.script"); }

Recipe LessonPlayer::answer() const {
  LessonStep asked = step();
  asked.scene = {{"link", toFragment(scene_.value())}};
  for (const auto& [path, value] : std::exchange(asked.solution, {})) asked.mayChange.push_back(path);
  Recipe recipe = document_.recipe();
  recipe.view.assign(ViewOptions{.lesson = std::optional(Lesson{lesson_->title, "", {asked}, true})});
  return recipe;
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
  index < lesson_->steps.size() ? attempt([&] { setUp(index); }) : stop();
}

void LessonPlayer::setUp(std::size_t index) {
  // A step may go on from the one before. Unless the reader has just done that one, it is done for them.
  const bool goesOn = index == index_ + 1 && reached_ && !strayed_;
  std::size_t from = index;
  while (!goesOn && from > 0 && !opensRecipe(lesson_->steps[from])) --from;
  for (; from < index; ++from) {
    apply(lesson_->steps[from].scene, document_.recipe());
    apply(lesson_->steps[from].solution, document_.recipe());
  }
  index_ = index;
  reached_ = strayed_ = false;
  standing_.clear();
  apply(step().scene, document_.recipe());
  scene_ = document_.recipe();
  notices_.announce(step().text + " " + step().task);
}

void LessonPlayer::showSolution() {
  attempt([&] { apply(step().solution, scene_.value_or(document_.recipe())); });
}

void LessonPlayer::apply(const Changes& changes, Recipe recipe) {
  if (changes.empty()) return;
  bool pin = false;
  bool offersLearning = false;
  bool learns = false;
  bool plays = false;
  for (const auto& [path, value] : changes) {
    if (path == "preset" || path == "link") {
      const Preset* preset = findPreset(value);
      if (path == "preset" && preset == nullptr) throw InputError(unknownName("preset", value, presetNames()));
      recipe = preset != nullptr ? preset->recipe : fromLink(value);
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
  // A lesson cannot start another.
  recipe.view.set(&ViewOptions::lesson, {});
  open(std::move(recipe));
  if (pin) maps_.setPinned(true);
  if (plays) exploration_.startPlaying();
  if (offersLearning) learning_.offer(*document_.recipe().input.kit);
  if (learns) learning_.start(*document_.recipe().input.kit);
}

std::optional<std::string> LessonPlayer::fact(const std::string& name) {
  const MapFeed& feed = maps_.feed();
  if (feed.busy() || !feed.hasRequestedMap()) return std::nullopt;
  if (name == "map.end") return std::string(nameOf(feed.generated()->map.end.reason));
  if (name == "map.warnings") return std::to_string(feed.generated()->map.warnings.size());
  if (name == "map.height") return numberText(heightOf(feed.generated()->map));
  if (name == "map.turns") return numberText(turnsOf(feed.generated()->map));
  if (name == "stalls" || name == "fewestPieces") {
    const auto tally = seeds.of(document_.recipe());
    return tally ? std::optional(numberText(name == "stalls" ? tally->stalls : tally->fewestPieces)) : std::nullopt;
  }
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
  if (lesson_ != nullptr && scene_) attempt([&] { check(); });
}

void LessonPlayer::check() {
  // An undo has brought another generator, whose settings the lesson knows nothing of.
  if (scene_.value().generator != document_.recipe().generator) return stop();
  const bool hasLearnt = mayChange(step(), "learn") && learning_.state() == Learning::State::Learnt;
  strayed_ = !hasLearnt && differBeyondTask(scene_.value(), document_.recipe(), step());
  const std::vector<Goal>& goals = step().goals;
  if (strayed_ || goals.empty() || (reached_ && !isHomework())) return;
  bool met = true;
  Names figures;
  for (const Goal& goal : goals) {
    const std::optional<std::string> now = fact(goal.fact);
    if (!now) return;
    met = meets(*now, goal) && met;
    if (goal.test == Goal::Test::AtLeast || goal.test == Goal::Test::AtMost)
      figures.push_back(goal.fact.substr(goal.fact.find('.') + 1) + " " +
                        shortDecimal(std::strtod(now->c_str(), nullptr), 2));
  }
  standing_ = join(figures, ", ");
  // What is handed in must be right as it stands, so homework can be undone again.
  if (!std::exchange(reached_, met) && met) notices_.announce("Done. " + step().outcome);
}

} // namespace snapyard::web
