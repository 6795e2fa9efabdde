#pragma once

#include "core/import/import.hpp"

namespace snapyard::cli {

/// Imports mesh files, and the meshes in folders and ZIP archives, with warnings on standard error.
/// Throws InputError if a file that is named cannot be read, or a folder or an archive has no mesh that can.
std::vector<Imported> importPaths(const Names& paths, const ImportOptions& options);

} // namespace snapyard::cli
