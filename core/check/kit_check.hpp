#pragma once

#include "core/map/finding.hpp"
#include "core/navigation/agent.hpp"
#include "core/navigation/surface.hpp"
#include "core/recipe/recipe.hpp"

// Finds what would keep a kit from making good maps.
namespace snapyard {

/// "Ramp, connector 2".
std::string subjectOf(const Finding& finding, const Kit& kit);

/// Names, matching and placement, under the recipe's settings. It is quick.
std::vector<Finding> checkRules(const Recipe& recipe);

/// A recipe whose map is that piece alone. Its navigation gives the surface for `checkConnectors`.
Recipe pieceAlone(const Recipe& recipe, std::uint32_t piece);
/// Where each connector sits on its piece.
std::vector<Finding> checkConnectors(const Piece& piece, std::uint32_t index, const navigation::Surface& surface,
                                     const navigation::Agent& agent);

/// The same for a piece of the recipe's kit, unless `failure` says why it has no surface: then a finding tells that.
std::vector<Finding> checkGeometry(const Recipe& recipe, std::uint32_t piece, const navigation::Surface& surface,
                                   const std::string& failure);

/// All of the above, by piece. It bakes a navmesh for each enabled piece.
std::vector<Finding> checkKit(const Recipe& recipe);

} // namespace snapyard
