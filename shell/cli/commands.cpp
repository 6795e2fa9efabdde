#include "shell/cli/commands.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/formats/map_json.hpp"
#include "core/formats/parameter_reference.hpp"
#include "core/recipe/link.hpp"
#include "core/recipe/presets.hpp"
#include "core/recipe/recipe_json.hpp"
#include "shell/cli/files.hpp"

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
  if (toFile && !lowerCase(options.output).ends_with(".json"))
    throw InputError(options.output, "the file's ending names its format. Allowed: .json");
  const Recipe recipe = loadInput(input);
  // The log takes standard output, so then the map is written only to a file.
  const bool writeMap = toFile || !options.explain;
  const Outcome outcome = Job(recipe, {writeMap && !options.noNavigation, options.explain}, milliseconds).finish();

  if (writeMap) writeOutput(options.output, mapToJsonText(outcome, options.timing));
  if (options.explain)
    writeOutput("", logText(*recipe.generator->narrate(recipe.input, outcome.map, outcome.trace), outcome.trace));
  const End& end = outcome.map.end;
  if (end.reason != EndReason::Complete) std::cerr << "snapyard: " << nameOf(end.reason) << ": " << end.message << '\n';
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
