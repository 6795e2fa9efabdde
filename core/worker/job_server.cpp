#include "core/worker/job_server.hpp"

#include "core/base/json.hpp"
#include "core/check/kit_check.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/kit/kit_bytes.hpp"
#include "core/learn/learner.hpp"
#include "core/recipe/generators.hpp"
#include "core/recipe/recipe_json.hpp"
#include "core/search/sweep.hpp"

#include <utility>

namespace snapyard {

void JobServer::receive(std::string_view request) {
  Task task{decodeRequest(request), nullptr};
  if (!task.request.assetsJson.empty()) assets_.read(Field(parseJson(std::exchange(task.request.assetsJson, {})), ""));
  if (!task.request.question.empty()) return questions_.push_back(std::move(task.request));
  const std::uint32_t channel = task.request.channel;
  if (task.request.cancels) {
    tasks_.erase(channel);
  } else {
    tasks_[channel] = std::move(task);
  }
}

bool JobServer::work(double milliseconds) {
  // Questions and maps take turns, so that neither waits long for the other.
  if (!questions_.empty()) {
    const Request request = std::move(questions_.front());
    questions_.pop_front();
    attempt(request, [&] { answer(request); });
  }
  if (!tasks_.empty()) {
    Task& task = tasks_.begin()->second;
    bool goesOn = false;
    attempt(task.request, [&] {
      const double deadline = clock_() + milliseconds;
      if (task.request.checksKit) {
        goesOn = checkOn(task, deadline);
      } else if (task.request.learning) {
        goesOn = learnOn(task, deadline);
      } else {
        goesOn = task.request.search.empty() ? workOn(task, deadline) : searchOn(task, deadline);
      }
    });
    if (!goesOn) tasks_.erase(tasks_.begin());
  }
  return !tasks_.empty() || !questions_.empty();
}

void JobServer::attempt(const Request& request, const std::function<void()>& action) {
  std::string error;
  try {
    return action();
  } catch (const std::bad_alloc&) {
    error = "There is not enough memory for this map. Ask for a smaller one.";
  } catch (const std::exception& failure) {
    error = failure.what();
  }
  send_(encode({Reply::Kind::Failure, request.channel, request.id, 0, error}, {}));
}

void JobServer::answer(const Request& request) {
  std::unique_ptr<QueryHandler>& handler = handlers_[request.channel];
  if (!request.recipeJson.empty()) {
    handler.reset();
    const Recipe recipe = parseRecipe(request.recipeJson, assets_);
    check(recipe);
    handler = makeQueryHandler(recipe);
  }
  if (!handler) throw std::runtime_error("There is no recipe to ask about.");
  send_(encode({Reply::Kind::Answer, request.channel, request.id, 1, "", {}, handler->answer(request.question)}, {}));
}

bool JobServer::searchOn(Task& task, double deadline) {
  const Request& request = task.request;
  if (!task.sweep)
    task.sweep = std::make_shared<search::Sweep>(parseRecipe(request.recipeJson, assets_), request.search);
  bool goesOn = task.sweep->advance();
  while (goesOn && clock_() < deadline) goesOn = task.sweep->advance();
  send_(encode({Reply::Kind::Answer, request.channel, request.id, goesOn ? 0.0 : 1.0, "", {}, task.sweep->takeRows()},
               {}));
  return goesOn;
}

bool JobServer::checkOn(Task& task, double deadline) {
  const Request& request = task.request;
  if (!task.kitCheck)
    task.kitCheck = std::make_shared<KitCheck>(parseRecipe(request.recipeJson, assets_), request.pieces);
  std::optional<CheckPart> part = task.kitCheck->advance();
  while (!part && clock_() < deadline) part = task.kitCheck->advance();
  if (!part) return true;
  const bool ended = task.kitCheck->hasEnded();
  const Reply::Kind kind = part->navigation ? Reply::Kind::Navigation : Reply::Kind::Answer;
  send_(encode({kind, request.channel, request.id, ended ? 1.0 : 0.0, "", {}, toBytes(*part)},
               {.navigation = part->navigation}));
  return !ended;
}

bool JobServer::learnOn(Task& task, double deadline) {
  const Request& request = task.request;
  if (!task.learner) {
    task.source = parseRecipe(request.recipeJson, assets_).input.kit;
    task.learner = std::make_shared<learn::Learner>(*task.source, request.learning.value_or(learn::Options()));
  }
  bool goesOn = task.learner->advance();
  while (goesOn && clock_() < deadline) goesOn = task.learner->advance();
  Reply reply{goesOn ? Reply::Kind::Progress : Reply::Kind::Answer, request.channel, request.id,
              task.learner->progress()};
  if (!goesOn) reply.answer = toBytes(task.learner->take(), *task.source);
  send_(encode(reply, {}));
  return goesOn;
}

bool JobServer::workOn(Task& task, double deadline) {
  const Request& request = task.request;
  if (!task.job) {
    Recipe recipe = parseRecipe(request.recipeJson, assets_);
    if (!isBuiltIn(recipe.input.kit)) {
      if (!ownKit_ || *ownKit_ != *recipe.input.kit) ownKit_ = recipe.input.kit;
      recipe.input.kit = ownKit_;
    }
    task.job = std::make_unique<Job>(std::move(recipe), request.options, clock_, &cache_);
  }
  Job& job = *task.job;
  const Job::Stage stage = job.stage();
  do {
    job.advance();
  } while (job.stage() == stage && clock_() < deadline);

  const Reply::Kind finished = stage == Job::Stage::Generating ? Reply::Kind::Map : Reply::Kind::Navigation;
  const Reply::Kind kind = job.stage() == stage ? Reply::Kind::Progress : finished;
  Reply reply{kind, request.channel, request.id, job.progress()};
  if (const Map& map = job.outcome().map; kind == Reply::Kind::Map) {
    if (map.kit != job.recipe().input.kit) reply.kitBytes = kitToBytes(*map.kit);
    if (map.details) reply.detailsBytes = map.details->toBytes();
  }
  send_(encode(reply, job.outcome()));
  return job.stage() != Job::Stage::Done;
}

} // namespace snapyard
