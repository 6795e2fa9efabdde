#pragma once

#include "core/recipe/recipe.hpp"

// A recipe's content is its kit and its data, such as a graph or a tile set: what takes a visitor time to make.
namespace snapyard::web {

bool sameContent(const Recipe& a, const Recipe& b);
/// Whether any of the content is neither a default nor a preset's.
bool isOwnWork(const Recipe& recipe);
/// Its title, its own kit's name, or its generator's.
std::string nameOfWork(const Recipe& recipe);
/// What tells it from other work at a glance: its generator, its seed and how much is in it.
std::string contentsOfWork(const Recipe& recipe);

} // namespace snapyard::web
