#pragma once

#include "core/map/map.hpp"
#include "core/map/narrator.hpp"
#include "core/parameters/settings.hpp"

namespace snapyard {

/// The part of a recipe that decides the map.
struct GeneratorInput {
  std::int32_t seed = 0;
  std::shared_ptr<const Kit> kit;
  Settings settings;

  bool operator==(const GeneratorInput&) const = default;
};

/// A run in progress. It works in slices, so that a host can show progress and cancel.
class Generation {
public:
  virtual ~Generation() = default;
  /// Does a bounded amount of work. False once the run has ended.
  virtual bool advance() = 0;
  /// From 0 to 1, roughly.
  virtual double progress() const = 0;
  /// Call once, after the run has ended.
  virtual Map takeMap() = 0;
};

/// A number that one generator's maps have. The results show it, and a search can ask for it.
struct MapMetric {
  std::string name;
  std::string label;
  std::string help;
  double (*of)(const Map& map) = nullptr;
};

/// Answers questions about one recipe in the worker, and may keep what it has worked out. Only the generator and its
/// part of the page know what the bytes mean.
class Oracle {
public:
  virtual ~Oracle() = default;
  /// Should take no more than some tens of milliseconds.
  virtual std::string answer(std::string_view question) = 0;
};

/// What the rest of Snapyard knows of a generator.
struct Generator {
  /// The recipe's `generator`, and the name of its block.
  std::string name;
  std::string label;
  std::string help;
  /// Empty if its recipes have no kit.
  std::string initialKit;
  ParameterSet parameters;
  /// Throws InputError if the settings, each allowed alone, make no sense together or with the kit.
  void (*check)(const GeneratorInput& input) = nullptr;
  /// The input has passed `check`. The trace may be null; otherwise it must outlive the run.
  std::unique_ptr<Generation> (*start)(const GeneratorInput& input, Trace* trace) = nullptr;
  /// The map and the trace must outlive the narrator.
  std::unique_ptr<Narrator> (*narrate)(const GeneratorInput& input, const Map& map, const Trace& trace) = nullptr;
  /// Needed if its maps have details.
  std::shared_ptr<const MapDetails> (*readDetails)(std::string_view bytes) = nullptr;
  std::vector<MapMetric> metrics;
  /// May be null. The input has passed `check`.
  std::unique_ptr<Oracle> (*consult)(const GeneratorInput& input) = nullptr;

  bool takesKit() const { return !initialKit.empty(); }
};

} // namespace snapyard
