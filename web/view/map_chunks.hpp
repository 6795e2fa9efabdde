#pragma once

#include "web/model/map_feed.hpp"
#include "web/view/scene.hpp"

// A map and its overlays as chunks. A scene's `time` is the number of pieces placed so far.
namespace snapyard::web {

/// It shows from the time `from`.
Instance instanceAt(const Pose& pose, const Vec3& origin, std::uint32_t tint = 0, std::size_t from = 0);
/// For the unit cube.
Instance boxInstance(const Box& box, const Vec3& origin, Rgb color, std::size_t from = 0);

/// `coloring` is a choice of the view parameter of that name.
Chunk piecesChunk(const Generated& generated, const std::string& coloring);
Chunk connectorsChunk(const Generated& generated);
Chunk collidersChunk(const Generated& generated);
Chunk navmeshChunk(const navigation::Report& report, float opacity);
Chunk pointsChunk(const navigation::Report& report);
/// Jumps and drops as dotted arcs, with an arrow where a drop lands.
Chunk linksChunk(const navigation::Report& report);
Chunk heatChunk(const navigation::Report& report);
/// The exposure that the heat map's hottest colour stands for.
double hottestOf(const navigation::Report& report);

/// A see-through copy of a piece.
Chunk highlightChunk(const Generated& generated, const Placement& placement, Rgb color);
Chunk momentChunk(const Generated& generated, const Moment& moment);
/// A person, whose legs swing with the distance walked.
Chunk figureChunk(const Pose& pose, double height, double walked = 0);

} // namespace snapyard::web
