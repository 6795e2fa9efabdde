#pragma once

#include "core/search/search.hpp"
#include "core/worker/messages.hpp"
#include "web/base/host.hpp"

namespace snapyard::web {

/// A search on a worker for each core, and the rows that have come in. It draws nothing.
class SeedSearch {
public:
  static constexpr std::uint32_t channel = 40;
  static constexpr int mostSeeds = 100'000;

  explicit SeedSearch(Host& host) : host_(host) {}

  void start(const Recipe& recipe, const search::Query& query, search::SeedRange seeds);
  /// Keeps the rows so far.
  void cancel();
  void fail(const std::string& message);
  void receive(const Reply& reply);
  /// Forgets the search if it is not about this recipe, whatever its seed, its view and the `ignored` settings.
  void follow(const Recipe& recipe, const Names& ignored);

  bool running() const { return workers_ > 0; }
  /// Nothing before the first search.
  const std::optional<Recipe>& recipe() const { return recipe_; }
  const search::Query& query() const { return query_; }
  search::SeedRange seeds() const { return seeds_; }
  /// In the order of their arrival.
  const std::vector<search::Row>& rows() const { return rows_; }
  /// Changes whenever the rows do.
  std::uint32_t version() const { return version_; }
  std::size_t found() const { return found_; }
  const std::string& error() const { return error_; }
  /// "12 of 500 seeds qualify".
  std::string summary() const;

  /// The best seeds that qualify and have the metric; of equals, the lowest seed.
  std::vector<search::Row> best(std::size_t metric, bool highest, std::size_t count) const;
  /// Every row, in seed order.
  std::string csv() const;

private:
  void clear();

  Host& host_;
  std::optional<Recipe> recipe_;
  search::Query query_;
  search::SeedRange seeds_;
  std::vector<search::Row> rows_;
  std::size_t found_ = 0;
  std::string error_;
  std::uint32_t id_ = 0;
  std::uint32_t version_ = 0;
  int workers_ = 0;
};

} // namespace snapyard::web
