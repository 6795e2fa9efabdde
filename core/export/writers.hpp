#pragma once

#include "core/export/export.hpp"

namespace snapyard {

/// The navmesh may be null. Its positions are in the world.
ExportedFile writeGlb(const Map& map, const Mesh* navmesh, const std::string& fileName, const ExportOptions& options);
std::vector<ExportedFile> writeObj(const Map& map, const Mesh* navmesh, const std::string& fileName);
std::string writeSvg(const Map& map);

/// What is drawn of each kind of piece; empty for a kind that the map does not use.
std::vector<Mesh> meshesOfKinds(const Map& map);
/// "Ramp_3": its kind, and its index in the map.
std::string nodeName(const Map& map, std::size_t piece);

} // namespace snapyard
