#pragma once

#include "web/view/scene.hpp"

namespace snapyard::web {

/// Needs a current OpenGL ES 3 or WebGL2 context. After the context is lost, make a new one.
std::unique_ptr<Renderer> makeGlRenderer();

} // namespace snapyard::web
