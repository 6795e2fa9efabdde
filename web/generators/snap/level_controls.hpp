#pragma once

#include "core/generators/snap/level_data.hpp"
#include "web/panels/screen.hpp"

// The controls for the lists in a snap recipe.
namespace snapyard::web {

void drawPassesControl(Screen& screen, const Parameter& parameter);
/// For `bounds` and `keepOut`.
void drawBoxesControl(Screen& screen, const Parameter& parameter);

/// Edits one of those lists. A value that is not allowed gets a notice.
void setList(Screen& screen, std::string_view name, const Json& list, Document::Gesture gesture = Document::noGesture);

} // namespace snapyard::web
