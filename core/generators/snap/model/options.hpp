#pragma once

#include "core/generators/snap/methods/selection_method.hpp"
#include "core/map/generator.hpp"

// A recipe's `snap` block. parameters.cpp describes each field.
namespace snapyard::snap {

enum class Rules : std::uint8_t { Published, Backtracking };

/// A further floor or wing, or props.
struct Pass {
  enum class Type : std::uint8_t { Structure, Props };

  Type type = Type::Structure;
  /// The name that its connectors are reserved under.
  std::string on;
  double share = 1;
  MethodOptions method;
  MatchingRules matching;
  std::optional<Names> piecesList;

  bool operator==(const Pass&) const = default;
};

/// A piece that stands whatever the seed. Its connector `by` joins `on`, of an earlier one. The first has neither.
struct Locked {
  std::string piece;
  Socket on;
  std::uint32_t by = 0;
  /// How far `fixClipping` had pushed it.
  double gap = 0;

  bool operator==(const Locked&) const = default;
};

struct Options {
  int revision = 2;
  Rules rules = Rules::Published;
  MethodOptions method;
  MatchingRules matching;
  bool checkOverlaps = true;
  int maxFails = 10;
  /// Metres.
  double pieceDistance = 0.0001;
  /// Unset, the kit's marks decide.
  std::optional<Names> piecesList;
  std::optional<Names> starterList;
  bool useStarter = false;
  int starterConTol = 0;

  // Only the backtracking rules read the rest.
  bool closeLoops = false;
  int minLoops = 0;
  int loopLength = 4;
  int locks = 0;
  bool caps = true;
  bool fixClipping = false;
  Immutable<std::vector<Pass>> passes;
  /// One box or none.
  Immutable<std::vector<Box>> bounds;
  Immutable<std::vector<Box>> keepOut;
  Immutable<std::vector<Locked>> locked;

  bool backtracks() const { return rules == Rules::Backtracking; }
  bool joinsLoops() const { return closeLoops || minLoops > 0; }
};

inline const Options& optionsOf(const GeneratorInput& input) { return input.settings.as<Options>(); }

/// All that depends on the revision. The published rules are the same in each.
struct Guarantees {
  /// Joined pieces overlap only round their join.
  bool limitsJoinOverlap;
  /// In a kit with caps, every doorway is joined or capped.
  bool seals;
  /// No lock can be walked round.
  bool guardsLocks;
  /// Keys stand on floor that can be reached, by choice in rooms and dead ends.
  bool keysOnFloor;
  /// No prop cuts a passage.
  bool keepsPassages;
  /// A starter only that has a least count starts the map, even without `useStarter`.
  bool meetsStarterCounts;
};

constexpr Guarantees guaranteesOf(int revision) {
  const bool second = revision >= 2;
  return {.limitsJoinOverlap = second,
          .seals = second,
          .guardsLocks = second,
          .keysOnFloor = second,
          .keepsPassages = second,
          .meetsStarterCounts = second};
}

} // namespace snapyard::snap
