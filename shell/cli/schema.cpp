// A recipe's schema is made from the parameters' descriptions. Kits, tile sets, maps and the insides of data
// parameters have none, so theirs are in assets/schemas.
#include "shell/cli/schema.hpp"

#include "core/base/assets.hpp"
#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/map/generator.hpp"
#include "core/recipe/edits.hpp"
#include "core/recipe/generators.hpp"
#include "shell/cli/files.hpp"

namespace snapyard {

std::span<const Asset> schemaAssets();

namespace cli {
namespace {

Json storedSchema(const std::string& format) { return parseJson(findAsset(schemaAssets(), format + ".json")); }

Json numberSchema(const Parameter& parameter) {
  return {{"type", parameter.type == ValueType::Integer ? "integer" : "number"},
          {"minimum", jsonNumber(parameter.least)},
          {"maximum", jsonNumber(parameter.most)}};
}

Json listOf(const Json& item) { return {{"type", "array"}, {"items", item}}; }

Json valueSchema(const Parameter& parameter) {
  Json name = parameter.choices.empty() ? Json{{"type", "string"}} : Json{{"enum", parameter.choiceNames()}};
  switch (parameter.type) {
  case ValueType::Flag: return {{"type", "boolean"}};
  case ValueType::Integer:
  case ValueType::Number: return numberSchema(parameter);
  case ValueType::Choice: return name;
  case ValueType::Text: return {{"type", "string"}, {"maxLength", jsonNumber(parameter.most)}};
  case ValueType::NameList: return listOf(name);
  case ValueType::NumberList:
    return {{"type", "array"},
            {"items", numberSchema(parameter)},
            {"minItems", parameter.count},
            {"maxItems", parameter.count}};
  case ValueType::ChoiceRelation: {
    const Json rows{{"type", "object"}, {"propertyNames", name}, {"additionalProperties", listOf(name)}};
    return {{"anyOf", {rows, listOf(listOf({{"enum", {true, false, 0, 1}}}))}}};
  }
  case ValueType::Data: break;
  }
  return {{"$comment", parameter.form}};
}

Json schemaOf(const Parameter& parameter) {
  Json schema{{"title", parameter.label}, {"description", parameter.help}};
  const bool mayBeUnset = std::holds_alternative<std::monostate>(parameter.initial);
  schema.update(mayBeUnset ? Json{{"anyOf", {valueSchema(parameter), {{"type", "null"}}}}} : valueSchema(parameter));
  if (parameter.type != ValueType::Data) schema["default"] = valueToJson(parameter, parameter.initial);
  return schema;
}

/// `data` has the schemas of data parameters, by their paths.
Json blockSchema(const std::string& name, const ParameterSet& parameters, const Json& data) {
  Json block{{"type", "object"}, {"additionalProperties", false}};
  for (const Parameter& parameter : parameters) {
    Json& schema = block["properties"][parameter.name] = schemaOf(parameter);
    schema.update(data.value(name + "." + parameter.name, Json::object()));
    if (parameter.itemParameters != nullptr)
      schema.update(listOf(blockSchema(name + "." + parameter.name, parameter.itemParameters(), data)));
  }
  return block;
}

/// A set may hold pieces, as a kit does.
Json setSchema() {
  Json set = storedSchema("set");
  set["definitions"].update(storedSchema("kit")["definitions"]);
  return set;
}

Json recipeSchema() {
  Json data = storedSchema("data");
  Json definitions = data["definitions"];
  for (auto [name, whole] : {std::pair{"kit", storedSchema("kit")}, {"set", setSchema()}}) {
    definitions.update(whole["definitions"]);
    whole.erase("definitions");
    whole.erase("$schema");
    definitions[name] = std::move(whole);
  }

  Json fields{{"$schema", {{"type", "string"}}},
              {"snapyard", {{"const", formatVersion}}},
              {"generator", Json::object()},
              {"seed", schemaOf(seedParameter())},
              {"kit", {{"anyOf", {{{"type", "string"}}, {{"$ref", "#/definitions/kit"}}}}}}};
  for (const Generator* generator : generators()) {
    fields["generator"]["enum"].push_back(generator->name);
    const Recipe recipe(*generator);
    for (const auto& [name, settings] : recipe.blocks())
      fields[name] = blockSchema(name, settings->parameters(), data["parameters"]);
  }
  return {{"$schema", storedSchema("kit")["$schema"]},
          {"title", "Snapyard recipe"},
          {"type", "object"},
          {"additionalProperties", false},
          {"properties", fields},
          {"definitions", definitions}};
}

} // namespace

int runSchema(const std::string& format) {
  const Names formats{"recipe", "kit", "set", "map"};
  if (!contains(formats, format)) throw InputError(unknownName("format", format, formats));
  writeOutput("", prettyJson(format == "recipe" ? recipeSchema()
                             : format == "set"  ? setSchema()
                                                : storedSchema(format)));
  return 0;
}

} // namespace cli
} // namespace snapyard
