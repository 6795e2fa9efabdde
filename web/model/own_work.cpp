#include "web/model/own_work.hpp"

#include "core/kit/built_in_kits.hpp"
#include "core/recipe/presets.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

bool sameValue(const Recipe& a, const Recipe& b, const Parameter& parameter) {
  return a.generator == b.generator && a.input.settings.value(parameter.name) == b.input.settings.value(parameter.name);
}

} // namespace

bool sameContent(const Recipe& a, const Recipe& b) {
  const ParameterSet& parameters = a.generator->parameters;
  return a.generator == b.generator && a.input.kit == b.input.kit &&
         std::all_of(parameters.begin(), parameters.end(), [&](const Parameter& parameter) {
           return parameter.type != ValueType::Data || sameValue(a, b, parameter);
         });
}

bool isOwnWork(const Recipe& recipe) {
  if (!isBuiltIn(recipe.input.kit)) return true;
  const ParameterSet& parameters = recipe.generator->parameters;
  return std::any_of(parameters.begin(), parameters.end(), [&](const Parameter& parameter) {
    return parameter.type == ValueType::Data && recipe.input.settings.value(parameter.name) != parameter.initial &&
           std::none_of(presets().begin(), presets().end(),
                        [&](const Preset& preset) { return sameValue(recipe, preset.recipe, parameter); });
  });
}

std::string nameOfWork(const Recipe& recipe) {
  if (!recipe.view.text("title").empty()) return recipe.view.text("title");
  return isBuiltIn(recipe.input.kit) ? recipe.generator->label : recipe.input.kit->name;
}

} // namespace snapyard::web
