#pragma once

#include "core/generators/tiles/path_cutter.hpp"
#include "core/generators/tiles/pins.hpp"

namespace snapyard::tiles {

/// A recipe's world, with its pins set and then its required path cut.
class ConstrainedWorld {
public:
  explicit ConstrainedWorld(const GeneratorInput& input);
  ConstrainedWorld(const ConstrainedWorld&) = delete;
  ConstrainedWorld& operator=(const ConstrainedWorld&) = delete;

  /// Does a bounded amount of work. False once the world is ready to be read.
  bool advance();
  World& world() { return world_; }
  /// What each pin asks for.
  const std::vector<Demand>& demands() const { return demands_; }
  /// Null unless a path is required.
  const PathCutter* cutter() const { return cutter_ ? &*cutter_ : nullptr; }

  /// The first thing that could not be met, if there was one.
  End end;
  /// The pins that were left out, and those that they contradict.
  std::vector<Cell> failedPins;

private:
  void setPin(int index);
  std::string whyNeverMet(int index) const;
  Names namesOfPins(std::span<const int> indexes) const;
  bool cutPath();
  void fail(EndReason reason, const std::string& message);

  GeneratorInput input_;
  std::shared_ptr<const Rules> rules_;
  std::vector<Pin> pins_;
  std::vector<Demand> demands_;
  World world_;
  HeldCells held_{world_};
  std::optional<PathCutter> cutter_;
  std::size_t pinsDone_ = 0;
  std::vector<int> leftOut_;
};

} // namespace snapyard::tiles
