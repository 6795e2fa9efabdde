#pragma once

#include "core/generators/tiles/world.hpp"

namespace snapyard::tiles {

/// The demands that a world has been made to meet, and that every later repair of it must keep.
class HeldCells {
public:
  /// A repair changes no cell further than this from its demand.
  static constexpr int widestRepair = 32;
  /// The owner of a demand that is no pin's.
  static constexpr int ofPath = -1;

  struct Outcome {
    enum class Kind : std::uint8_t { Met, Contradicted, GaveUp };

    Kind kind = Kind::Met;
    /// Of the window that showed the contradiction.
    int radius = 0;

    bool met() const { return kind == Kind::Met; }
  };

  /// The world must outlive it.
  explicit HeldCells(World& world) : world_(world) {}

  /// Solves a window round the cell again: the smallest that works, so that the rest of the world stays as it was.
  Outcome meet(const Demand& demand);
  /// `owner` is a pin's index, or `ofPath`.
  void hold(const Demand& demand, int owner) { held_.emplace(demand.cell, Held{demand.allowed, owner}); }
  void releasePath();
  /// Lets wide windows be tried again after many failures.
  void forgetFailures() { failures_ = 0; }

  std::vector<int> ownersWithin(const Rect& rect) const;
  /// Those without which the demand would not be contradicted in a window of that radius.
  std::vector<int> ownersAgainst(const Demand& demand, int radius);

private:
  struct Held {
    Mask allowed;
    int owner;
  };

  std::vector<Demand> within(const Rect& rect, std::vector<int>* owners = nullptr) const;
  bool contradict(const Rect& rect, std::span<const Demand> demands);

  World& world_;
  std::multimap<Cell, Held> held_;
  int failures_ = 0;
};

} // namespace snapyard::tiles
