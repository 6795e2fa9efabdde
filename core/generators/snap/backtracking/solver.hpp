#pragma once

#include "core/assembly/builder.hpp"
#include "core/generators/snap/backtracking/guard.hpp"
#include "core/generators/snap/model/events.hpp"
#include "core/generators/snap/model/piece_lists.hpp"

namespace snapyard::snap {

/// What the stages of the backtracking rules share: a map that is judged as it grows, and the best map so far.
class Solver final : public Builder {
public:
  Solver(const GeneratorInput& given, Trace* trace);

  /// Takes a pairing out of `pairings` at random, and puts the tentative piece there.
  void drawPairing();
  /// Whether the tentative piece may stand where it is, or where `fixClipping` pushes it. If so it is snapped on.
  bool trySnap(const Growth& growth);
  /// Fits a piece that more are to grow from.
  bool growAt(const Socket& socket, std::uint32_t kind, const Growth& growth);
  /// Places the next locked piece, or says why it cannot stand. Neither the matching rules nor the guard bind it.
  std::optional<std::string> placeLocked(const Locked& locked);
  void placeStarter(std::uint32_t kind);
  /// Records that the newest piece was snapped on.
  void recordSnap(Cause cause, double push = 0);
  void takeBackTo(int size);

  bool accepts(int first) override { return !guard.judge(first); }
  void noteFitted() override { recordSnap(Cause::Fitted); }
  void closeLoop(const Join& join) override;

  Attempt attempt() const { return {guide, tentative.kind, failCount, static_cast<int>(pairings.size()), pairing}; }

  /// Whether the map is further on than any before it. If so, call `keepAsBest`.
  bool isBestYet() const;
  void keepAsBest(std::string obstacle);
  std::int64_t allWork() const { return work + passageWork + guard.work(); }
  bool isSpent() const;
  void finish(std::string message);
  /// These end the run with the best map.
  void runOut();
  void giveUp(EndReason reason, const std::string& message);
  /// Call once, after the run has ended.
  Map takeMap();

  const GeneratorInput input;
  const Options& options;
  const Guarantees guarantees;
  /// The keys have their pieces, but get their places only once the props stand.
  std::vector<Lock> locks;
  /// The main path as it was when the locks were placed.
  std::vector<std::uint32_t> lockedPath;
  Guard guard;
  const Recorder log;
  std::optional<End> end;

  // The place that is being filled.
  int guide = 0;
  int failCount = 0;
  Placement tentative;
  Pairing pairing;
  std::vector<Pairing> pairings;
  /// The last thing that kept a piece out, other than an overlap with a piece that is not its guide.
  std::optional<Event> lastRefusal;

  /// Which stage is at work, and how many pieces the plans have had so far.
  std::size_t stage = 0;
  int planned = 0;
  /// Steps that a stage has earned, on top of those for the longest map so far.
  std::int64_t extraBudget = 0;
  std::int64_t removed = 0;

private:
  void noteUndone() override { guard.follow(); }
  /// Puts the tentative piece where a pairing has it, and `push` further from the guide.
  void usePairing(Pairing chosen, double push = 0);
  /// How far the tentative piece is pushed in all, if it finds room. It has been pushed by `push` already.
  std::optional<double> findRoom(double push);
  void refuse(const Event& why);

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
Stage::Status fail(Solver& solver, const std::string& obstacle);
/// The obstacle of a least count that was not met.
std::string unmetCountOf(const Piece& piece);

} // namespace snapyard::snap
