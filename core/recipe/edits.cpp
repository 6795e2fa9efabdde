#include "core/recipe/edits.hpp"

#include "core/base/error.hpp"
#include "core/base/hash.hpp"
#include "core/base/json.hpp"
#include "core/map/generator.hpp"
#include "core/recipe/recipe_fields.hpp"

namespace snapyard {
namespace {

struct Found {
  std::size_t block;
  const Parameter* parameter;
  std::string path;
};

Found findParameter(const Recipe& recipe, std::string_view path) {
  const bool bare = path.find('.') == std::string_view::npos;
  Names known{"seed", "kit"};
  const auto blocks = recipe.blocks();
  for (std::size_t block = 0; block < blocks.size(); ++block) {
    for (const Parameter& parameter : blocks[block].second->parameters()) {
      const std::string full = blocks[block].first + "." + parameter.name;
      known.push_back(bare ? parameter.name : full);
      if (known.back() == path || (!path.empty() && parameter.shortName == path)) return {block, &parameter, full};
    }
  }
  throw InputError(unknownName("setting", path, known));
}

bool holdsOwnFormat(const Recipe& recipe, const Found& found) {
  const std::optional<OwnFormat>& format = recipe.generator->ownFormat;
  return format && found.parameter == recipe.input.settings.find(format->parameter);
}

Json nameOrJson(std::string_view text, const std::string& path) {
  const bool isJson = text.starts_with('{') || text.starts_with('"');
  return isJson ? within(path, [&] { return parseJson(text); }) : Json(text);
}

std::string inWords(const Settings& settings, const Parameter& parameter) {
  if (!settings.isUsed(parameter)) return "not used";
  const Value& value = settings.value(parameter.name);
  if (const auto* flag = std::get_if<bool>(&value)) return *flag ? "on" : "off";
  if (const std::string text = valueToText(parameter, value); parameter.type == ValueType::Data && text.size() > 24) {
    Hasher hasher;
    hasher.add(text);
    return "version " + hasher.hex().substr(0, 4);
  }
  if (parameter.type == ValueType::NameList || parameter.type == ValueType::ChoiceRelation) {
    if (value == parameter.initial) return "default";
    if (const auto* names = std::get_if<Names>(&value)) return join(*names, ", ");
  }
  return valueToText(parameter, value);
}

} // namespace

const Parameter& seedParameter() {
  static const Parameter seed{.name = "seed",
                              .label = "Seed",
                              .help = "The same seed and settings give the same map, on any machine.",
                              .initial = 0.0,
                              .least = INT32_MIN,
                              .most = INT32_MAX};
  return seed;
}

void setFromText(Recipe& recipe, std::string_view path, std::string_view text, const KitLoader& loadKit) {
  if (path == "seed") {
    recipe.input.seed = static_cast<std::int32_t>(std::get<double>(valueFromText(seedParameter(), text, "seed")));
  } else if (path == "kit") {
    const bool removes = text.empty() && !recipe.generator->needsKit();
    recipe.input.kit = removes ? impliedKit(recipe) : readRecipeKit(Field(nameOrJson(text, "kit"), "kit"), loadKit);
  } else if (const Found found = findParameter(recipe, path); holdsOwnFormat(recipe, found)) {
    readOwnFormat(recipe, Field(nameOrJson(text, found.path), found.path), loadKit);
  } else {
    recipe.blocks()[found.block].second->set(found.parameter->name, valueFromText(*found.parameter, text, found.path));
  }
}

std::string fullPath(const Recipe& recipe, std::string_view path) {
  return path == "seed" || path == "kit" ? std::string(path) : findParameter(recipe, path).path;
}

std::string textAt(const Recipe& recipe, std::string_view path) {
  if (path == "seed") return std::to_string(recipe.input.seed);
  if (path == "kit") return recipe.input.kit->name;
  const Found found = findParameter(recipe, path);
  return valueToText(*found.parameter, recipe.blocks()[found.block].second->value(found.parameter->name));
}

void switchKit(Recipe& recipe, std::shared_ptr<const Kit> kit) {
  Settings& settings = recipe.input.settings;
  for (const Parameter& parameter : settings.parameters()) {
    if (parameter.type != ValueType::NameList || !parameter.choices.empty()) continue;
    settings.set(parameter.name, parameter.initial);
    // A switch that calls for such a list goes back too: the new kit may have nothing to fill it with.
    if (const Parameter* toggle = settings.find(parameter.usedWhen.name)) settings.set(toggle->name, toggle->initial);
  }
  recipe.input.kit = std::move(kit);
  if (recipe.generator->startOnKit != nullptr) recipe.generator->startOnKit(recipe.input);
}

std::string followKitEdit(Recipe& recipe, const Kit& before) {
  return recipe.generator->followKitEdit != nullptr ? recipe.generator->followKitEdit(recipe.input, before) : "";
}

std::vector<Difference> differences(const Recipe& first, const Recipe& second) {
  std::vector<Difference> found;
  const auto note = [&](const std::string& label, const std::string& a, const std::string& b) {
    if (a != b) found.push_back({label, a, b});
  };
  const auto noteAll = [&](const Settings& a, const Settings& b) {
    for (const Parameter& parameter : a.parameters())
      note(parameter.label, inWords(a, parameter), inWords(b, parameter));
  };
  note("Generator", first.generator->label, second.generator->label);
  note("Seed", textAt(first, "seed"), textAt(second, "seed"));
  const Kit& a = *first.input.kit;
  const Kit& b = *second.input.kit;
  note("Kit", a.name, b.name + (a.name == b.name && &a != &b && a != b ? " (edited)" : ""));
  if (first.generator == second.generator) noteAll(first.input.settings, second.input.settings);
  noteAll(first.navigation, second.navigation);
  return found;
}

} // namespace snapyard
