#pragma once

#include "core/recipe/recipe.hpp"

// What learning is asked, and what it answers. The page needs only this; the work is in learner.hpp.
namespace snapyard::learn {

struct Options {
  enum class As : std::uint8_t { Guess, Snap, Tiles, Example };
  static constexpr std::uint32_t everyPiece = UINT32_MAX;

  /// `Example` takes the kit's one piece for a whole level.
  As as = As::Guess;
  /// Metres for each unit of the meshes. At 0 it is guessed.
  double scale = 0;
  bool guessesUp = true;
  /// Finds this piece's connectors alone, with pins like those of the kit's others, and changes nothing else.
  std::uint32_t onlyPiece = everyPiece;
};

/// A line of the review.
struct Remark {
  /// Whole sentences.
  std::string text;
  /// Someone should look at it.
  bool doubtful = false;
  /// The name of the piece that it is about, if any.
  std::string piece;
  /// Where the connector is that it is about, if any. Unlike an index, this outlasts the removal of another.
  std::optional<Vec3> connector;
  /// If not 0, the scale at which to learn again.
  double offeredScale = 0;

  bool operator==(const Remark&) const = default;
};

using Review = std::vector<Remark>;

struct Learnt {
  Recipe recipe;
  Review review;
  /// The metres for each unit of the meshes that were given or guessed.
  double scale = 1;
};

/// Meshes that `source` has are only named.
std::string toBytes(const Learnt& learnt, const Kit& source);
Learnt learntFromBytes(std::string_view bytes, const Kit& source);

} // namespace snapyard::learn
