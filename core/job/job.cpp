#include "core/job/job.hpp"

#include "core/inspection/inspection.hpp"
#include "core/job/bake_cache.hpp"
#include "core/map/variants.hpp"
#include "core/navigation/survey.hpp"
#include "core/recipe/generators.hpp"

namespace snapyard {
namespace {

/// A kit that came through JSON is a new object each time, so its content is compared.
bool sameMap(const GeneratorInput& a, const GeneratorInput& b) {
  return a.seed == b.seed && a.settings == b.settings && (a.kit == b.kit || *a.kit == *b.kit);
}

} // namespace

Job::Job(Recipe recipe, JobOptions options, Clock clock, BakeCache* cache)
    : recipe_(std::move(recipe)), options_(options), clock_(std::move(clock)), cache_(cache) {
  check(recipe_);
  outcome_.generator = recipe_.generator;
}

Job::~Job() = default;

void Job::advance() {
  if (stage_ == Stage::Done) return;
  if (!inspection_) {
    const double start = now();
    double& spent = stage_ == Stage::Generating ? outcome_.timing.generateMs : outcome_.timing.navigationMs;
    stage_ == Stage::Generating ? generate() : navigate();
    spent += now() - start;
  }
  if (inspection_) {
    const double start = now();
    inspect();
    outcome_.timing.inspectionMs += now() - start;
  }
}

double Job::progress() const {
  if (inspection_) return 1;
  if (stage_ == Stage::Generating) return generation_ ? generation_->progress() : 0;
  return stage_ == Stage::Done ? 1 : survey_ ? survey_->progress() : 0;
}

Outcome Job::finish() {
  while (stage_ != Stage::Done) advance();
  return std::move(outcome_);
}

void Job::generate() {
  if (!generation_) generation_ = startRun(recipe_, options_.trace ? &outcome_.trace : nullptr);
  if (generation_->advance()) return;
  outcome_.map = withShownParts(generation_->takeMap(), *recipe_.generator);
  generation_.reset();
  if (!options_.inspect) return endStage();
  inspection_ = std::make_unique<inspection::Inspection>(outcome_.map);
}

void Job::navigate() {
  const auto agent = navigation::Agent::of(recipe_.navigation);
  if (!survey_) {
    const bool cached =
        cache_ != nullptr && cache_->input && cache_->agent == agent && sameMap(*cache_->input, recipe_.input);
    if (cached) outcome_.timing.navigationMs = cache_->bakeMs;
    survey_ = std::make_unique<navigation::Survey>(outcome_.map, agent, options_.heatMap,
                                                   cached ? cache_->report.get() : nullptr);
  }
  if (survey_->advance()) return;
  navigation::Report report = survey_->takeReport();
  survey_.reset();
  report.points = navigation::scatterPoints(report.surface, recipe_.navigation.as<navigation::Options>().points,
                                            recipe_.input.seed);
  report.byPoints = navigation::measure(report.points);
  report.byArea = navigation::measureByArea(report.surface);
  outcome_.navigation = std::make_shared<const navigation::Report>(std::move(report));
  if (cache_ != nullptr) *cache_ = {recipe_.input, agent, outcome_.navigation, outcome_.timing.navigationMs};
  if (!options_.inspect) return endStage();
  inspection_ = std::make_unique<inspection::Inspection>(outcome_.map, outcome_.flaws, agent, *outcome_.navigation);
}

void Job::inspect() {
  if (inspection_->advance()) return;
  outcome_.flaws = inspection_->finish();
  inspection_.reset();
  endStage();
}

void Job::endStage() { stage_ = stage_ == Stage::Generating && options_.navigate ? Stage::Navigating : Stage::Done; }

} // namespace snapyard
