#pragma once

#include "core/assembly/sealing.hpp"
#include "core/generators/snap/model/options.hpp"

#include <variant>

namespace snapyard::snap {

/// What is still planned to be joined to the map, once the piece in question stands.
struct Growth {
  const Kinds* kinds = nullptr;
  const MatchingRules* rules = nullptr;
  int placesLeft = 0;
  /// How many of those places may be on one piece. Empty if there are none.
  std::function<int(std::uint32_t piece)> placesLeftOn;
};

/// A doorway that could be neither capped nor joined.
struct Hole {
  Socket doorway;
};

/// Two pieces that can be walked between, though they are not joined.
struct Shortcut {
  std::uint32_t from;
  std::uint32_t to;
};

/// Keeps a growing level fit to be sealed and locked. It judges pieces once they stand in the map.
class Guard {
public:
  using Objection = std::variant<Hole, Shortcut>;

  /// The arguments must outlive it.
  Guard(const GeneratorInput& input, const Assembly& map, const PlacementRules& placing,
        const std::vector<Lock>& locks);

  /// Judges the pieces from `first` on. If it objects, take them back, or accept a level that will fail later.
  std::optional<Objection> judge(int first, const Growth& growth = {});
  /// Call when pieces have been taken back.
  void follow();

  /// A way round one of the locks that have just been placed. After some, no two pieces may open on to each other.
  std::optional<Shortcut> findWayRoundLocks();

  /// Whether the level is not finished while this connector is free.
  bool mustClose(const Connector& connector) const { return sealing_ && sealing_->isDoorway(connector); }
  /// Whether the piece has a doorway that only a further piece can close.
  bool mustGrowFrom(int piece) const;
  /// Why the doorway stays open, and what would help. The connector is one of `owner`.
  std::string explainHole(const std::string& ownerLabel, const Piece& owner, std::uint32_t connector) const;
  /// What the guarantees cost is counted apart, so that it changes no search that they do not.
  std::int64_t work() const { return work_ + (sealing_ ? sealing_->work() : 0); }

private:
  std::optional<Hole> findHole(int first, const Growth& growth, const std::vector<int>& zones);
  bool keepsPiecesApart() const;
  /// Whether a way between the two might lead round a lock.
  bool mustBeApart(std::uint32_t a, std::uint32_t b, const std::vector<int>& zones) const;
  std::optional<Shortcut> findShortcutFrom(int first, const std::vector<int>& zones);

  const Options& options_;
  const Assembly& map_;
  const std::vector<Lock>& locks_;
  std::optional<Sealing> sealing_;
  bool guardsLocks_;
  /// How many layouts have had a way round a lock.
  int bypassed_ = 0;
  std::int64_t work_ = 0;
};

/// For each piece, how many locks lie between it and the start.
std::vector<int> lockZonesOf(const Map& map, const std::vector<Lock>& locks);

} // namespace snapyard::snap
