#pragma once

#include "core/assembly/piece_bag.hpp"
#include "core/assembly/placement_rules.hpp"

#include <functional>

namespace snapyard {

/// What every search that joins a kit's pieces works on: a map whose pieces are counted and can be taken back.
/// A generator says which additions it accepts, and keeps its own record of them.
class Builder {
public:
  Builder(const std::shared_ptr<const Kit>& kit, PlacementRules room, std::int32_t seed)
      : placing(std::move(room)), random(seed), map(kit), bag(*kit) {}
  Builder(const Builder&) = delete;
  Builder& operator=(const Builder&) = delete;
  virtual ~Builder() = default;

  void placeFirst(const Placement& placement);
  /// Snaps a piece on and counts it, unjudged and unrecorded.
  void add(const Placement& placement, const Attachment& attachment);
  void undoTo(int size);
  /// Tries each of a kind's connectors on one socket, from a random one on. `isSound` judges it in place of `accepts`.
  bool fitAt(const Socket& socket, std::uint32_t kind, const std::function<bool()>& isSound = {});
  /// Draws caps or props by their weights until one fits.
  bool fitOneOf(const Socket& socket, const Kinds& kinds);

  /// Judges the pieces from `first` on, which stand in the map.
  virtual bool accepts(int first) = 0;
  /// The newest piece was fitted for good.
  virtual void noteFitted() {}
  virtual void closeLoop(const Join& join) { map.closeLoop(join); }

  const PlacementRules placing;
  /// Those that are in force now.
  const MatchingRules* rules = nullptr;
  /// No prop is put where it cuts a passage.
  bool keepsPassages = true;
  Random random;
  Assembly map;
  PieceBag bag;
  /// The pieces and pairings tried so far, and what the search for ways round props has cost in the same measure.
  std::int64_t work = 0;
  std::int64_t passageWork = 0;

protected:
  virtual void noteUndone() = 0;
};

} // namespace snapyard
