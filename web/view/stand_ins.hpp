#pragma once

#include "web/view/scene.hpp"

// A frame that takes seconds would hang the graphics card, so a chunk's heaviest meshes give way to their boxes.
namespace snapyard::web {

inline constexpr std::uint64_t mostTrianglesDrawn = 20'000'000;

/// One for each batch: its own mesh, or a box in its place.
std::vector<std::shared_ptr<const Mesh>> meshesToDraw(const Chunk& chunk);
bool hasStandIns(const Scene& scene);

} // namespace snapyard::web
