#pragma once

#include "shell/cli/input.hpp"

// Each command returns its exit status, or throws InputError.
namespace snapyard::cli {

inline constexpr int exitUnsatisfied = 1;
inline constexpr int exitBadInput = 2;

struct GenerateOptions {
  bool noNavigation = false;
  bool timing = false;
  bool explain = false;
  bool navmesh = false;
  bool instancing = false;
  std::string engine;
  std::string output;
};

struct SearchOptions {
  std::string seeds;
  Names requirements;
  bool noNavigation = false;
  bool noScreening = false;
  std::string csv;
  /// 0 is one for each core.
  unsigned threads = 0;
};

struct ImportCommand {
  Names files;
  double scale = 1;
  std::string up = "y";
  Names hidden;
  bool split = false;
  /// The pieces that stand for these.
  std::string lock;
  std::string key;
  std::string output;
};

struct LearnCommand {
  Names files;
  std::string example;
  /// Each of these three is guessed unless it is given.
  std::string as;
  std::optional<double> scale;
  std::string up;
  std::string output;
  bool split = false;
};

int runGenerate(const InputOptions& input, const GenerateOptions& options);
int runLink(const InputOptions& input, const std::string& base);
int runRecipe(const InputOptions& input, const std::string& output);
int runSearch(const InputOptions& input, const SearchOptions& options);
int runImport(const ImportCommand& command);
int runLearn(const LearnCommand& command);
int runCheck(const InputOptions& input);
int runPresets();
int runParameters();

} // namespace snapyard::cli
