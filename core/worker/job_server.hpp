#pragma once

#include "core/job/bake_cache.hpp"
#include "core/kit/asset_store.hpp"
#include "core/map/generator.hpp"
#include "core/worker/messages.hpp"

#include <deque>
#include <map>

namespace snapyard {

class KitCheck;

namespace learn {
class Learner;
}
namespace search {
class Sweep;
}

/// The worker's side: takes encoded requests, works in slices and sends encoded replies.
class JobServer {
public:
  using Send = std::function<void(const std::string& reply)>;

  JobServer(Send send, Clock clock) : send_(std::move(send)), clock_(std::move(clock)) {}

  void receive(std::string_view request);
  /// Works for about `milliseconds`, or until a map is ready. False when nothing is left to do.
  bool work(double milliseconds);

private:
  struct Task {
    Request request;
    std::unique_ptr<Job> job;
    std::shared_ptr<search::Sweep> sweep;
    std::shared_ptr<KitCheck> kitCheck;
    std::shared_ptr<learn::Learner> learner;
    /// What the learner was given.
    std::shared_ptr<const Kit> source;
  };

  /// False once the task is over.
  bool workOn(Task& task, double deadline);
  bool searchOn(Task& task, double deadline);
  bool checkOn(Task& task, double deadline);
  bool learnOn(Task& task, double deadline);
  void answer(const Request& request);
  /// Sends a failure if the action throws.
  void attempt(const Request& request, const std::function<void()>& action);

  Send send_;
  Clock clock_;
  std::map<std::uint32_t, Task> tasks_;
  std::deque<Request> questions_;
  std::map<std::uint32_t, std::unique_ptr<QueryHandler>> handlers_;
  AssetStore assets_;
  /// A kit keeps what has been worked out for its pieces, so the last one is used again if it has not changed.
  std::shared_ptr<const Kit> ownKit_;
  BakeCache cache_;
};

} // namespace snapyard
