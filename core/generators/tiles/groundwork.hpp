#pragma once

#include "core/generators/tiles/paths.hpp"
#include "core/generators/tiles/pins.hpp"
#include "core/generators/tiles/world.hpp"

namespace snapyard::tiles {

/// A recipe's world, with its pins set and its required path cut. Each of those is met by solving a window round it
/// again, the smallest that works, so the rest of the world stays as it was.
class Groundwork {
public:
  /// A pin changes no cell further from it than this.
  static constexpr int widestRepair = 32;

  explicit Groundwork(const GeneratorInput& input);

  /// Does a bounded amount of work. False once the world is ready to be read.
  bool advance();
  World& world() { return world_; }
  Ground ground() {
    return [this](const Rect& rect) { return world_.read(rect); };
  }
  const std::vector<Pin>& pins() const { return pins_; }

  /// The first thing that could not be met, if there was one.
  End end;
  /// The pins that were left out, and those that they contradict.
  std::vector<Cell> failedPins;
  /// The line of cells that was made passable, if one had to be.
  std::vector<Cell> cut;

private:
  /// A demand that every later repair must keep, with the index of its pin, or -1 for a cell of the path.
  struct Held {
    Mask allowed;
    int pin;
  };

  std::vector<Demand> heldWithin(const Rect& rect, std::vector<int>* owners = nullptr) const;
  bool contradict(const Rect& rect, std::span<const Demand> demands);
  /// Gives the radius at which it showed a contradiction, 0 if it was met, or -1 if it gave up.
  int meet(const Demand& demand);
  void setPin(int index);
  Names namesOfPins(std::span<const int> indexes) const;
  void nameFurtherPins();
  std::vector<int> pinsAgainst(const Demand& demand, int radius);
  void planRoute();
  void cutNextCell();
  void fail(EndReason reason, const std::string& message);

  World world_;
  std::vector<Pin> pins_;
  std::optional<PathQuery> route_;
  std::multimap<Cell, Held> held_;
  std::size_t pinsDone_ = 0;
  std::vector<int> leftOut_;
  int failures_ = 0;
  std::size_t cellsCut_ = 0;
  std::set<Cell> barred_;
  int plans_ = 0;
};

Compensation compensationOf(const Settings& settings);

} // namespace snapyard::tiles
