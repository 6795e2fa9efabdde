#include "core/learn/trials.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/job/job.hpp"
#include "core/recipe/recipe_json.hpp"

namespace snapyard::learn {
namespace {

/// A map that takes more slices than this would keep people waiting at every change.
constexpr int mostSlices = 200;

class Trials : public std::enable_shared_from_this<Trials> {
public:
  Trials(std::vector<Candidate> candidates, int seeds, Steps& steps, std::function<void(Candidate)> chosen)
      : candidates_(std::move(candidates)), seeds_(seeds), steps_(steps), chosen_(std::move(chosen)) {}

  void goOn() {
    steps_.add([self = shared_from_this()] { self->advance(); });
  }

private:
  void advance() {
    if (!job_) {
      Recipe recipe = candidates_[current_].recipe;
      recipe.input.seed += passed_;
      slices_ = 0;
      try {
        job_ = std::make_unique<Job>(std::move(recipe), JobOptions{.navigate = false});
      } catch (const InputError& error) {
        return fail(error.what(), 0);
      }
    }
    job_->advance();
    if (job_->stage() != Job::Stage::Done)
      return ++slices_ < mostSlices ? goOn() : fail("The search took too long.", 1);
    const Outcome& outcome = job_->outcome();
    if (outcome.map.end.reason != EndReason::Complete) return fail(outcome.map.end.message, 2);
    if (!outcome.flaws.empty()) return fail(outcome.flaws.front().message, 3);
    job_.reset();
    if (++passed_ < seeds_) return goOn();
    chosen_(std::move(candidates_[current_]));
  }

  /// `merit` ranks the ways to fail, below a seed that passed.
  void fail(const std::string& cause, int merit) {
    if (const int score = 4 * passed_ + merit; score > bestScore_) {
      bestScore_ = score;
      best_ = current_;
      cause_ = cause;
    }
    job_.reset();
    passed_ = 0;
    if (++current_ < candidates_.size()) return goOn();
    if (bestScore_ == 0) throw InputError("These pieces make no map: " + cause_);
    candidates_[best_].remarks.push_back(
        {"No settings were found that give a sound map on every seed. " + cause_, true});
    chosen_(std::move(candidates_[best_]));
  }

  std::vector<Candidate> candidates_;
  int seeds_;
  Steps& steps_;
  std::function<void(Candidate)> chosen_;
  std::unique_ptr<Job> job_;
  std::size_t current_ = 0;
  int passed_ = 0;
  int slices_ = 0;
  std::size_t best_ = 0;
  int bestScore_ = -1;
  std::string cause_;
};

} // namespace

Recipe recipeOf(const std::string& generator, const Json& settings, std::shared_ptr<const Kit> kit) {
  Recipe recipe = readRecipe({{"generator", generator}, {"seed", 1}, {generator, settings}});
  recipe.input.kit = std::move(kit);
  return recipe;
}

void chooseByTrials(std::vector<Candidate> candidates, int seeds, Steps& steps, std::function<void(Candidate)> chosen) {
  std::make_shared<Trials>(std::move(candidates), seeds, steps, std::move(chosen))->goOn();
}

void chooseSeed(Candidate candidate, int seeds, Steps& steps, std::function<double(const Map&)> meritOf,
                std::function<void(Candidate)> chosen) {
  const auto best = std::make_shared<std::pair<double, std::int32_t>>(-1, candidate.recipe.input.seed);
  steps.addForEach(seeds, [best, recipe = candidate.recipe, meritOf = std::move(meritOf)](std::size_t index) {
    Recipe tried = recipe;
    tried.input.seed += static_cast<std::int32_t>(index);
    if (const double merit = meritOf(generate(tried)); merit > best->first) *best = {merit, tried.input.seed};
  });
  steps.add([best, candidate = std::move(candidate), chosen = std::move(chosen)]() mutable {
    candidate.recipe.input.seed = best->second;
    chosen(std::move(candidate));
  });
}

} // namespace snapyard::learn
