#pragma once

#include "web/app.hpp"

namespace snapyard::web {

/// Answers the page's script, and through it `window.snapyard`. Throws InputError for a bad recipe or link.
std::string answerPage(App& app, std::string_view call, std::string_view argument);

Surroundings readSurroundings(std::string_view json);

} // namespace snapyard::web
