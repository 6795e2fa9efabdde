#include "web/editor/file_inbox.hpp"

#include "core/base/error.hpp"
#include "core/import/recipe_files.hpp"

#include <algorithm>

namespace snapyard::web {

void FileInbox::add(const std::string& name, std::string bytes) {
  if (contents_.insert_or_assign(lowerCase(name), std::move(bytes)).second) names_.push_back(name);
}

ReadFile FileInbox::reader() const {
  return [this](const std::string& path) {
    const auto found = contents_.find(lowerCase(fileNameOf(path)));
    return found != contents_.end() ? found->second
                                    : throw InputError("it is not among the files. Choose it together with the others");
  };
}

std::optional<Recipe> FileInbox::recipe() const {
  Names candidates = names_;
  std::erase_if(candidates,
                [](const std::string& name) { return endingOf(name) != ".json" && endingOf(name) != ".xml"; });
  if (candidates.empty()) return std::nullopt;
  // A recipe may come with the kit or the tile set that it names, and then it is the recipe that is opened.
  const auto namesAKit = [&](const std::string& name) {
    const std::string bytes = reader()(name);
    return bytes.find("\"kit\"") != std::string::npos || bytes.find("\"generator\"") != std::string::npos;
  };
  const auto chosen = std::find_if(candidates.begin(), candidates.end(), namesAKit);
  return readRecipeFile(chosen != candidates.end() ? *chosen : candidates.front(), reader());
}

void FileInbox::importMeshes(const ImportOptions& chosen) {
  options = chosen;
  imported.clear();
  errors.clear();
  for (const std::string& name : names_) {
    try {
      if (isMeshFile(name)) imported.push_back(importMesh(name, reader(), options));
    } catch (const InputError& error) {
      errors.emplace_back(error.what());
    }
  }
  if (imported.empty() && errors.empty())
    errors.push_back("Snapyard opens .glb, .gltf, .obj, .json and .xml files, and none is among these: " +
                     inQuotes(join(names_, ", ")));
}

} // namespace snapyard::web
