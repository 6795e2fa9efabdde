#pragma once

#include "web/camera/camera_rig.hpp"
#include "web/model/document.hpp"
#include "web/ui/ui.hpp"

namespace snapyard::web {

/// The built-in kits and the visitor's own, and blocks where the generator can do without one.
void drawKitChoice(Ui& ui, Document& document, CameraRig& rig);

} // namespace snapyard::web
