#pragma once

#include "core/import/import.hpp"
#include "core/recipe/recipe.hpp"

#include <map>

namespace snapyard::web {

/// Files that were dropped or chosen together. A browser gives no folders, so they find each other by name.
class FileInbox {
public:
  void clear() { *this = {}; }
  void add(const std::string& name, std::string bytes);

  /// The project, recipe or kit among them, if there is one. Throws InputError.
  std::optional<Recipe> recipe() const;

  /// Reads every mesh file with these options.
  void importMeshes(const ImportOptions& chosen);
  ImportOptions options;
  std::vector<Imported> imported;
  /// One for each file that could not be read.
  Names errors;

private:
  ReadFile reader() const;

  Names names_;
  /// By name, in lower case.
  std::map<std::string, std::string> contents_;
};

} // namespace snapyard::web
