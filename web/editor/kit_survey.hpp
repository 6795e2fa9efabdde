#pragma once

#include "core/check/check_part.hpp"
#include "web/model/worker_link.hpp"

namespace snapyard::web {

/// The kit check, kept up to date by the worker. It bakes each piece's own navmesh, again only when that piece changes.
class KitSurvey {
public:
  explicit KitSurvey(WorkerLink& worker) : worker_(worker) {}

  /// Call every frame. The piece at `first` is surveyed before the others.
  void update(const Recipe& recipe, std::uint32_t first);
  void receive(Reply& reply);
  /// Gives up on the check under way, and lists that as a finding.
  void workerFailed(const std::string& message);

  bool busy() const { return busy_; }
  /// By piece. While it is busy, those of the rules may be of an earlier recipe.
  const std::vector<Finding>& findings() const { return findings_; }
  /// Null until the piece is surveyed.
  std::shared_ptr<const navigation::Report> navigationOf(std::uint32_t piece) const;

private:
  static constexpr std::uint32_t channel = 2;

  void dropOutdated(const Recipe& recipe);
  void gather() { findings_ = gatherFindings(*recipe_->input.kit, rules_, pieces_); }

  WorkerLink& worker_;
  std::uint32_t requestId_ = 0;
  bool busy_ = false;
  std::optional<Recipe> recipe_;
  CheckPart rules_;
  /// One for each piece of that recipe. Those that are still to come have no navigation.
  std::vector<CheckPart> pieces_;
  std::vector<Finding> findings_;
};

} // namespace snapyard::web
