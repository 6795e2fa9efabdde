// A recipe's schema is made from the parameters' descriptions. Kits and maps have none, so theirs are in
// assets/schemas.
#include "shell/cli/schema.hpp"

#include "core/base/assets.hpp"
#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/recipe/edits.hpp"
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

Json recipeSchema() {
  Json kit = storedSchema("kit");
  Json schema{
      {"$schema", kit["$schema"]}, {"title", "Snapyard recipe"}, {"type", "object"}, {"additionalProperties", false}};
  schema["definitions"] = kit["definitions"];
  kit.erase("definitions");
  kit.erase("$schema");
  Json fields{{"$schema", {{"type", "string"}}},
              {"snapyard", {{"const", formatVersion}}},
              {"generator", Json::object()},
              {"seed", schemaOf(seedParameter())},
              {"kit", {{"anyOf", {{{"type", "string"}}, kit}}}}};
  for (const Generator* generator : generators()) {
    fields["generator"]["enum"].push_back(generator->name);
    const Recipe recipe(*generator);
    for (const auto& [name, settings] : recipe.blocks()) {
      Json block{{"type", "object"}, {"additionalProperties", false}};
      for (const Parameter& parameter : settings->parameters())
        block["properties"][parameter.name] = schemaOf(parameter);
      fields[name] = std::move(block);
    }
  }
  schema["properties"] = std::move(fields);
  return schema;
}

} // namespace

int runSchema(const std::string& format) {
  const Names formats{"recipe", "kit", "map"};
  if (!contains(formats, format)) throw InputError(unknownName("format", format, formats));
  writeOutput("", prettyJson(format == "recipe" ? recipeSchema() : storedSchema(format)));
  return 0;
}

} // namespace cli
} // namespace snapyard
