#include "core/recipe/recipe_json.hpp"

#include "core/base/json.hpp"
#include "core/kit/built_in_kits.hpp"
#include "core/kit/kit_json.hpp"
#include "core/map/generator.hpp"
#include "core/recipe/generators.hpp"
#include "core/recipe/recipe_fields.hpp"

namespace snapyard {

void checkFormatVersion(const Field& field) {
  if (field.json().is_number() && field.json() > formatVersion)
    field.fail("format version " + compactJson(field.json()) + " needs a newer Snapyard; this one reads version " +
               std::to_string(formatVersion));
  field.integer(1, formatVersion);
}

const Generator& readGenerator(const Field& field) {
  Names names;
  for (const Generator* generator : generators()) names.push_back(generator->name);
  return *generators()[field.choice(names)];
}

std::shared_ptr<const Kit> readRecipeKit(const Field& field, const KitLoader& loadKit) {
  if (field.isText()) {
    const std::string name = field.text(4096);
    if (auto kit = name.empty() ? nullptr : builtInKit(name)) return kit;
    if (!loadKit.kit) field.fail(unknownName("built-in kit", name, builtInKitNames()));
  } else if (!field.isObject()) {
    field.failExpecting("a built-in kit's name, a kit object or a path");
  }
  return loadKit.kit ? loadKit.kit(field) : std::make_shared<const Kit>(readKit(field));
}

void readOwnFormat(Recipe& recipe, const Field& value, const KitLoader& loadKit) {
  const OwnFormat& format = recipe.generator->ownFormat.value();
  if (!value.isText() || value.text(4096).find_first_of("./\\") == std::string::npos)
    return format.read(recipe.input, value, [&](const Field& kit) { return readRecipeKit(kit, loadKit); });
  if (!loadKit.ownFile)
    value.fail("no file can be read here. `snapyard recipe` writes a recipe that holds its " + format.parameter);
  loadKit.ownFile(recipe, value);
}

const Generator* ownerOfFormat(const Field& root) {
  for (const Generator* generator : generators())
    if (generator->ownFormat && root.isObject() && generator->ownFormat->recognizes(root)) return generator;
  return nullptr;
}

Recipe readRecipe(const Json& json, const KitLoader& loadKit) {
  const Field root(json, "");
  if (!root.isObject()) root.failExpecting("a recipe, which is a JSON object");
  if (const Generator* owner = ownerOfFormat(root))
    root.fail("this is a " + owner->ownFormat->name + R"(, not a recipe. Name it in one: {"generator": )" +
              inQuotes(owner->name) + ", " + inQuotes(owner->name) + ": {" + inQuotes(owner->ownFormat->parameter) +
              R"(: "FILE"}})");
  if (root.find("pieces"))
    root.fail(root.find("joins") ? "this is a map, not a recipe"
                                 : R"(this is a kit, not a recipe. Name it in one: {"snapyard": 1, "kit": "FILE"})");
  if (const auto version = root.find("snapyard")) checkFormatVersion(*version);
  const auto generator = root.find("generator");
  Recipe recipe(generator ? readGenerator(*generator) : *generators().front());
  for (const Generator* other : generators())
    if (other != recipe.generator && root.find(other->name))
      root.fail("the " + inQuotes(other->name) + R"( block needs "generator": )" + inQuotes(other->name));

  Names known{"snapyard", "generator", "seed", "kit"};
  for (const auto& [name, settings] : recipe.blocks()) known.push_back(name);
  root.allowFields(known);
  if (const auto seed = root.find("seed")) recipe.input.seed = seed->integer(INT32_MIN, INT32_MAX);
  for (const auto& [name, settings] : recipe.blocks()) {
    const auto block = root.find(name);
    if (!block) continue;
    const std::optional<OwnFormat>& format = recipe.generator->ownFormat;
    const bool mayHoldOwn = format && settings == &recipe.input.settings && block->isObject();
    if (const auto own = mayHoldOwn ? block->find(format->parameter) : std::nullopt) {
      Json rest = block->json();
      rest.erase(format->parameter);
      settings->read(Field(rest, name));
      readOwnFormat(recipe, *own, loadKit);
    } else {
      settings->read(*block);
    }
  }
  if (const auto kit = root.find("kit")) recipe.input.kit = readRecipeKit(*kit, loadKit);
  return recipe;
}

Recipe parseRecipe(std::string_view bytes, const KitLoader& loadKit) { return readRecipe(parseJson(bytes), loadKit); }

Recipe parseRecipe(std::string_view bytes, AssetStore& store) {
  return parseRecipe(
      bytes, KitLoader{[&](const Field& kit) { return std::make_shared<const Kit>(readKit(kit, {}, &store)); }});
}

Json recipeToJson(const Recipe& recipe) { return recipeToJson(recipe, Assets::Held); }

Json recipeToJson(const Recipe& recipe, Assets assets) {
  Json json;
  json["snapyard"] = formatVersion;
  json["generator"] = recipe.generator->name;
  json["seed"] = recipe.input.seed;
  if (recipe.input.kit != impliedKit(recipe))
    json["kit"] = isBuiltIn(recipe.input.kit) ? Json(recipe.input.kit->name) : kitToJson(*recipe.input.kit, assets);
  for (const auto& [name, settings] : recipe.blocks())
    if (Json block = settings->toJson(); !block.empty()) json[name] = std::move(block);
  return json;
}

} // namespace snapyard
