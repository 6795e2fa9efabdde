#include "web/model/explanation.hpp"

#include "core/base/json.hpp"
#include "core/parameters/parameter.hpp"

#include <algorithm>
#include <charconv>

namespace snapyard::web {
namespace {

constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
constexpr std::string_view capitals = letters.substr(26);

/// A part of a path: "edges", or "edges[9]".
struct PathStep {
  std::string field;
  std::optional<std::size_t> index;
};

/// Empty if the text is no path.
std::vector<PathStep> stepsOf(std::string_view path) {
  std::vector<PathStep> steps;
  for (const std::string& part : split(path, '.')) {
    const std::size_t end = std::min(part.find_first_not_of(letters), part.size());
    if (end == 0 || (end < part.size() && (part[end] != '[' || part.back() != ']'))) return {};
    PathStep& step = steps.emplace_back(PathStep{part.substr(0, end)});
    if (end < part.size()) std::from_chars(&part[end + 1], &part.back(), step.index.emplace());
  }
  return steps;
}

/// "level height" for "levelHeight", and "connector 2" for "connectors[1]".
std::string inPlainWords(const PathStep& step) {
  std::string words;
  for (const char letter : step.field)
    words.append(capitals.find(letter) != std::string::npos ? " " : "").push_back(letter);
  if (!step.index) return lowerCase(words);
  if (words.ends_with('s')) words.pop_back();
  return lowerCase(words) + " " + std::to_string(*step.index + 1);
}

/// What an item of a list is called, or the names of the things that it joins.
Names namesOfItem(const Json& item) {
  if (item.is_string()) return {item.get<std::string>()};
  if (item.is_object())
    for (const char* field : {"name", "id", "piece", "tile", "between"})
      if (item.contains(field)) return namesOfItem(item[field]);
  Names names;
  if (item.is_array())
    for (const Json& each : item)
      if (each.is_string()) names.push_back(each.get<std::string>());
  return names;
}

std::pair<const Settings*, const Parameter*> findSetting(const Recipe& recipe, std::string_view name) {
  for (const auto& [block, settings] : recipe.blocks())
    if (const Parameter* parameter = settings->find(name)) return {settings, parameter};
  return {};
}

/// The steps begin with the parameter's own.
Explanation explainSetting(const Settings& settings, const Parameter& parameter, const std::vector<PathStep>& steps) {
  Explanation place{parameter.label, {parameter.label}};
  Json value = valueToJson(parameter, settings.value(parameter.name));
  for (const PathStep& step : steps) {
    const bool first = &step == &steps.front();
    if (!first) value = value.is_object() && value.contains(step.field) ? Json(value[step.field]) : Json();
    if (step.index) value = value.is_array() && *step.index < value.size() ? Json(value[*step.index]) : Json();
    Names names = step.index ? namesOfItem(value) : Names();
    place.subjects.insert(place.subjects.end(), names.begin(), names.end());
    for (std::string& name : names) name = inQuotes(name);
    if (!names.empty()) {
      place.text += ", " + join(names, " to ");
    } else if (!first) {
      place.text += ", " + inPlainWords(step);
    } else if (step.index) {
      place.text += ", number " + std::to_string(*step.index + 1);
    }
  }
  return place;
}

/// Nothing if the path is not one in the recipe or its kit. An empty text if it names no more than the whole.
std::optional<Explanation> explainPath(const Recipe& recipe, std::vector<PathStep> steps) {
  if (steps.empty()) return std::nullopt;
  const auto blocks = recipe.blocks();
  if (steps[0].field == "kit" ||
      std::any_of(blocks.begin(), blocks.end(), [&](const auto& block) { return block.first == steps[0].field; }))
    steps.erase(steps.begin());
  if (steps.empty()) return Explanation();
  const std::vector<Piece>& pieces = recipe.input.kit->pieces;
  if (steps[0].field == "pieces" && steps[0].index.value_or(SIZE_MAX) < pieces.size()) {
    const std::string& name = pieces[*steps[0].index].name;
    Explanation place{inQuotes(name), {name}};
    for (std::size_t at = 1; at < steps.size(); ++at) {
      place.text += ", " + inPlainWords(steps[at]);
      place.subjects.push_back(capitalised(inPlainWords(steps[at])));
    }
    return place;
  }
  const auto [settings, parameter] = findSetting(recipe, steps[0].field);
  return parameter != nullptr ? std::optional(explainSetting(*settings, *parameter, steps)) : std::nullopt;
}

/// Only a name with a capital inside is sure to be no plain word. What is in quotes is the user's own text.
void appendWithLabels(const Recipe& recipe, std::string_view text, Explanation& explanation) {
  bool quoted = false;
  while (!text.empty()) {
    const std::string_view word = text.substr(0, std::max<std::size_t>(text.find_first_not_of(letters), 1));
    quoted = quoted != (word == "\"");
    const Parameter* parameter =
        !quoted && word.find_first_of(capitals, 1) != std::string::npos ? findSetting(recipe, word).second : nullptr;
    explanation.text += parameter != nullptr ? inQuotes(parameter->label) : std::string(word);
    if (parameter != nullptr) explanation.subjects.push_back(parameter->label);
    text.remove_prefix(word.size());
  }
}

} // namespace

Explanation explain(const Recipe& recipe, std::string_view message) {
  const std::size_t colon = message.find(": ");
  const auto place = colon == std::string::npos ? std::nullopt : explainPath(recipe, stepsOf(message.substr(0, colon)));
  Explanation explanation = place.value_or(Explanation());
  if (place) message.remove_prefix(place->text.empty() ? colon + 2 : colon);
  appendWithLabels(recipe, message, explanation);
  if (place) explanation.text = capitalised(explanation.text);
  return explanation;
}

} // namespace snapyard::web
