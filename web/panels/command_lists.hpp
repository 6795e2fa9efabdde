#pragma once

#include "web/panels/commands.hpp"

// The commands that have files of their own.
namespace snapyard::web {

std::vector<Command> fileCommands();
std::vector<Command> editorCommands();

} // namespace snapyard::web
