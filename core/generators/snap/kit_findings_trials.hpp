#pragma once

#include "core/map/generator.hpp"

#include <set>

namespace snapyard::snap {

/// Runs the generator on seed after seed, to see which pieces it places. It ends when it has seen all the pieces that
/// are awaited and a finished map, or when many runs have brought nothing new.
class TrialRuns {
public:
  /// The input has passed its check.
  TrialRuns(const GeneratorInput& input, std::set<std::uint32_t> awaited);

  /// False once they have ended.
  bool advance();

  int count() const { return count_; }
  bool placed(std::uint32_t kind) const { return placed_[kind]; }
  bool anyFinished() const { return anyFinished_; }
  /// How the first run that did not keep the recipe's promises ended.
  const std::string& failure() const { return failure_; }

private:
  void startRun();
  void noteMap(const Map& map);

  GeneratorInput input_;
  /// The kit with the awaited pieces drawn most often, so that a rare one is not taken for an impossible one.
  std::shared_ptr<const Kit> favouring_;
  std::set<std::uint32_t> awaited_;
  std::vector<bool> placed_;
  std::unique_ptr<Generation> run_;
  int count_ = 0;
  bool anyFinished_ = false;
  std::string failure_;
  /// Since the last run that brought something new.
  int idleRuns_ = 0;
  std::size_t idleEffort_ = 0;
};

} // namespace snapyard::snap
