#pragma once

#include "core/recipe/recipe.hpp"

namespace snapyard::cli {

/// What every command that takes a recipe is told.
struct InputOptions {
  /// A recipe or kit file, the name of a preset or a built-in kit, or a link.
  std::string source;
  std::optional<std::string> seed;
  /// Each is PATH=VALUE.
  Names edits;
};

/// The recipe, edited and checked. Throws InputError.
Recipe loadInput(const InputOptions& options);
/// The same, but the recipe may be one with which no run can begin.
Recipe loadUncheckedInput(const InputOptions& options);

} // namespace snapyard::cli
