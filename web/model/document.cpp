#include "web/model/document.hpp"

#include "core/recipe/edits.hpp"
#include "web/model/own_work.hpp"

namespace snapyard::web {

void Document::edit(Recipe next, Gesture gesture) {
  const bool anotherKit = next.input.kit != recipe().input.kit;
  publish(history_.edit(std::move(next), gesture, anotherKit));
}

void Document::editKit(Recipe next, Gesture gesture) {
  publish(history_.edit(std::move(next), gesture, !isOwnWork(recipe())));
}

void Document::set(std::string_view path, std::string_view text, Gesture gesture) {
  Recipe next = recipe();
  setFromText(next, path, text);
  edit(std::move(next), gesture);
}

void Document::publish(History::Change change) {
  if (change != History::Change::None) onChange_(change);
}

} // namespace snapyard::web
