#pragma once

#include "core/map/map.hpp"
#include "core/parameters/settings.hpp"
#include "core/trace/narrator.hpp"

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

/// What the rest of Snapyard knows of a generator.
struct Generator {
  /// The recipe's `generator`, and the name of its block.
  std::string name;
  std::string label;
  std::string help;
  std::string initialKit;
  ParameterSet parameters;
  /// Throws InputError if the settings, each allowed alone, make no sense together or with the kit.
  void (*check)(const GeneratorInput& input) = nullptr;
  /// The input has passed `check`. The trace may be null; otherwise it must outlive the run.
  std::unique_ptr<Generation> (*start)(const GeneratorInput& input, Trace* trace) = nullptr;
  /// The map and the trace must outlive the narrator.
  std::unique_ptr<Narrator> (*narrate)(const GeneratorInput& input, const Map& map, const Trace& trace) = nullptr;
};

} // namespace snapyard
