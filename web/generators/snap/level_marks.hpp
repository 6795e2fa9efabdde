#pragma once

#include "core/generators/snap/model/options.hpp"
#include "web/model/map_feed.hpp"
#include "web/view/scene.hpp"
#include "web/widgets/painter.hpp"

// What the view shows of a level besides its pieces.
namespace snapyard::web {

/// The bounds and keep-out boxes.
Chunk limitsChunk(const snap::Options& options);
/// A see-through coat on each of the pieces.
Chunk coatsChunk(const Generated& generated, const std::vector<std::uint32_t>& pieces, Rgb color);

void paintMainPath(Painter& painter, const std::vector<Vec3>& way);
/// From piece to piece, through each doorway.
std::vector<Vec3> wayAlongMainPath(const Map& map);

} // namespace snapyard::web
