#pragma once

#include "core/assembly/builder.hpp"
#include "core/assembly/sealing.hpp"
#include "core/generators/graph/kit_problem.hpp"
#include "core/map/generator_input.hpp"

namespace snapyard::graph {

/// A graph's level while it is built from a kit. It accepts pieces that leave it fit to be sealed, and leave every
/// room the doorways that it still needs. Any room can be lifted out again, with those that were built on to it.
class KitSite final : public Builder {
public:
  static constexpr int none = -1;

  /// A room, with the corridors to those before it. Its pieces follow each other in the map.
  struct Wing {
    /// A connector of an earlier room, or else of one of the wing's own pieces.
    struct End {
      int room;
      Socket socket;
    };
    struct Part {
      Placement placement;
      End on;
      std::uint32_t by;
    };

    int room;
    std::uint32_t roomAt;
    std::vector<Part> parts;
    std::vector<std::pair<End, End>> loops;
    /// How often the room had failed by then.
    int failures;
    int first;
  };

  /// The problem and the options must outlive it. With `keepsApart`, no floor may open on to one that it is not joined
  /// to.
  KitSite(const KitProblem& problem, const Options& options, const GeneratorInput& input, bool keepsApart);

  /// The room's piece in the map, or `none`.
  int pieceOf(int room) const { return pieceOf_[room]; }
  /// The room that a piece is, or `none`.
  int roomAt(std::uint32_t piece) const { return piece < roomAt_.size() ? roomAt_[piece] : none; }
  std::vector<Socket> freeDoorwaysOf(int piece) const;
  const std::vector<Wing>& wings() const { return wings_; }
  std::size_t wingOf(std::uint32_t piece) const;

  /// The newest piece is this room.
  void nameTip(int room);
  /// The pieces from `first` on, and the loops from `firstLoop` on, are that room's wing.
  void keepWing(int room, int first, std::size_t firstLoop, int failures);
  void lift(std::size_t wing);
  void rebuild(const std::vector<Wing>& wings);

  bool accepts(int first) override;
  /// Whether any of the smallest pieces that match has room at the doorway.
  bool isClear(const Socket& doorway);
  bool mustClose(const Connector& connector) const { return sealing_ && sealing_->isDoorway(connector); }
  /// From now on, only caps and props are added.
  bool isFinishing = false;
  const Kinds caps;

private:
  void noteUndone() override;
  void build(Wing wing);
  int doorwaysOwedBy(std::uint32_t piece) const;
  bool canBeSealed(int first);
  bool leavesDoorwaysClear(int first);
  Sealing::Ways ways() const;

  const KitProblem& problem_;
  const Options& options_;
  bool keepsApart_;
  std::optional<Sealing> sealing_;
  /// All that a doorway may be joined to, the smallest first.
  Kinds joinable_;
  std::vector<int> pieceOf_;
  std::vector<int> roomAt_;
  std::vector<Wing> wings_;
};

} // namespace snapyard::graph
