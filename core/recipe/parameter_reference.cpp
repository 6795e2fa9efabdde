#include "core/recipe/parameter_reference.hpp"

#include "core/map/generator.hpp"
#include "core/navigation/agent.hpp"
#include "core/recipe/generators.hpp"
#include "core/recipe/recipe.hpp"
#include "core/recipe/view_parameters.hpp"

namespace snapyard {
namespace {

std::string code(const std::string& text) { return text.empty() ? "" : "`" + text + "`"; }

std::string table(const std::string& block, const ParameterSet& parameters) {
  std::string text =
      "\n## " + code(block) + "\n\n| Name | Short | Default | Allowed | Meaning |\n|---|---|---|---|---|\n";
  for (const Parameter& parameter : parameters) {
    const bool unset = std::holds_alternative<std::monostate>(parameter.initial);
    std::string meaning = parameter.help;
    if (!parameter.usedWhen.name.empty())
      meaning += " Used when " + code(parameter.usedWhen.name) + " is " + join(parameter.usedWhen.values, " or ") + ".";
    const std::string initial = valueToText(parameter, parameter.initial);
    const Names cells{code(parameter.name), code(parameter.shortName),
                      unset                 ? "unset"
                      : initial.size() > 40 ? "an example"
                                            : code(initial),
                      allowedValues(parameter), meaning};
    text += "| " + join(cells, " | ") + " |\n";
  }
  return text;
}

} // namespace

std::string parameterReference() {
  std::string text = "# Parameters\n\nEach block of a recipe, as `snapyard parameters` prints it. "
                     "Links and `--set` take the name or the short name.\n";
  for (const Generator* generator : generators()) text += table(generator->name, generator->parameters);
  return text + table("navigation", navigation::parameters()) + table("view", viewParameters());
}

} // namespace snapyard
