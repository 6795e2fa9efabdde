#pragma once

#include "core/kit/asset_store.hpp"
#include "core/worker/messages.hpp"
#include "web/base/host.hpp"

#include <set>

namespace snapyard::web {

/// Sends recipes to the worker, and each mesh and texture only once.
class WorkerLink {
public:
  explicit WorkerLink(Host& host) : host_(host) {}

  void send(std::uint32_t channel, std::uint32_t id, JobOptions options, const Recipe& recipe,
            std::string question = "");
  /// Sends any request, with the recipe added.
  void send(Request request, const Recipe& recipe);
  /// Asks the oracle of the recipe that was last sent on this channel with a question.
  void ask(std::uint32_t channel, std::uint32_t id, std::string question);
  /// Stops whatever the worker is doing on this channel.
  void cancel(std::uint32_t channel);
  /// The worker was replaced by one that has none of them.
  void restart() { sent_.clear(); }

private:
  Host& host_;
  std::set<std::string> sent_;
};

} // namespace snapyard::web
