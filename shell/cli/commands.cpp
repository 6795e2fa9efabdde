#include "shell/cli/commands.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/base/paths.hpp"
#include "core/export/export.hpp"
#include "core/recipe/link.hpp"
#include "core/recipe/parameter_reference.hpp"
#include "core/recipe/presets.hpp"
#include "core/recipe/recipe_json.hpp"
#include "shell/cli/files.hpp"

#include <algorithm>
#include <chrono>
#include <iostream>

namespace snapyard::cli {
namespace {

double milliseconds() {
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

} // namespace

int runGenerate(const InputOptions& input, const GenerateOptions& options) {
  const bool toFile = !options.output.empty() && options.output != "-";
  const std::string fileName = toFile ? options.output : ".json";
  checkExportName(fileName);
  checkDestination(options.output);
  if (options.navmesh && (options.noNavigation || !contains({".glb", ".obj"}, endingOf(fileName))))
    throw InputError("--navmesh", "it needs -o with a .glb or .obj file, and does not go with --no-navigation");
  const Recipe recipe = loadInput(input);
  // The log takes standard output, so then the map is written only to a file.
  const bool writeMap = toFile || !options.explain;
  const bool navigate = writeMap && !options.noNavigation && (options.navmesh || endingOf(fileName) == ".json");
  const Outcome outcome = Job(recipe, {navigate, options.explain}, milliseconds).finish();

  const auto files =
      writeMap ? exportMap(outcome, fileName, {options.navmesh, options.timing}) : std::vector<ExportedFile>();
  // The main file comes last, so that it never names one that is not there.
  std::for_each(files.rbegin(), files.rend(),
                [&](const ExportedFile& file) { writeOutput(toFile ? file.name : "", file.bytes); });
  if (options.explain) writeOutput("", logText(*makeNarrator(recipe, outcome.map, outcome.trace), outcome.trace));
  const End& end = outcome.map.end;
  if (end.reason != EndReason::Complete)
    std::cerr << "snapyard: " << nameOf(end.reason) << ": " << onOneLine(end.message) << '\n';
  if (outcome.navigation && !outcome.navigation->skipped.empty())
    std::cerr << "snapyard: navigation was skipped. " << outcome.navigation->skipped << '\n';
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
