#pragma once

#include "core/job/job.hpp"
#include "tests/unit/support/support.hpp"

namespace snapyard::test {

inline navigation::Report navigate(const Recipe& recipe, JobOptions options = {}) {
  return *Job(recipe, options).finish().navigation;
}

/// A map of one piece, whose shapes are given as JSON.
inline Recipe scene(const std::string& shapes, Names edits = {}) {
  edits.emplace_back("maxPieces=1");
  return withPieces(R"({"name": "Scene", "shapes": [)" + shapes + "]}", edits);
}

/// Its top is at y = 0.
inline const std::string floor20 = R"({"type": "box", "center": [0, -0.5, 0], "size": [20, 1, 20]})";

} // namespace snapyard::test
