#pragma once

#include "core/search/query.hpp"
#include "core/search/screening.hpp"

// The paper's generate-and-test loop, one seed at a time. The host decides how to spread seeds over threads.
namespace snapyard::search {

/// What came of one seed.
struct Row {
  std::int32_t seed = 0;
  EndReason end = EndReason::Complete;
  bool qualifies = false;
  Depth depth = Depth::Layout;
  std::string hash;
  std::string firstPiece;
  /// One for each metric. Those of navigation are estimates in a screened row.
  std::vector<std::optional<double>> values;

  bool operator==(const Row&) const = default;
};

/// Whether screening gives an estimate of it.
bool isScreened(const Metric& metric);

/// A row depends only on the recipe, the query and the seed. Use one searcher for each thread.
class Searcher {
public:
  /// Throws InputError if the recipe fails its check.
  Searcher(Recipe recipe, Query query);

  /// A seed is held to a requirement on navigation only by the full bake; screening can only rule it out.
  Row trySeed(std::int32_t seed);

private:
  /// Each leaves the row as it was where it cannot tell.
  void screen(const Map& map, Row& row);
  void judge(Row& row) const;
  double marginOf(const Metric& metric, double estimate, double required) const;

  Recipe recipe_;
  Query query_;
  Metrics metrics_;
  Screening screening_;
};

} // namespace snapyard::search
