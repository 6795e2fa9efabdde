#pragma once

#include "core/learn/learnt.hpp"
#include "core/learn/piece_survey.hpp"

namespace snapyard::learn {

/// Doorways that may join each other.
struct DoorwaySize {
  int pins = 1;
  std::uint8_t color = 0;
  /// How far the kit's own connectors of this size float above their floor.
  double lift = 0;
  /// The widest of them, with the height of the highest.
  Opening largest;
  /// The height of the lowest frame.
  double lowest = walkerHeight;
  int count = 0;
};

/// Which openings of a kit are meant for joining.
struct Doorways {
  /// The weakest evidence that had to be taken.
  Opening::Kind evidence = Opening::Kind::Framed;
  /// Some piece came with connectors of its own.
  bool hadConnectors = false;
  std::vector<std::vector<Opening>> ofPiece;
  std::vector<DoorwaySize> sizes;
};

/// Gives the kit's pieces, or only that one, a connector at each doorway that has none.
Doorways addConnectors(Kit& kit, const std::vector<PieceSurvey>& surveys, std::uint32_t onlyPiece, Review& review);

/// As opposed to the place of a prop, or another connector that only a later pass uses.
inline bool isDoorway(const Connector& connector) { return connector.reserved.empty(); }

std::string metres(double length);

} // namespace snapyard::learn
