#include "web/model/own_work.hpp"

#include "core/base/encoding.hpp"
#include "core/base/json.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/map/generator.hpp"
#include "core/recipe/presets.hpp"
#include "core/recipe/view_parameters.hpp"

#include <algorithm>

namespace snapyard::web {
namespace {

/// Something that was drawn or written, such as a graph or a script, and not just set.
bool isContent(const Parameter& parameter) {
  constexpr double longestName = 1000;
  return parameter.type == ValueType::Data || (parameter.type == ValueType::Text && parameter.most > longestName);
}

bool sameValue(const Recipe& a, const Recipe& b, const Parameter& parameter) {
  return a.generator == b.generator && a.input.settings.value(parameter.name) == b.input.settings.value(parameter.name);
}

/// "5 pieces (…, Hall, Tower)". The last are the ones most lately added.
std::string piecesInWords(const Kit& kit) {
  constexpr std::size_t mostNamed = 3;
  constexpr std::size_t longestName = 24;
  const std::size_t count = kit.pieces.size();
  Names names(count > mostNamed ? 1 : 0, "…");
  for (std::size_t kind = count - std::min(count, mostNamed); kind < count; ++kind)
    names.emplace_back(cutUtf8(kit.pieces[kind].name, longestName));
  return counted(static_cast<std::int64_t>(count), "piece") + (count == 0 ? "" : " (" + join(names, ", ") + ")");
}

} // namespace

bool sameContent(const Recipe& a, const Recipe& b) {
  const ParameterSet& parameters = a.generator->parameters;
  return a.generator == b.generator && a.input.kit == b.input.kit &&
         std::all_of(parameters.begin(), parameters.end(),
                     [&](const Parameter& parameter) { return !isContent(parameter) || sameValue(a, b, parameter); });
}

bool isOwnWork(const Recipe& recipe) {
  if (!isBuiltIn(recipe.input.kit)) return true;
  const ParameterSet& parameters = recipe.generator->parameters;
  return std::any_of(parameters.begin(), parameters.end(), [&](const Parameter& parameter) {
    return isContent(parameter) && recipe.input.settings.value(parameter.name) != parameter.initial &&
           std::none_of(presets().begin(), presets().end(),
                        [&](const Preset& preset) { return sameValue(recipe, preset.recipe, parameter); });
  });
}

std::string nameOfWork(const Recipe& recipe) {
  if (const std::string& title = recipe.view.as<ViewOptions>().title; !title.empty()) return title;
  return isBuiltIn(recipe.input.kit) ? recipe.generator->label : recipe.input.kit->name;
}

std::string contentsOfWork(const Recipe& recipe) {
  Names parts{recipe.generator->label, "seed " + std::to_string(recipe.input.seed)};
  if (!isBuiltIn(recipe.input.kit)) parts.push_back(piecesInWords(*recipe.input.kit));
  // Data is a list, such as a graph's nodes, or an object of lists, such as a tile set. Their names are plurals.
  const auto addCount = [&](const std::string& name, const Json& list) {
    if (list.is_array() && !list.empty() && name.ends_with('s') && !list[0].is_number())
      parts.push_back(name + ": " + std::to_string(list.size()));
  };
  const Json settings = recipe.input.settings.toJson();
  for (const auto& [name, value] : settings.items()) {
    addCount(name, value);
    if (!value.is_object() || recipe.input.settings.find(name)->type != ValueType::Data) continue;
    for (const auto& [field, list] : value.items()) addCount(field, list);
  }
  return join(parts, ", ");
}

} // namespace snapyard::web
