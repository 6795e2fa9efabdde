#pragma once

#include "core/recipe/recipe_json.hpp"

namespace snapyard {

const Parameter& seedParameter();

/// Sets "seed", "kit" or a parameter such as "snap.maxPieces", from the text that `--set` takes.
/// The block's name may be left out. Throws InputError, and then the recipe is as it was.
void setFromText(Recipe& recipe, std::string_view path, std::string_view text, const KitLoader& loadKit = {});
/// The long form of any of those paths. Throws InputError.
std::string fullPath(const Recipe& recipe, std::string_view path);
/// The same paths, read back. A kit gives its name.
std::string textAt(const Recipe& recipe, std::string_view path);

/// Changes the kit, drops the lists of pieces, which named those of the old one, and has the generator start on it.
void switchKit(Recipe& recipe, std::shared_ptr<const Kit> kit);

/// After an edit of the recipe's kit, has the settings follow. If something had to go, a sentence says what.
std::string followKitEdit(Recipe& recipe, const Kit& before);

/// Something that two recipes set differently, in words.
struct Difference {
  std::string label;
  std::string first;
  std::string second;
};

/// Leaves out the view, and parameters that neither recipe uses.
std::vector<Difference> differences(const Recipe& first, const Recipe& second);

} // namespace snapyard
