#pragma once

#include "web/panels/screen.hpp"

namespace snapyard::web {

/// The value that was typed, if it is allowed. Text that is still wrong on leaving its field gets a notice.
std::optional<Value> readTyped(Screen& screen, const Parameter& parameter, const TextEdit& typed);

/// A field that edits the recipe at `path` as it is typed in.
void recipeField(Screen& screen, const Parameter& parameter, const std::string& path, float width);

/// The control for any parameter, chosen by its type.
void parameterControl(Screen& screen, const std::string& block, const Settings& settings, const Parameter& parameter);

/// A grid of which choices accept which. Gives the relation if it was changed.
std::optional<Relation> relationGrid(Ui& ui, const Parameter& parameter, Relation relation);

} // namespace snapyard::web
