#pragma once

#include "web/model/document.hpp"
#include "web/model/maps.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// The recipe's script, with the built-in methods to start from, its error, and a reference.
void drawScriptEditor(Ui& ui, Document& document, const Maps& maps);

} // namespace snapyard::web
