#pragma once

#include "core/generators/tiles/catalogue.hpp"
#include "core/generators/tiles/mask.hpp"

namespace snapyard::tiles {

/// A soft zero: no draw can land on it while anything else is left. Ten of them multiplied are still above 0.
inline constexpr double softZero = 1e-25;

/// Which variants may meet, as bit sets. The directions are the grid's sides, then up and down if there are layers.
class Rules {
public:
  enum class Zeros : std::uint8_t { Soft, Hard };

  /// With hard zeros, no tile or pair of weight 0 is allowed.
  explicit Rules(std::shared_ptr<const Catalogue> source, Zeros zeros = Zeros::Soft);

  int opposite(int direction) const { return direction < sides ? grid.opposite(direction) : direction ^ 1; }
  /// What may stand in that direction of the variant.
  const Mask& beside(Variant variant, int direction) const { return faceOf(variant, direction).allowed; }
  /// What may stand in that direction of any of these. `result` has as many words as they have.
  void supportOf(const Word* variants, int direction, Word* result) const;
  Mask supportOf(const Mask& variants, int direction) const;
  /// The weight of a pair that is allowed.
  double weightOfPair(Variant variant, int direction, Variant other) const;
  /// Whether all neighbours in the patch may meet.
  bool allows(const Patch& patch) const;
  /// Whether the cell's layers may not rest on each other, or may not meet a neighbour that the patch holds.
  bool hasConflictAt(const Patch& patch, Cell cell) const;
  /// The variant, with all those of the other layers.
  Mask cellsWith(Variant variant) const;
  /// The weight of each variant, before any frequency compensation.
  std::vector<double> weights(Compensation compensation) const;
  /// For each tile, the share of its layer that its weight asks for.
  std::vector<double> idealShares() const;

  /// For a variant that is not live: "nothing fits its side towards [1, 0]".
  std::string whyNotLive(Variant variant) const;

  std::shared_ptr<const Catalogue> catalogue;
  Grid grid;
  int count;
  int layers;
  int sides;
  int directions;
  /// Whether any pair has a weight other than 1.
  bool weighsPairs = false;
  std::vector<Mask> ofLayer;
  /// Those that arc consistency leaves on an endless plane. No other can be part of a world without conflicts.
  Mask live;
  /// For each of the others, the direction in which nothing that is live fits it.
  std::vector<int> deadEnd;
  /// A group's variants, with all those of any layer in which it has none.
  std::vector<Mask> ofGroup;
  /// From the lowest level: the ground at that level, with all the upper layers.
  std::vector<Mask> ofLevel;

private:
  /// Variants that show the same face in a direction allow the same neighbours there.
  struct Face {
    Mask members;
    Mask allowed;
    /// Its index, or -1 for none.
    int border = -1;
  };

  const Face& faceOf(Variant variant, int direction) const {
    return faces_[direction][faceIndexes_[direction * count + variant]];
  }
  void addListedFaces();
  void addBorderFaces(Zeros zeros);
  void findLive(Zeros zeros);

  std::vector<std::vector<Face>> faces_;
  std::vector<std::uint16_t> faceIndexes_;
  /// In each direction, all that any face allows.
  std::vector<Mask> widest_;
  /// For each pair of borders; negative if they may not meet.
  std::vector<double> pairWeights_;
  std::size_t borderCount_;
};

} // namespace snapyard::tiles
