#pragma once

#include "core/base/paths.hpp"
#include "core/map/finding.hpp"
#include "core/map/generator_input.hpp"
#include "core/map/map.hpp"
#include "core/map/metric.hpp"
#include "core/map/narrator.hpp"
#include "core/parameters/parameter.hpp"

namespace snapyard {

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

/// Answers the page's questions about one recipe in the worker, and may keep what it has worked out. Only the
/// generator and its part of the page know what the bytes mean.
class QueryHandler {
public:
  virtual ~QueryHandler() = default;
  /// Should take no more than some tens of milliseconds.
  virtual std::string answer(std::string_view question) = 0;
};

/// Reads a kit object, and the meshes that it names. Throws InputError.
using ReadKit = std::function<std::shared_ptr<const Kit>(const Field& kit)>;

/// A kind of file that is one generator's own, such as a tile set. It is the value of one parameter, and brings a kit.
/// Both readers set that parameter and the kit, or throw InputError and change nothing.
struct OwnFormat {
  /// "tile set".
  std::string name;
  std::string parameter;
  /// Tells a JSON file of this format from a recipe or a kit.
  bool (*recognizes)(const Field& root) = nullptr;
  /// Those that come with Snapyard, in lower case.
  Names builtInNames;
  /// From a built-in name, or from JSON in a recipe or a file.
  void (*read)(GeneratorInput& input, const Field& value, const ReadKit& readKit) = nullptr;
  /// Files with this ending, if there is one, are not JSON. They go to `readOther`.
  std::string otherEnding;
  void (*readOther)(GeneratorInput& input, const std::string& path, const ReadFile& readFile) = nullptr;
  /// The kit that the parameter's value brings. A recipe states its kit only if it has another.
  std::shared_ptr<const Kit> (*impliedKit)(const Settings& settings) = nullptr;
};

/// What the rest of Snapyard knows of a generator. Its runs, its check of a kit and its narration are listed beside
/// it in core/recipe/generators.cpp, so that a program links only those that it calls.
struct Generator {
  /// The recipe's `generator`, and the name of its block.
  std::string name;
  std::string label;
  std::string help;
  /// Empty if it can do without a kit, and then makes its own pieces.
  std::string initialKit;
  ParameterSet parameters;
  /// Throws InputError if the settings, each allowed alone, make no sense together or with the kit.
  void (*check)(const GeneratorInput& input) = nullptr;
  /// Needed if its maps have details.
  std::shared_ptr<const MapDetails> (*readDetails)(std::string_view bytes) = nullptr;
  std::vector<Metric> metrics;

  /// Its pieces join at their connectors, so it matters where those sit.
  bool joinsByConnectors = false;
  /// Fits the settings to a kit that was just chosen, imported or begun with no pieces. Like the next, it may be null.
  void (*startOnKit)(GeneratorInput& input) = nullptr;
  /// Fits the settings to an edit of the kit. If something had to go, it gives a sentence that says what.
  std::string (*followKitEdit)(GeneratorInput& input, const Kit& before) = nullptr;
  std::optional<OwnFormat> ownFormat;

  bool needsKit() const { return !initialKit.empty(); }
};

} // namespace snapyard
