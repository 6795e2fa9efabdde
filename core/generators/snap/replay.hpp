#pragma once

#include "core/generators/snap/model/events.hpp"
#include "core/generators/snap/model/options.hpp"

namespace snapyard::snap {

/// Answers questions about any step of a recorded run, without running it again.
/// It knows every piece that was ever placed, for backtracking takes some back.
class Replay {
public:
  /// The map and the trace must outlive it.
  Replay(const GeneratorInput& input, const Map& finished, const Trace& trace);

  /// A piece that stood in the map for a while.
  struct Placed {
    Placement placement;
    /// Its index in the map, the `Placed` before it there, and the step that took it back.
    int index;
    int before;
    std::size_t removedAt = SIZE_MAX;
  };

  struct Step : Attempt {
    std::size_t number;
    Event event;
    std::uint32_t pieceCount;
    /// The guide, and the piece that was run into, left open, just placed, joined or locked. Where there is none, the
    /// starting piece.
    const Placed* guidePiece;
    const Placed* otherPiece;
    /// The piece that holds a lock's key.
    const Placed* keyPiece;
    StageKind stage;
    const MatchingRules* rules;

    /// Whether a tentative piece is being tried, so that the variables of `Attempt` have values.
    bool trying;
  };
  Step at(std::size_t step) const;

  const Piece& pieceOf(const Placed& placed) const { return map.kit->pieces[placed.placement.kind]; }
  std::string textAt(std::uint32_t place) const { return trace_.textAt(place); }
  /// "Ramp #3".
  std::string labelOf(const Placed& placed) const;
  /// The pieces that stand at this step, but are taken back later.
  std::vector<Placement> piecesTakenBackLater(const Step& step) const;

  const Connector& guideConnector(const Step& step, Pairing pairing) const;
  const Connector& tentativeConnector(const Step& step, Pairing pairing) const;
  /// Every pair of a free connector of the guide and a connector of the tentative piece, matching or not.
  std::vector<Pairing> possiblePairings(const Step& step) const;
  /// Where the step's pairing puts the tentative piece.
  Placement snapped(const Step& step) const;

  const Map& map;
  const Options options;

private:
  /// What a step is about. The pieces are indexes into `placed_`.
  struct Subjects {
    int guide;
    int other;
    int tip;
    int key;
    StageKind stage;
    std::uint8_t pass;
  };
  /// A connector of `piece` is used from `step` on, while `by` stands.
  struct Use {
    int piece;
    std::uint16_t connector;
    std::size_t step;
    int by;
  };

  const Trace& trace_;
  std::vector<Placed> placed_;
  /// For each step.
  std::vector<Subjects> subjects_;
  /// Sorted by piece.
  std::vector<Use> uses_;
};

} // namespace snapyard::snap
