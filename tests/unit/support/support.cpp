#include "tests/unit/support/support.hpp"

#include "core/recipe/edits.hpp"
#include "core/recipe/presets.hpp"

#include <fstream>
#include <sstream>

namespace snapyard::test {

Recipe preset(std::string_view name) { return findPreset(name)->recipe; }

Recipe recipeOf(std::string_view json) { return parseRecipe(json); }

Recipe edited(Recipe recipe, const Names& edits) {
  for (const std::string& edit : edits)
    setFromText(recipe, edit.substr(0, edit.find('=')), edit.substr(edit.find('=') + 1));
  return recipe;
}

Recipe withPieces(const std::string& pieces, const Names& edits) {
  return edited(recipeOf(R"({"kit": {"name": "test", "pieces": [)" + pieces + "]}}"), edits);
}

testing::AssertionResult mentions(const std::string& text, const Names& parts) {
  for (const std::string& part : parts)
    if (text.find(part) == std::string::npos) return testing::AssertionFailure() << "no '" << part << "' in: " << text;
  return testing::AssertionSuccess();
}

ReadFile readerOf(const Files& files) {
  return [files](const std::string& path) {
    return files.contains(path) ? files.at(path) : throw InputError("there is no such file");
  };
}

std::string readWholeFile(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw InputError("there is no such file");
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

std::string sharedData(const std::string& path) { return "../shared/data/" + path; }

bool hasSharedData() { return std::ifstream(sharedData("README.md")).good(); }

} // namespace snapyard::test
