#include "core/recipe/recipe.hpp"

#include "core/generators/graph/graph.hpp"
#include "core/generators/snap/snap.hpp"
#include "core/generators/tiles/tiles.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/navigation/agent.hpp"
#include "core/recipe/view_parameters.hpp"

namespace snapyard {

const std::vector<const Generator*>& generators() {
  static const std::vector<const Generator*> all{&snap::generator(), &graph::generator(), &tiles::generator()};
  return all;
}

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
  const std::unique_ptr<Generation> run = recipe.generator->start(recipe.input, trace);
  while (run->advance()) {
  }
  return run->takeMap();
}

} // namespace snapyard
