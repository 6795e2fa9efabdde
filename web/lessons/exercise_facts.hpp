#pragma once

#include "core/search/search.hpp"
#include "web/model/worker_link.hpp"

// What exercises ask of a map, besides its metrics.
namespace snapyard::web {

/// From the lowest piece's origin to the highest one's, in metres.
double heightOf(const Map& map);
/// How often the most winding line of pieces goes round the first piece.
double turnsOf(const Map& map);

/// A recipe's runs on the seeds 1 to 100, which the worker makes when they are asked about.
class HundredSeeds {
public:
  explicit HundredSeeds(WorkerLink& worker) : worker_(worker) {}

  struct Tally {
    int stalls = 0;
    /// Of the runs that are complete.
    double fewestPieces = 0;
  };
  /// Nothing while they are on their way, or if one fails.
  std::optional<Tally> of(Recipe recipe);
  void receive(const Reply& reply);
  bool busy() const { return busy_; }

private:
  static constexpr std::uint32_t channel = 71;

  WorkerLink& worker_;
  std::optional<Recipe> asked_;
  std::uint32_t id_ = 0;
  bool busy_ = false;
  std::vector<search::Row> rows_;
};

} // namespace snapyard::web
