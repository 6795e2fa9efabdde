#pragma once

#include "web/model/workspace.hpp"
#include "web/ui/ui.hpp"
#include "web/widgets/generator_view.hpp"

namespace snapyard::web {

std::unique_ptr<GeneratorView> makeSnapView(Workspace& workspace, Ui& ui);

} // namespace snapyard::web
