#pragma once

#include "core/map/trace.hpp"
#include "core/navigation/report.hpp"
#include "core/recipe/recipe.hpp"

#include <functional>

namespace snapyard {

struct BakeCache;
class Generation;
namespace inspection {
class Inspection;
}
namespace navigation {
class Survey;
}

struct JobOptions {
  bool navigate = true;
  bool trace = false;
  bool heatMap = false;
  /// Without it, no flaws are listed.
  bool inspect = true;
};

/// Milliseconds of work, not counting the time between slices.
struct Timing {
  double generateMs = 0;
  double navigationMs = 0;
  double inspectionMs = 0;
};

/// All that a recipe yields.
struct Outcome {
  Map map;
  Trace trace;
  /// Null until it is ready, and if it was not asked for.
  std::shared_ptr<const navigation::Report> navigation;
  Timing timing;
  /// Whose metrics the map has. May be null.
  const Generator* generator = nullptr;
  /// Those that need no navmesh come with the map, and the whole list with its navigation.
  std::vector<Flaw> flaws;
};

/// Milliseconds from any origin. The core has no clock of its own, and no result depends on this one.
using Clock = std::function<double()>;

/// Takes a recipe through generation and navigation, in short slices. Each stage ends by inspecting what it made.
class Job {
public:
  enum class Stage : std::uint8_t { Generating, Navigating, Done };

  /// Throws InputError if the recipe fails its check. The cache may be null; otherwise it must outlive the job.
  Job(Recipe recipe, JobOptions options, Clock clock = {}, BakeCache* cache = nullptr);
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;
  ~Job();

  void advance();
  const Recipe& recipe() const { return recipe_; }
  Stage stage() const { return stage_; }
  /// Within the stage, from 0 to 1.
  double progress() const;
  /// The map and trace are there once generating is over.
  const Outcome& outcome() const { return outcome_; }

  /// Runs what remains.
  Outcome finish();

private:
  void generate();
  void navigate();
  void inspect();
  void endStage();
  double now() const { return clock_ ? clock_() : 0; }

  Recipe recipe_;
  JobOptions options_;
  Clock clock_;
  BakeCache* cache_;
  Stage stage_ = Stage::Generating;
  Outcome outcome_;
  std::unique_ptr<Generation> generation_;
  std::unique_ptr<navigation::Survey> survey_;
  std::unique_ptr<inspection::Inspection> inspection_;
};

} // namespace snapyard
