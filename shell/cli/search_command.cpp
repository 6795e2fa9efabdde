#include "core/base/error.hpp"
#include "core/search/row_text.hpp"
#include "shell/cli/commands.hpp"
#include "shell/cli/files.hpp"
#include "shell/cli/progress_line.hpp"

#include <algorithm>
#include <atomic>
#include <csignal>
#include <future>
#include <iostream>
#include <map>
#include <mutex>
#include <thread>

namespace snapyard::cli {
namespace {

/// About as many rows as a spreadsheet holds.
constexpr std::int64_t mostTableRows = 1'000'000;

#ifdef __EMSCRIPTEN__
constexpr unsigned mostThreads = 1;
#else
constexpr unsigned mostThreads = 1024;
#endif

/// The signal that asked the search to stop, or 0.
std::atomic<int> stopSignal = 0;

void askToStop(int signal) { stopSignal = signal; }

/// Takes rows from any thread in any order, and prints each as soon as those before it are in.
class RowPrinter {
public:
  RowPrinter(const search::Metrics& metrics, search::SeedRange seeds, std::string csv)
      : metrics_(metrics), seeds_(seeds), csv_(std::move(csv)), table_(search::csvHeader(metrics)), next_(seeds.first) {
    showProgress();
  }

  void add(search::Row row) {
    const std::scoped_lock lock(mutex_);
    waiting_.emplace(row.seed, std::move(row));
    for (; !waiting_.empty() && waiting_.begin()->first == next_; waiting_.erase(waiting_.begin()), ++next_)
      print(waiting_.begin()->second);
    showProgress();
  }

  /// A search that was stopped may have rows past a seed that it did not finish. They are kept too.
  void finish() {
    for (const auto& [seed, row] : waiting_) print(row);
    progress_.erase();
    if (!csv_.empty()) writeOutput(csv_, table_);
    std::cerr << "snapyard: " << found_ << " of " << counted(tried_, "seed") << " qualified";
    if (tried_ < seeds_.count()) std::cerr << "; stopped early. To go on, use --seeds " << next_ << ".." << seeds_.last;
    std::cerr << '\n';
  }

private:
  void print(const search::Row& row) {
    ++tried_;
    found_ += row.qualifies ? 1 : 0;
    if (!csv_.empty()) table_ += search::csvLine(row);
    if (!row.qualifies || csv_ == "-") return;
    progress_.erase();
    writeOutput("", search::jsonLine(metrics_, row));
  }

  void showProgress() {
    if (progress_.isDue())
      progress_.show("snapyard: tried " + std::to_string(tried_) + " of " + counted(seeds_.count(), "seed") + "; " +
                     std::to_string(found_) + " qualified");
  }

  const search::Metrics& metrics_;
  search::SeedRange seeds_;
  std::string csv_;
  std::string table_;
  std::mutex mutex_;
  std::map<std::int64_t, search::Row> waiting_;
  std::int64_t next_;
  std::int64_t tried_ = 0;
  std::int64_t found_ = 0;
  ProgressLine progress_;
};

void trySeeds(const Recipe& recipe, const search::Query& query, search::SeedRange seeds, std::int64_t threads,
              RowPrinter& printer) {
  std::atomic<std::int64_t> next = seeds.first;
  std::atomic<bool> failed = false;
  const std::function<bool()> stop = [&] { return stopSignal != 0 || failed; };
  const auto work = [&] {
    try {
      search::Searcher searcher(recipe, query);
      for (std::int64_t seed = next++; seed <= seeds.last && !stop(); seed = next++)
        if (auto row = searcher.trySeed(static_cast<std::int32_t>(seed), stop)) printer.add(std::move(*row));
    } catch (...) {
      failed = true;
      throw;
    }
  };
  std::vector<std::future<void>> others;
  for (std::int64_t thread = 1; thread < threads; ++thread) others.push_back(std::async(std::launch::async, work));
  work();
  for (std::future<void>& other : others) other.get();
}

} // namespace

int runSearch(const InputOptions& input, const SearchOptions& options) {
  const search::SeedRange seeds = within("--seeds", [&] { return search::parseSeedRange(options.seeds); });
  const bool tabulating = !options.csv.empty();
  if (tabulating && seeds.count() > mostTableRows) throw InputError("--csv", "a table holds at most 1,000,000 seeds");
  checkDestination(options.csv);
  const Recipe recipe = loadInput(input);
  const search::Metrics metrics = search::metricsOf(*recipe.generator);
  const search::Depth depth = options.noNavigation ? search::Depth::Inspected : search::Depth::Baked;
  search::Query query{
      .ofQualified = depth, .ofAll = tabulating ? depth : search::Depth::Layout, .screening = !options.noScreening};
  for (const std::string& text : options.requirements)
    query.requirements.push_back(within("--require", [&] { return search::parseRequirement(metrics, text); }));
  const unsigned threads = options.threads > 0 ? options.threads : std::max(1U, std::thread::hardware_concurrency());

  for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, askToStop);
  RowPrinter printer(metrics, seeds, options.csv);
  trySeeds(recipe, query, seeds, std::min<std::int64_t>({threads, mostThreads, seeds.count()}), printer);
  printer.finish();
  // A shell tells by the signal that the program was stopped, and then ends a loop that runs it.
  if (const int signal = stopSignal; signal != 0) {
    std::signal(signal, SIG_DFL);
    std::raise(signal);
  }
  return 0;
}

} // namespace snapyard::cli
