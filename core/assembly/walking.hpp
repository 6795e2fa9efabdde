#pragma once

#include "core/assembly/assembly.hpp"

#include <functional>

// What the pieces' floor plans say of walking through a map. No navmesh is needed.
namespace snapyard {

/// Whether a prop that stands there would bar a doorway or cut floor off. `host` is the piece that it is joined to.
bool cutsPassage(const Assembly& map, const Placement& prop, std::uint32_t host);

/// Whether there is floor on both sides of a join, near enough to step across.
bool canCross(const Map& map, const Join& join);

/// A piece, of those that `counts`, that can be walked to from `piece` though they are not joined: through free
/// doorways that face each other, or over floors that adjoin. `gap` is that between joined connectors.
std::optional<std::uint32_t> findShortcut(const Assembly& map, std::uint32_t piece, double gap,
                                          const std::function<bool(std::uint32_t)>& counts);

/// The caps and props that stand in or near a piece, as boxes in the piece's own coordinates.
std::vector<Box> obstaclesIn(const Assembly& map, std::uint32_t piece);

/// An open spot on the floor that `entrance` leads to. In a piece with no floor, that connector or else its origin.
Marker markerIn(const Map& map, std::uint32_t piece, std::optional<std::uint32_t> entrance = {},
                const std::vector<Box>& obstacles = {});

} // namespace snapyard
