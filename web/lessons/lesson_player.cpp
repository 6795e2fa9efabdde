#include "web/lessons/lesson_player.hpp"

#include "core/base/error.hpp"
#include "core/recipe/edits.hpp"
#include "core/recipe/presets.hpp"
#include "core/search/metrics.hpp"

#include <cstdlib>

namespace snapyard::web {
namespace {

/// That of the last preset that the lesson has opened by this step.
const Generator* generatorOf(const Lesson& lesson, std::size_t step) {
  const Preset* last = nullptr;
  for (std::size_t index = 0; index <= step; ++index)
    for (const auto& [path, value] : lesson.steps[index].scene)
      if (path == "preset") last = findPreset(value);
  return last != nullptr ? last->recipe.generator : generators().front();
}

} // namespace

void LessonPlayer::start(const Lesson& lesson) {
  lesson_ = &lesson;
  goTo(0);
}

void LessonPlayer::stop() {
  lesson_ = nullptr;
  maps_.setPinned(false);
}

void LessonPlayer::goTo(std::size_t index) {
  if (index >= lesson_->steps.size()) return stop();
  index_ = index;
  reached_ = false;
  apply(step().scene);
  notices_.announce(step().text + " " + step().task);
}

void LessonPlayer::showSolution() { apply(step().solution); }

void LessonPlayer::apply(const Changes& changes) {
  if (changes.empty()) return;
  Recipe next = document_.recipe();
  bool pin = false;
  for (const auto& [path, value] : changes) {
    if (path == "preset") {
      const Preset* preset = findPreset(value);
      if (preset == nullptr) throw InputError(unknownName("preset", value, presetNames()));
      next = preset->recipe;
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
    } else {
      setFromText(next, path, value);
    }
  }
  loader_.open(std::move(next));
  if (pin) maps_.setPinned(true);
}

std::optional<std::string> LessonPlayer::fact(const std::string& name) const {
  const MapFeed& feed = maps_.feed();
  if (feed.busy() || !feed.hasRequestedMap()) return std::nullopt;
  if (name == "map.end") return std::string(nameOf(feed.generated()->map.end.reason));
  if (name.starts_with("map.")) {
    // The reader may have moved on to a generator that lacks the metric.
    for (const Metric& metric : search::metricsOf(*feed.generated()->generator))
      if (const auto value = metric.name == name.substr(4) ? feed.figure(metric) : std::nullopt)
        return numberText(*value);
    return std::nullopt;
  }
  if (name == "pinned") return maps_.pinned() != nullptr ? "true" : "false";
  if (name == "view.step") return std::to_string(timeline_.step() + 1);
  return textAt(document_.recipe(), name);
}

void LessonPlayer::update() {
  // A tab or an undo has brought another generator, whose settings the lesson knows nothing of.
  if (lesson_ != nullptr && generatorOf(*lesson_, index_) != document_.recipe().generator) stop();
  if (lesson_ == nullptr || reached_) return;
  const std::optional<Goal>& goal = step().goal;
  const std::optional<std::string> now = goal ? fact(goal->fact) : std::nullopt;
  if (!goal || !now) return;
  if (goal->test == Goal::Test::AtLeast) {
    reached_ = std::strtod(now->c_str(), nullptr) >= std::strtod(goal->value.c_str(), nullptr);
  } else if (goal->test == Goal::Test::AtMost) {
    reached_ = std::strtod(now->c_str(), nullptr) <= std::strtod(goal->value.c_str(), nullptr);
  } else if (goal->test == Goal::Test::Has) {
    reached_ = now->find(goal->value) != std::string::npos;
  } else {
    reached_ = (*now == goal->value) == (goal->test == Goal::Test::Is);
  }
  if (reached_) notices_.announce("Done. " + step().outcome);
}

} // namespace snapyard::web
