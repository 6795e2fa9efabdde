#pragma once

#include "web/model/maps.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/generator_view.hpp"

namespace snapyard::web {

/// Call at the end of every frame. An entry that was refused in it, or dropped with Escape, has all that was typed
/// before taken back. The refusal is shown once the visitor has left the field.
void settleEntry(const Ui& ui, Notices& notices, Document& document);

/// Has the controls ringed that the notice on show is about, and those that keep the recipe from giving a map.
void ringSubjects(Ui& ui, const Notices& notices, const Maps& maps, const GeneratorView& view);

} // namespace snapyard::web
