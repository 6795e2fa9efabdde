#include "shell/cli/input.hpp"

#include "core/base/error.hpp"
#include "core/import/recipe_files.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/map/generator.hpp"
#include "core/recipe/edits.hpp"
#include "core/recipe/generators.hpp"
#include "core/recipe/link.hpp"
#include "core/recipe/link_repair.hpp"
#include "core/recipe/presets.hpp"
#include "shell/cli/files.hpp"

#include <filesystem>
#include <iostream>

namespace snapyard::cli {
namespace {

bool isFile(const std::string& source) {
  std::error_code ignored;
  return source == "-" || (findPreset(source) == nullptr && std::filesystem::exists(source, ignored));
}

Recipe loadSource(const std::string& source) {
  if (isFile(source)) return readRecipeFile(source, readFile);
  if (const Preset* preset = findPreset(source)) return preset->recipe;
  for (const Generator* generator : generators()) {
    if (!generator->ownFormat || !contains(generator->ownFormat->builtInNames, lowerCase(source))) continue;
    Recipe recipe(*generator);
    setFromText(recipe, generator->ownFormat->parameter, source);
    return recipe;
  }
  if (auto kit = source.empty() ? nullptr : builtInKit(source)) {
    Recipe recipe = recipeWithKit(std::move(kit));
    setFromText(recipe, "rules", "backtracking");
    return recipe;
  }
  if (looksLikeLink(source)) return fromLink(source);
  if (source.find("://") != std::string::npos)
    throw InputError("This link cannot be opened: it is cut short before the \"#\" that its recipe follows");
  if (source.find_first_of("./\\") != std::string::npos) throw InputError(source, "there is no such file");
  throw InputError(unknownName("preset", source, presetNames()) + "; or a recipe file, or a link");
}

void warnOfIdleEdits(const Recipe& before, const Recipe& after) {
  if (before.generator != after.generator) return;
  for (std::size_t block = 0; block < after.blocks().size(); ++block) {
    const Settings& was = *before.blocks()[block].second;
    const Settings& now = *after.blocks()[block].second;
    for (const Parameter& parameter : now.parameters())
      if (!now.isUsed(parameter) && now.value(parameter.name) != was.value(parameter.name) &&
          now.value(parameter.name) != parameter.initial)
        std::cerr << "snapyard: " << parameter.name << " has no effect unless " << parameter.usedWhen.name << " is "
                  << join(parameter.usedWhen.values, " or ") << '\n';
  }
}

} // namespace

Recipe loadUncheckedInput(const InputOptions& options) {
  const Recipe source = loadSource(options.source);
  Recipe recipe = source;
  for (const std::string& edit : options.edits) {
    const std::size_t equals = edit.find('=');
    if (equals == std::string::npos) throw InputError("--set", "expected PATH=VALUE, but found " + inQuotes(edit));
    within("--set", [&] {
      setFromText(recipe, trim(edit.substr(0, equals)), edit.substr(equals + 1), kitLoaderFor("", readFile));
    });
  }
  if (options.seed) setFromText(recipe, "seed", *options.seed);
  warnOfIdleEdits(source, recipe);
  return recipe;
}

Recipe loadInput(const InputOptions& options) {
  Recipe recipe = loadUncheckedInput(options);
  within(isFile(options.source) ? options.source : "", [&] { check(recipe); });
  return recipe;
}

} // namespace snapyard::cli
