#pragma once

#include "web/panels/generator_view.hpp"

namespace snapyard::web {

std::unique_ptr<GeneratorView> makeSnapView();

} // namespace snapyard::web
