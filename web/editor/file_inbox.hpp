#pragma once

#include "core/import/file_bag.hpp"
#include "core/import/import.hpp"
#include "core/recipe/recipe.hpp"

#include <set>

namespace snapyard::web {

/// Files that were dropped or chosen, and which of their meshes are to be imported.
class FileInbox {
public:
  void clear() { *this = {}; }
  /// Throws InputError past the limits, or for a damaged archive.
  void add(const std::string& path, std::string bytes) { files_.add(path, std::move(bytes)); }

  /// The project, recipe or kit among them, if there is one. Throws InputError.
  std::optional<Recipe> recipe() const;

  /// Reads every mesh file with these options.
  void importMeshes(const ImportOptions& chosen);
  ImportOptions options;
  ImportedFiles found;

  /// A mesh stays as it was ticked when the files are read again.
  bool isTicked(const Imported& mesh) const { return !unticked_.contains({mesh.path, mesh.name}); }
  void setTicked(const Imported& mesh, bool ticked);
  std::vector<Piece> tickedPieces() const;
  /// Only meshes whose paths or names hold this are listed.
  std::string search;
  bool isListed(const Imported& mesh) const;

private:
  FileBag files_;
  std::set<std::pair<std::string, std::string>> unticked_;
};

} // namespace snapyard::web
