#include "core/base/error.hpp"
#include "core/search/row_text.hpp"
#include "shell/cli/commands.hpp"
#include "shell/cli/files.hpp"

#include <algorithm>
#include <atomic>
#include <future>
#include <iostream>
#include <thread>

namespace snapyard::cli {
namespace {

/// About as many rows as a spreadsheet holds.
constexpr std::int64_t mostTableRows = 1'000'000;
/// Seeds go in batches, so that lines come out in order while the search is still running.
constexpr std::int64_t batchPerThread = 256;

/// Each searcher works on a thread of its own.
std::vector<search::Row> tryBatch(std::vector<search::Searcher>& searchers, std::int64_t first, std::int64_t count) {
  std::vector<search::Row> rows(static_cast<std::size_t>(count));
  std::atomic<std::size_t> next = 0;
  const auto work = [&](search::Searcher& searcher) {
    for (std::size_t index = next++; index < rows.size(); index = next++)
      rows[index] = searcher.trySeed(static_cast<std::int32_t>(first + static_cast<std::int64_t>(index)));
  };
  std::vector<std::future<void>> others;
  for (std::size_t thread = 1; thread < searchers.size(); ++thread)
    others.push_back(std::async(std::launch::async, work, std::ref(searchers[thread])));
  work(searchers.front());
  for (std::future<void>& other : others) other.get();
  return rows;
}

} // namespace

int runSearch(const InputOptions& input, const SearchOptions& options) {
  const search::SeedRange seeds = within("--seeds", [&] { return search::parseSeedRange(options.seeds); });
  const bool tabulating = !options.csv.empty();
  if (tabulating && seeds.count() > mostTableRows) throw InputError("--csv", "a table holds at most 1,000,000 seeds");
  checkDestination(options.csv);
  const Recipe recipe = loadInput(input);
  const search::Metrics metrics = search::metricsOf(*recipe.generator);
  search::Query query{.ofQualified = options.noNavigation ? search::Depth::Layout : search::Depth::Baked,
                      .ofAll = tabulating && !options.noNavigation ? search::Depth::Screened : search::Depth::Layout,
                      .screening = !options.noScreening};
  for (const std::string& text : options.requirements)
    query.requirements.push_back(within("--require", [&] { return search::parseRequirement(metrics, text); }));
  const unsigned threads = options.threads > 0 ? options.threads : std::max(1U, std::thread::hardware_concurrency());
  std::vector<search::Searcher> searchers(static_cast<std::size_t>(std::min<std::int64_t>(threads, seeds.count())),
                                          {recipe, query});

  const std::int64_t batchSize = batchPerThread * threads;
  std::string table = search::csvHeader(metrics);
  std::int64_t found = 0;
  for (std::int64_t first = seeds.first; first <= seeds.last; first += batchSize) {
    std::string lines;
    for (const search::Row& row : tryBatch(searchers, first, std::min(batchSize, seeds.last - first + 1))) {
      if (row.qualifies) lines += search::jsonLine(metrics, row);
      if (tabulating) table += search::csvLine(row);
      found += row.qualifies ? 1 : 0;
    }
    if (options.csv != "-") writeOutput("", lines);
  }
  if (tabulating) writeOutput(options.csv, table);
  std::cerr << "snapyard: " << found << " of " << counted(seeds.count(), "seed") << " qualified\n";
  return 0;
}

} // namespace snapyard::cli
