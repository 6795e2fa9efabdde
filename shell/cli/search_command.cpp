#include "core/base/error.hpp"
#include "core/search/search.hpp"
#include "shell/cli/commands.hpp"
#include "shell/cli/files.hpp"

#include <atomic>
#include <future>
#include <iostream>
#include <thread>

namespace snapyard::cli {

int runSearch(const InputOptions& input, const SearchOptions& options) {
  const search::SeedRange seeds = within("--seeds", [&] { return search::parseSeedRange(options.seeds); });
  std::vector<search::Requirement> requirements;
  for (const std::string& text : options.requirements)
    requirements.push_back(within("--require", [&] { return search::parseRequirement(text); }));
  const Recipe recipe = loadInput(input);
  const unsigned threads = options.threads > 0 ? options.threads : std::max(1U, std::thread::hardware_concurrency());

  // Seeds go in batches, so that lines come out in order while the search is still running.
  const std::int64_t batchSize = 256 * std::int64_t{threads};
  std::int64_t found = 0;
  for (std::int64_t first = seeds.first; first <= seeds.last; first += batchSize) {
    std::vector<std::optional<std::string>> lines(
        static_cast<std::size_t>(std::min(batchSize, seeds.last - first + 1)));
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
      for (std::size_t index = next++; index < lines.size(); index = next++)
        lines[index] = search::trySeed(recipe, static_cast<std::int32_t>(first + static_cast<std::int64_t>(index)),
                                       requirements, !options.noNavigation);
    };
    std::vector<std::future<void>> helpers;
    for (unsigned thread = 1; thread < threads; ++thread) helpers.push_back(std::async(std::launch::async, work));
    work();
    for (std::future<void>& helper : helpers) helper.get();
    std::string text;
    for (const std::optional<std::string>& line : lines) {
      if (line) text += *line + '\n';
      found += line ? 1 : 0;
    }
    writeOutput("", text);
  }
  std::cerr << "snapyard: " << found << " of " << counted(std::int64_t{seeds.last} - seeds.first + 1, "seed")
            << " qualified\n";
  return 0;
}

} // namespace snapyard::cli
