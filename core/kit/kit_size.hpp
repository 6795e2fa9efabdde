#pragma once

#include "core/kit/kit.hpp"

// A few bytes of a kit can stand for much geometry. These tell how much, without building it.
namespace snapyard {

inline constexpr std::size_t mostKitPieces = 4096;
inline constexpr std::uint64_t mostKitTriangles = 20'000'000;

/// Throws InputError if either is more than a kit may have.
void checkKitSize(std::size_t pieces, std::uint64_t triangles);

/// No fewer than its mesh has. An imported mesh counts at each use, and as much as its vertices or nodes would cost.
std::uint64_t trianglesOf(const Shape& shape);
std::uint64_t trianglesOf(const Piece& piece);
std::uint64_t trianglesOf(const Kit& kit);
/// Of its pictures, each counted once.
std::uint64_t pixelsOf(const Kit& kit);

} // namespace snapyard
