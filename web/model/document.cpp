#include "web/model/document.hpp"

#include "core/base/error.hpp"
#include "core/map/generator.hpp"
#include "core/recipe/edits.hpp"
#include "web/model/explanation.hpp"
#include "web/model/own_work.hpp"

namespace snapyard::web {
namespace {

std::optional<Explanation> whyNoMap(const Recipe& recipe) try {
  check(recipe);
  return std::nullopt;
} catch (const InputError& error) {
  return explain(recipe, error.what());
}

bool awaitsPieces(const Recipe& recipe) { return hasKit(recipe) && recipe.input.kit->pieces.empty(); }

} // namespace

bool Document::admits(const Recipe& next) {
  if (next.input == recipe().input || awaitsPieces(next)) return true;
  const std::optional<Explanation> reason = whyNoMap(next);
  // A recipe that was opened with faults may take several edits to mend.
  if (!reason || (!awaitsPieces(recipe()) && whyNoMap(recipe()))) return true;
  notices_.refuse("That would leave no map. " + reason->text, reason->subjects);
  return false;
}

bool Document::edit(Recipe next, Gesture gesture) {
  if (!admits(next)) return false;
  const bool anotherKit = next.input.kit != recipe().input.kit;
  publish(history_.edit(std::move(next), gesture, anotherKit));
  return true;
}

bool Document::editKit(Recipe next, Gesture gesture) {
  if (!admits(next)) return false;
  publish(history_.edit(std::move(next), gesture, !isOwnWork(recipe())));
  return true;
}

bool Document::set(std::string_view path, std::string_view text, Gesture gesture) {
  Recipe next = recipe();
  setFromText(next, path, text);
  return edit(std::move(next), gesture);
}

void Document::publish(History::Change change) {
  if (change != History::Change::None) onChange_(change);
}

} // namespace snapyard::web
