#pragma once

#include "core/generators/snap/level_data.hpp"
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
void setList(Notices& notices, Document& document, std::string_view name, const Json& list,
             Document::Gesture gesture = Document::noGesture);

} // namespace snapyard::web
