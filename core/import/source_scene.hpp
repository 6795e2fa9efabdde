#pragma once

#include "core/import/import.hpp"

// What the readers of the formats share.
namespace snapyard {

/// A file's content in its own units and axes.
struct SourceScene {
  struct Marker {
    Vec3 position;
    Vec3 forward;
    Connector connector;
  };

  Mesh mesh;
  std::vector<MeshNode> nodes;
  std::vector<Marker> markers;
  Names warnings;

  /// Null, with a warning, if `read` finds no usable picture.
  std::shared_ptr<const Texture> loadTexture(const std::string& name, const std::function<std::string()>& read);
};

/// A file that `origin` names: at its own path or, as exporters often write paths of another machine, just beside it.
std::string readNamedFile(const std::string& origin, const std::string& name, const ReadFile& readFile);

SourceScene readGltf(const std::string& path, const ReadFile& readFile);
SourceScene readObj(const std::string& path, const ReadFile& readFile);

} // namespace snapyard
