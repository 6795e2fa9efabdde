#pragma once

#include "core/learn/piece_survey.hpp"
#include "core/learn/steps.hpp"
#include "core/learn/tile_recipes.hpp"

namespace snapyard::learn {

/// A kit's pieces as they are under one guess at its up axis, and at how large its walker is.
struct Reading {
  Kit kit;
  bool zUp = false;
  std::optional<TileGrid> grid;
  std::vector<std::optional<TileSurvey>> tiles;
  /// The pieces were surveyed at this many times their size.
  double magnified = 1;
  std::vector<PieceSurvey> surveys;

  /// Each adds steps that fill in its part. The reading and the pictures must outlive those.
  void surveyTiles(Pictures& pictures, Steps& steps);
  void surveyPieces(Pictures& pictures, Steps& steps);

  int tileCount() const;
  /// Enclosed pieces with more than one doorway.
  int passageCount() const;
  int platformCount() const;
  /// Whether the pieces make a better world of tiles than a level.
  bool suitsTiles() const;
};

std::vector<Bounds> boundsOfPieces(const Kit& kit);
/// The width of the kit's larger pieces, whichever axis is up.
double typicalSizeOf(const std::vector<Bounds>& pieces);
/// Metres for each unit, where that size is not believable in metres.
double unitFor(double typicalSize);
/// Pieces usually have their origin under their middle. False if that shows that Y is up.
bool mayBeZUp(const std::vector<Bounds>& pieces);

} // namespace snapyard::learn
