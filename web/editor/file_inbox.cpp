#include "web/editor/file_inbox.hpp"

#include "core/base/error.hpp"
#include "core/import/recipe_files.hpp"

#include <algorithm>

namespace snapyard::web {

std::optional<Recipe> FileInbox::recipe() const {
  Names candidates = files_.paths();
  const bool hasMeshes = std::any_of(candidates.begin(), candidates.end(), isMeshFile);
  const auto holds = [&](const std::string& path, const Names& words) {
    const std::string bytes = files_.read(path);
    return std::any_of(words.begin(), words.end(),
                       [&](const auto& word) { return bytes.find(word) != std::string::npos; });
  };
  // A downloaded kit may come with JSON and XML files that are meant for other programs.
  std::erase_if(candidates, [&](const std::string& path) {
    return !contains({".json", ".xml"}, endingOf(path)) ||
           (hasMeshes && !holds(path, {R"("snapyard")", R"("generator")", R"("pieces")", R"("tiles")", "<tiles"}));
  });
  if (candidates.empty()) return std::nullopt;
  // A recipe may come with the kit or the tile set that it names, and then it is the recipe that is opened.
  const auto chosen = std::find_if(candidates.begin(), candidates.end(), [&](const std::string& path) {
    return holds(path, {R"("kit")", R"("generator")"});
  });
  return readRecipeFile(chosen != candidates.end() ? *chosen : candidates.front(), files_.reader());
}

void FileInbox::importMeshes(const ImportOptions& chosen) {
  options = chosen;
  try {
    found = importFiles(files_, options);
  } catch (const InputError& error) {
    found = {.errors = {error.what()}};
  }
  if (found.meshes.empty() && found.errors.empty())
    found.errors.emplace_back("Snapyard opens .glb, .gltf, .obj, .json and .xml files, and none is among these");
}

void FileInbox::setTicked(const Imported& mesh, bool ticked) {
  if (ticked) {
    unticked_.erase({mesh.path, mesh.name});
  } else {
    unticked_.insert({mesh.path, mesh.name});
  }
}

std::vector<Piece> FileInbox::tickedPieces() const {
  std::vector<Piece> pieces;
  for (const Imported& mesh : found.meshes)
    if (isTicked(mesh)) pieces.push_back(mesh.asPiece());
  return pieces;
}

bool FileInbox::isListed(const Imported& mesh) const {
  return lowerCase(mesh.path + " " + mesh.name).find(lowerCase(trim(search))) != std::string::npos;
}

} // namespace snapyard::web
