#pragma once

#include "core/job/job.hpp"

namespace snapyard {

struct ExportOptions {
  /// For GLB and OBJ. The outcome must have its navigation.
  bool navmesh = false;
  /// For JSON.
  bool timing = false;
};

struct ExportedFile {
  std::string name;
  std::string bytes;
};

/// Throws InputError unless the name's ending is that of a format.
void checkExportName(const std::string& fileName);
/// The file of that name first, then any that go beside it: an OBJ's materials and textures.
std::vector<ExportedFile> exportMap(const Outcome& outcome, const std::string& fileName,
                                    const ExportOptions& options = {});

/// Several files as one, for a browser to save.
std::string zipOf(const std::vector<ExportedFile>& files);

} // namespace snapyard
