#include "shell/cli/mesh_paths.hpp"

#include "core/base/error.hpp"
#include "core/import/file_bag.hpp"
#include "core/kit/kit_size.hpp"
#include "shell/cli/files.hpp"

#include <algorithm>
#include <filesystem>
#include <iostream>

namespace snapyard::cli {
namespace {

void addFolder(const std::string& folder, FileBag& files) {
  namespace fs = std::filesystem;
  std::error_code error;
  std::uint64_t meshBytes = 0;
  for (fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied, error);
       !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
    const std::string path = entry->path().generic_string();
    std::error_code ignored;
    if (fileNameOf(path).starts_with('.')) entry.disable_recursion_pending();
    if (!entry->is_regular_file(ignored)) continue;
    if (isMeshFile(path) && (meshBytes += entry->file_size(ignored)) > FileBag::mostBytes)
      throw InputError("its meshes come to more than 1 GB");
    files.addUnread(path, [path] { return readFile(path); });
  }
  if (error) throw InputError("the folder cannot be read: " + error.message());
  // A mesh may name a picture in a folder beside this one.
  files.outside = readFile;
}

ImportedFiles importCollection(const std::string& path, const ImportOptions& options) {
  FileBag files;
  if (std::filesystem::is_directory(path))
    within(path, [&] { addFolder(path, files); });
  else
    files.add(path, within(path, [&] { return readFile(path); }));
  ImportedFiles found = within(path, [&] { return importFiles(files, options); });
  if (found.meshes.empty())
    throw InputError(found.errors.empty() ? path + ": it holds no .glb, .gltf or .obj file" : found.errors.front());
  for (const std::string& error : found.errors) std::cerr << "snapyard: warning: left out " << onOneLine(error) << '\n';
  if (found.passedOver.empty()) return found;
  std::map<std::string, int> endings;
  for (const std::string& other : found.passedOver) ++endings[endingOf(other)];
  Names counts;
  for (const auto& [ending, count] : endings)
    counts.push_back(std::to_string(count) + " " + (ending.empty() ? "with no ending" : ending));
  std::cerr << "snapyard: " << onOneLine(path)
            << ": passed over files that are no part of a mesh, or repeat one in another format: "
            << onOneLine(join(counts, ", ")) << '\n';
  return found;
}

} // namespace

std::vector<Imported> importPaths(const Names& paths, const ImportOptions& options) {
  const auto isCollection = [](const std::string& path) {
    std::error_code ignored;
    return endingOf(path) == ".zip" || std::filesystem::is_directory(path, ignored);
  };
  std::vector<Imported> all;
  std::uint64_t triangles = 0;
  for (auto next = paths.begin(); next != paths.end();) {
    // Files that follow each other are read together, so that they share their pictures.
    const auto end = std::find_if(next, paths.end(), isCollection);
    ImportedFiles found =
        end == next ? importCollection(*next, options) : importFiles(Names(next, end), readFile, options);
    if (end != next && !found.errors.empty()) throw InputError(found.errors.front());
    next = end == next ? end + 1 : end;
    for (Imported& mesh : found.meshes) {
      for (const std::string& warning : mesh.warnings) std::cerr << "snapyard: warning: " << onOneLine(warning) << '\n';
      triangles += trianglesOf(all.emplace_back(std::move(mesh)).asPiece());
    }
    checkKitSize(all.size(), triangles);
  }
  return all;
}

} // namespace snapyard::cli
