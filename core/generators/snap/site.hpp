#pragma once

#include "core/generators/snap/fences.hpp"
#include "core/generators/snap/level.hpp"
#include "core/generators/snap/level_data.hpp"
#include "core/generators/snap/piece_bag.hpp"
#include "core/generators/snap/run.hpp"

namespace snapyard::snap {

/// What the stages of the backtracking rules build on: a run whose pieces are counted, fenced in and can be taken
/// back, and which keeps its best map.
class Site : public Run {
public:
  /// Whether the tentative piece may stand where it is, or where `fixClipping` pushes it. If so it is snapped on.
  /// `pushed` is how far it has been pushed already.
  bool snapIfClear(Cause cause = Cause::Drawn, double pushed = 0);
  /// Whether a piece that joins `joined`, and perhaps `partner`, may stand there. It leaves no trace.
  bool isClear(const Placement& placement, int joined, int partner = -1) const;
  /// Whether the piece may be fitted to `target` by its connector `own`, if there is room.
  bool mayFit(const Piece& piece, const Connector& own, const Connector& target) const;
  /// Tries each of a kind's connectors on one socket, from a random one on. Only success leaves a trace.
  bool fitAt(const Socket& socket, std::uint32_t kind);
  /// Places the next locked piece, or says why it cannot stand. The matching rules do not bind it.
  std::optional<std::string> placeLocked(const Locked& locked);
  /// The tentative piece becomes the starting piece.
  void placeStarter();
  /// Snaps the tentative piece on, and counts it.
  void commit(Cause cause, double push = 0);
  void takeBackTo(int size);

  /// Whether the map is further on than any before it. If so, call `keepAsBest`.
  bool isBestYet() const;
  void keepAsBest(std::string obstacle);
  bool isSpent() const;
  /// These end the run with the best map.
  void runOut();
  void giveUp(EndReason reason, const std::string& message);

  const GeneratorInput input;
  const Fences fences;
  PieceBag bag;
  Level level;
  /// Which stage is at work, and how many pieces the plans have had so far.
  std::size_t stage = 0;
  int planned = 0;
  /// Steps that a stage has earned, on top of those for the longest map so far.
  std::int64_t extraBudget = 0;
  std::int64_t removed = 0;
  /// The last thing that kept a piece out, if it was a fence.
  std::optional<Breach> lastBreach;

protected:
  Site(const GeneratorInput& given, Trace* trace);
  Map takeMap() final;

private:
  /// How far the tentative piece had to go. Nothing if it found no room.
  std::optional<double> pushClear(double push);

  int longest_ = 0;
  /// The best map, how many pieces it shares with the current one, and what stopped it.
  Map best_;
  std::vector<Join> bestLoops_;
  int shared_ = 0;
  std::size_t bestStage_ = 0;
  int bestPlanned_ = 0;
  std::string obstacle_;
};

/// One part of the work, such as a pass or the caps.
class Stage {
public:
  enum class Status : std::uint8_t { Working, Done, Failed };

  virtual ~Stage() = default;
  /// After `Failed`, the run starts again with an empty map.
  virtual Status step() = 0;
};

/// Keeps the map with its obstacle if it is the best yet.
Stage::Status fail(Site& site, const std::string& obstacle);
/// The obstacle of a least count that was not met.
std::string unmetCountOf(const Piece& piece);

} // namespace snapyard::snap
