#pragma once

#include "core/learn/profile.hpp"
#include "core/learn/trials.hpp"

namespace snapyard::learn {

/// A piece that fills a cell.
struct TileSurvey {
  Vec3 center;
  std::vector<Profile> profiles;
  /// Nothing stands on it.
  bool isBare = false;
};

std::optional<TileSurvey> surveyTile(const Piece& piece, const TileGrid& grid, Pictures& pictures);

/// Adds steps that make a world of those of the kit's pieces that have a survey.
void learnTiles(Kit kit, const TileGrid& grid, const std::vector<std::optional<TileSurvey>>& surveys, Review& review,
                Steps& steps, std::function<void(Candidate)> chosen);

} // namespace snapyard::learn
