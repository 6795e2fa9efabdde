#pragma once

#include "core/generators/snap/events.hpp"
#include "core/map/generator.hpp"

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

  struct Step : EventDetails {
    std::size_t number;
    EventType type;
    std::uint32_t pieceCount;
    /// The guide, and the piece that was run into, just placed, joined or locked. Where there is none, the starting
    /// piece.
    const Placed* guidePiece;
    const Placed* otherPiece;
    /// The piece that holds a lock's key.
    const Placed* keyPiece;
    StageKind stage;
    const MatchingRules* rules;

    Cause cause() const { return static_cast<Cause>(extra[2]); }
    /// Whether it belongs to a stage as a whole, and not to the search for one place.
    bool isOfStage() const {
      return (type >= EventType::StageBegan && type <= EventType::LockPlaced) ||
             (type == EventType::Snapped && cause() == Cause::Fitted);
    }
  };
  Step at(std::size_t step) const;

  const Piece& pieceOf(const Placed& placed) const { return map.kit->pieces[placed.placement.kind]; }
  /// "Ramp #3".
  std::string labelOf(const Placed& placed) const;
  /// The pieces that stand at this step, but are taken back later.
  std::vector<Placement> doomedPieces(const Step& step) const;

  const Connector& guideConnector(const Step& step, Pairing pairing) const;
  const Connector& tentativeConnector(const Step& step, Pairing pairing) const;
  /// Every pair of a free connector of the guide and a connector of the tentative piece, matching or not.
  std::vector<Pairing> possiblePairings(const Step& step) const;
  /// Where the step's pairing puts the tentative piece.
  Placement snapped(const Step& step) const;

  const Map& map;
  const Settings settings;
  const bool backtracks;

private:
  /// Indexes into `placed_`.
  struct Cast {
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
  /// The recipe's, and then each later pass's.
  std::vector<MatchingRules> rules_;
  std::vector<Placed> placed_;
  /// For each step.
  std::vector<Cast> casts_;
  /// Sorted by piece.
  std::vector<Use> uses_;
};

} // namespace snapyard::snap
