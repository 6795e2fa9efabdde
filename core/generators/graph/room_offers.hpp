#pragma once

#include "core/generators/graph/kit_site.hpp"

namespace snapyard::graph {

/// One way to add a room: a run of corridor pieces from a doorway of a placed room, and the room's piece at its end.
struct Offer {
  struct Hop {
    Placement placement;
    std::uint32_t entrance;
    std::uint32_t exit;
  };

  Socket from;
  /// The last is the room.
  std::vector<Hop> hops;
  double cost = 0;
};

/// Draws offers at random and ranks them by how well they follow a sketch. It does not look at what stands in their
/// way.
class RoomOffers {
public:
  /// All must outlive it.
  RoomOffers(const Design& design, const KitProblem& problem, const Options& options, KitSite& site)
      : design_(design), problem_(problem), options_(options), site_(site), pieces_(site.map.map().kit->pieces) {}

  /// By weight, among those that its counts allow.
  std::optional<std::uint32_t> drawKind(int room);
  /// The best first. The more often the room has failed, the further they stray.
  std::vector<Offer> draw(const Chain::Step& step, std::uint32_t kind, int failures);
  /// Where the room should stand, if the one that it hangs on is as sketched.
  Vec3 targetOf(const Chain::Step& step) const;
  /// The turn at which a first room faces its neighbours best.
  double bestYawOf(int room, std::uint32_t kind) const;

  std::vector<Vec2> sketch;
  /// Whether a room takes a piece with doorways at right angles where it can. Loops seldom close through other angles.
  bool prefersSquareRooms = false;

private:
  Vec3 centerOf(const Placement& placement) const { return site_.map.boundsOf(placement).center(); }
  Vec3 centerOf(int room) const { return centerOf(site_.map.map().pieces[site_.pieceOf(room)]); }
  Vec3 sketched(int from, int to) const;
  /// How badly these doorways face the room's neighbours, but for `except` and those that it is joined to already.
  double misfitOf(int room, const Placement& placement, std::vector<std::uint32_t> doorways, int except) const;
  std::uint32_t drawByWeight(const Kinds& kinds);
  /// Adds a piece to the offer's end. False if none of its doorways matches there.
  bool addHop(Offer& offer, std::uint32_t kind);
  std::optional<Offer> drawOffer(const Chain::Step& step, const Socket& from, std::uint32_t kind, int longest);

  const Design& design_;
  const KitProblem& problem_;
  const Options& options_;
  KitSite& site_;
  const std::vector<Piece>& pieces_;
};

} // namespace snapyard::graph
