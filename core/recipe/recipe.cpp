#include "core/recipe/recipe.hpp"

#include "core/kit/built_in_kits.hpp"
#include "core/map/generator.hpp"
#include "core/map/variants.hpp"
#include "core/navigation/agent.hpp"
#include "core/recipe/generators.hpp"
#include "core/recipe/view_parameters.hpp"

namespace snapyard {

Recipe::Recipe(const Generator& chosen)
    : generator(&chosen), input{0, builtInKit(chosen.initialKit), Settings(chosen.parameters)},
      navigation(navigation::parameters()), view(viewParameters()) {}

std::vector<std::pair<std::string, Settings*>> Recipe::blocks() {
  return {{generator->name, &input.settings}, {"navigation", &navigation}, {"view", &view}};
}

std::vector<std::pair<std::string, const Settings*>> Recipe::blocks() const {
  const auto all = const_cast<Recipe*>(this)->blocks();
  return {all.begin(), all.end()};
}

void check(const Recipe& recipe) { recipe.generator->check(recipe.input); }

Map generate(const Recipe& recipe, Trace* trace) {
  check(recipe);
  const std::unique_ptr<Generation> run = startRun(recipe, trace);
  while (run->advance()) {
  }
  return withShownParts(run->takeMap(), *recipe.generator);
}

std::shared_ptr<const Kit> impliedKit(const Recipe& recipe) {
  const std::optional<OwnFormat>& format = recipe.generator->ownFormat;
  return format ? format->impliedKit(recipe.input.settings) : recipe.generator->needsKit() ? nullptr : builtInKit("");
}

bool hasKit(const Recipe& recipe) { return recipe.input.kit != builtInKit(""); }

} // namespace snapyard
