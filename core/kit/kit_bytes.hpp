#pragma once

#include "core/kit/kit.hpp"

// A kit as bytes, between two modules of one build. It is far quicker than JSON, and checks nothing.
namespace snapyard {

/// Meshes are only named.
std::string kitToBytes(const Kit& kit);
/// Takes the meshes from `source`, which must have them all.
Kit kitFromBytes(std::string_view bytes, const Kit& source);

} // namespace snapyard
