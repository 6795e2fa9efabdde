#pragma once

#include "core/base/error.hpp"
#include "core/generators/snap/model/options.hpp"
#include "web/base/notices.hpp"
#include "web/model/document.hpp"
#include "web/model/maps.hpp"
#include "web/ui/ui.hpp"

// The controls for the lists in a snap recipe.
namespace snapyard::web {

void drawPassesControl(Ui& ui, Notices& notices, Document& document, const Parameter& parameter);
/// For `bounds` and `keepOut`.
void drawBoxesControl(Ui& ui, Notices& notices, Document& document, const Maps& maps, const Parameter& parameter);

/// Edits one of those lists. A value that is not allowed gets a notice.
template <typename Item>
void setList(Notices& notices, Document& document, Immutable<std::vector<Item>> snap::Options::*member,
             const std::vector<Item>& list, Document::Gesture gesture = Document::noGesture) {
  Recipe next = document.recipe();
  try {
    next.input.settings.set(member, list);
  } catch (const InputError& error) {
    return notices.refuse(error.what());
  }
  document.edit(std::move(next), gesture);
}

} // namespace snapyard::web
