#include "shell/cli/commands.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/base/paths.hpp"
#include "core/export/export.hpp"
#include "core/inspection/inspection.hpp"
#include "core/recipe/generators.hpp"
#include "core/recipe/link.hpp"
#include "core/recipe/parameter_reference.hpp"
#include "core/recipe/presets.hpp"
#include "core/recipe/recipe_json.hpp"
#include "shell/cli/files.hpp"

#include <algorithm>
#include <chrono>
#include <iostream>
#include <set>

namespace snapyard::cli {
namespace {

/// An export needs no navmesh, so it gets one for the sake of its flaws only where that takes seconds at most.
constexpr std::size_t mostPiecesWalkedUnasked = 2000;
constexpr std::size_t mostWarnings = 20;

void warnOfFlaws(const std::vector<Flaw>& flaws) {
  // One of each kind is named, however many of another come before it.
  std::set<Flaw::Kind> kinds;
  std::size_t named = 0;
  for (const Flaw& flaw : flaws) {
    if (!kinds.insert(flaw.kind).second && named >= mostWarnings) continue;
    std::cerr << "snapyard: warning: flaw (" << nameOf(flaw.kind) << "): " << onOneLine(flaw.message) << '\n';
    ++named;
  }
  if (named < flaws.size())
    std::cerr << "snapyard: warning: the map's JSON lists "
              << counted(static_cast<std::int64_t>(flaws.size() - named), "more flaw") << '\n';
}

double milliseconds() {
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

ExportOptions exportOptionsOf(const GenerateOptions& options, const std::string& ending) {
  if (options.navmesh && (options.noNavigation || !contains({".glb", ".obj"}, ending)))
    throw InputError("--navmesh", "it needs -o with a .glb or .obj file, and does not go with --no-navigation");
  const bool forGodot = lowerCase(options.engine) == "godot";
  if (!forGodot && !options.engine.empty())
    throw InputError("--engine", unknownName("engine", options.engine, {"godot"}));
  if (ending != ".glb" && (forGodot || options.instancing))
    throw InputError(forGodot ? "--engine" : "--instancing", "it needs -o with a .glb file");
  if (forGodot && options.instancing) throw InputError("--instancing", "Godot cannot read GPU instancing");
  return {options.navmesh, options.timing, forGodot ? Engine::Godot : Engine::Any, options.instancing};
}

} // namespace

int runGenerate(const InputOptions& input, const GenerateOptions& options) {
  const bool toFile = !options.output.empty() && options.output != "-";
  const std::string fileName = toFile ? options.output : ".json";
  checkExportName(fileName);
  checkDestination(options.output);
  const ExportOptions format = exportOptionsOf(options, endingOf(fileName));
  const Recipe recipe = loadInput(input);
  // The log takes standard output, so then the map is written only to a file.
  const bool writeMap = toFile || !options.explain;
  const bool writeNavigation =
      writeMap && (options.navmesh || format.engine == Engine::Godot || endingOf(fileName) == ".json");
  Job job(recipe, {!options.noNavigation, options.explain}, milliseconds);
  while (job.stage() == Job::Stage::Generating) job.advance();
  const Outcome& outcome = job.outcome();
  const bool worthWalking = !options.noNavigation && inspection::hasWaysToWalk(outcome.map);
  const bool navigate = writeNavigation || (worthWalking && outcome.map.pieces.size() <= mostPiecesWalkedUnasked);
  while (navigate && job.stage() != Job::Stage::Done) job.advance();

  if (writeMap) {
    const std::vector<ExportedFile> files = exportMap(outcome, fileName, format);
    for (const std::string& warning : files.front().warnings) std::cerr << "snapyard: warning: " << warning << '\n';
    toFile ? writeFiles(files) : writeOutput("", files.front().bytes);
  }
  if (options.explain) writeOutput("", logText(*makeNarrator(recipe, outcome.map, outcome.trace), outcome.trace));
  const End& end = outcome.map.end;
  if (end.reason != EndReason::Complete)
    std::cerr << "snapyard: " << nameOf(end.reason) << ": " << onOneLine(end.message) << '\n';
  if (outcome.navigation && !outcome.navigation->skipped.empty())
    std::cerr << "snapyard: navigation was skipped. " << outcome.navigation->skipped << '\n';
  for (const std::string& warning : outcome.map.warnings)
    std::cerr << "snapyard: warning: " << onOneLine(warning) << '\n';
  warnOfFlaws(outcome.flaws);
  if (worthWalking && !navigate)
    std::cerr << "snapyard: a map this large is walked, to look for blocked ways, only for JSON or with --navmesh\n";
  return end.unsatisfied ? exitUnsatisfied : 0;
}

int runLink(const InputOptions& input, const std::string& base) {
  writeOutput("", toLink(loadInput(input), base) + '\n');
  return 0;
}

int runRecipe(const InputOptions& input, const std::string& output) {
  writeOutput(output, prettyJson(recipeToJson(loadInput(input))));
  return 0;
}

int runPresets() {
  std::size_t width = 0;
  for (const Preset& preset : presets()) width = std::max(width, preset.name.size());
  std::string text;
  for (const Preset& preset : presets())
    text += preset.name + std::string(width + 2 - preset.name.size(), ' ') + preset.description + '\n';
  writeOutput("", text);
  return 0;
}

int runParameters() {
  writeOutput("", parameterReference());
  return 0;
}

} // namespace snapyard::cli
