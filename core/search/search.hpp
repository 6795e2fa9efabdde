#pragma once

#include "core/recipe/recipe.hpp"
#include "core/search/query.hpp"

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
  /// One for each metric. Empty where the map lacks it, or it was not measured.
  std::vector<std::optional<double>> values;

  bool operator==(const Row&) const = default;
};

/// A row depends only on the recipe, the query and the seed. Use one searcher for each thread.
class Searcher {
public:
  /// Throws InputError if the recipe fails its check.
  Searcher(Recipe recipe, Query query);

  /// Each step is taken only if the seed can still qualify, or the query wants it for all. Nothing is estimated.
  Row trySeed(std::int32_t seed);
  /// The same, but it gives up as soon as `stop` says so.
  std::optional<Row> trySeed(std::int32_t seed, const std::function<bool()>& stop);

private:
  /// Fills in all that is known at the depth, and judges the row by it.
  void measure(const MeasuredMap& measured, Depth depth, Row& row) const;
  bool rulesOut(const Requirement& requirement, const Row& row) const;

  Recipe recipe_;
  Query query_;
  Metrics metrics_;
};

} // namespace snapyard::search
