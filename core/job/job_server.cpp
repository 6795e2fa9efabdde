#include "core/job/job_server.hpp"

#include "core/base/json.hpp"
#include "core/recipe/recipe_json.hpp"

#include <utility>

namespace snapyard {

void JobServer::receive(std::string_view request) {
  Task task{decodeRequest(request), nullptr};
  if (!task.request.assetsJson.empty()) assets_.read(Field(parseJson(std::exchange(task.request.assetsJson, {})), ""));
  const std::uint32_t channel = task.request.channel;
  tasks_[channel] = std::move(task);
}

bool JobServer::work(double milliseconds) {
  if (tasks_.empty()) return false;
  Task& task = tasks_.begin()->second;
  std::string error;
  try {
    if (workOn(task, clock_() + milliseconds)) return true;
  } catch (const std::bad_alloc&) {
    error = "There is not enough memory for this map. Ask for a smaller one.";
  } catch (const std::exception& failure) {
    error = failure.what();
  }
  if (!error.empty()) send_(encode({Reply::Kind::Failure, task.request.channel, task.request.id, 0, error}, {}));
  tasks_.erase(tasks_.begin());
  return !tasks_.empty();
}

bool JobServer::workOn(Task& task, double deadline) {
  const Request& request = task.request;
  if (!task.job)
    task.job = std::make_unique<Job>(parseRecipe(request.recipeJson, assets_), request.options, clock_, &cache_);
  Job& job = *task.job;
  const Job::Stage stage = job.stage();
  do {
    job.advance();
  } while (job.stage() == stage && clock_() < deadline);

  const Reply::Kind finished = stage == Job::Stage::Generating ? Reply::Kind::Map : Reply::Kind::Navigation;
  const Reply::Kind kind = job.stage() == stage ? Reply::Kind::Progress : finished;
  send_(encode({kind, request.channel, request.id, job.progress()}, job.outcome()));
  return job.stage() != Job::Stage::Done;
}

} // namespace snapyard
