#pragma once

#include "core/base/paths.hpp"
#include "core/base/text.hpp"
#include "core/gltf/source.hpp"

#include <map>

// What the readers of the formats share.
namespace snapyard {

namespace gltf {
struct Document;
}

/// The pictures that have been read and checked, by path and by hash. The meshes of a kit often share one.
using PictureCache = std::map<std::string, std::shared_ptr<const Texture>>;

/// The import of one mesh file.
struct Reading {
  const std::string& path;
  const ReadFile& readFile;
  PictureCache& pictures;
  Names warnings;
  /// The names, as the file gives them, of those that could not be read.
  Names missing;

  /// Each is given once.
  void warn(const std::string& warning);
  /// A file that `origin` names: at its own path or, as exporters often write paths of another machine, just beside it.
  std::string readNamed(const std::string& origin, const std::string& name);
  /// These give null, with a warning, if there is no usable picture.
  std::shared_ptr<const Texture> pictureNamed(const std::string& origin, const std::string& name);
  std::shared_ptr<const Texture> pictureFrom(const std::string& name, const std::function<std::string()>& read);
};

/// GLB or JSON, whatever the ending says, with its buffers and pictures and without compression.
void readGltf(Reading& reading, gltf::Document& document);
gltf::Source readObj(Reading& reading);

} // namespace snapyard
