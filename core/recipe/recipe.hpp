#pragma once

#include "core/map/generator_input.hpp"
#include "core/map/map.hpp"

namespace snapyard {

struct Generator;
class Trace;

/// The version of recipes, links and maps that this build writes, and the newest that it reads.
inline constexpr int formatVersion = 1;

/// Everything that makes a map. A link is a recipe, and so is the page's document.
struct Recipe {
  explicit Recipe(const Generator& chosen);

  const Generator* generator;
  GeneratorInput input;
  Settings navigation;
  /// How to show the map. It never changes the map.
  Settings view;

  /// The blocks of settings, each with its name in JSON and in a path such as "snap.maxPieces".
  std::vector<std::pair<std::string, Settings*>> blocks();
  std::vector<std::pair<std::string, const Settings*>> blocks() const;

  bool operator==(const Recipe&) const = default;
};

/// Throws InputError if no run can even begin.
void check(const Recipe& recipe);
/// Checks the recipe and runs its generator to the end.
Map generate(const Recipe& recipe, Trace* trace = nullptr);

/// The kit that comes with the recipe's settings, as a tile set's pieces do. Null if the recipe must state one.
std::shared_ptr<const Kit> impliedKit(const Recipe& recipe);
/// False where the generator makes its own pieces.
bool hasKit(const Recipe& recipe);

} // namespace snapyard
