#pragma once

#include "core/check/kit_check.hpp"
#include "web/model/map_feed.hpp"

namespace snapyard::web {

/// The kit check, kept up to date. The worker bakes each piece's own navmesh, again only when that piece changes.
class KitSurvey {
public:
  explicit KitSurvey(WorkerLink& worker) : feed_(worker, 2, {}) {}

  /// Call every frame. The piece at `first` is surveyed before the others.
  void update(const Recipe& recipe, std::uint32_t first);
  void receive(Reply& reply) { feed_.receive(reply); }
  void workerFailed(const std::string& message) { feed_.fail(message); }

  bool busy() const { return pending_.has_value(); }
  /// By piece.
  const std::vector<Finding>& findings() const { return findings_; }
  /// Null until the piece is surveyed.
  std::shared_ptr<const navigation::Report> navigationOf(std::uint32_t piece) const;

private:
  struct Survey {
    std::shared_ptr<const navigation::Report> report;
    std::vector<Finding> findings;
  };

  void adopt(const Recipe& recipe);
  void gatherFindings();

  MapFeed feed_;
  std::optional<Recipe> recipe_;
  /// One for each piece of that recipe.
  std::vector<Survey> surveys_;
  std::optional<std::uint32_t> pending_;
  std::vector<Finding> ruleFindings_;
  std::vector<Finding> findings_;
};

} // namespace snapyard::web
