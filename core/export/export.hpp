#pragma once

#include "core/job/job.hpp"

namespace snapyard {

/// With `Godot`, a GLB has collision, and a navigation region if the outcome has its navigation.
enum class Engine : std::uint8_t { Any, Godot };

struct ExportOptions {
  /// For GLB and OBJ. The outcome must have its navigation.
  bool navmesh = false;
  /// For JSON.
  bool timing = false;
  Engine engine = Engine::Any;
  /// For GLB: copies of a piece share a node, by EXT_mesh_gpu_instancing. Not for Godot, which cannot read that.
  bool instancing = false;
};

struct ExportedFile {
  std::string name;
  std::string bytes;
  /// What it could not hold.
  std::vector<std::string> warnings;
};

/// Throws InputError unless the name's ending is that of a format.
void checkExportName(const std::string& fileName);
/// The file of that name first, then any that go beside it: an OBJ's materials and textures.
std::vector<ExportedFile> exportMap(const Outcome& outcome, const std::string& fileName,
                                    const ExportOptions& options = {});

/// Several files as one, for a browser to save.
std::string zipOf(const std::vector<ExportedFile>& files);

} // namespace snapyard
