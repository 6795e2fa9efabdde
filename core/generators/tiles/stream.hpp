#pragma once

#include "core/generators/tiles/grid.hpp"
#include "core/map/generator.hpp"

// What the page and the worker say to each other while the endless world streams.
namespace snapyard::tiles {

std::unique_ptr<QueryHandler> makeQueryHandler(const GeneratorInput& input);

std::string questionFor(const Rect& rect);
/// Nothing while the pins are still being set: ask again.
std::optional<Patch> patchFromAnswer(std::string_view answer);

} // namespace snapyard::tiles
