#include "web/model/saver.hpp"

#include "core/base/error.hpp"
#include "core/recipe/link.hpp"
#include "web/model/own_work.hpp"
#include <utility>

namespace snapyard::web {

void Saver::changed(History::Change change) {
  if (unwritten_ != History::Change::NewStep) unwritten_ = change;
  unsaved_ = true;
  if (!isOwnWork(history_.recipe())) flush();
}

void Saver::flush() {
  if (std::exchange(unsaved_, false) && isOwnWork(history_.recipe()) && !look_.inMode("embed"))
    autosave_.save(history_.recipe(), history_.work());
  const History::Change change = std::exchange(unwritten_, History::Change::None);
  if (change != History::Change::None) writeAddress(change == History::Change::NewStep);
}

void Saver::writeAddress(bool newEntry) {
  try {
    host_.setFragment(toFragment(links_.linkedRecipe({})), newEntry);
  } catch (const InputError&) {
    host_.setFragment(std::string(workKey) + autosave_.save(history_.recipe(), history_.work()), false);
  }
}

void Saver::opened() {
  autosave_.opened(history_.recipe(), history_.work());
  unsaved_ = false;
}

} // namespace snapyard::web
