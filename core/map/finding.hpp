#pragma once

#include "core/map/map.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace snapyard {

/// Something that keeps a kit or tile set from making good maps.
struct Finding {
  enum class Kind : std::uint8_t {
    DuplicateName,
    /// No run can begin, or none of the trial runs finished its map.
    NoMap,
    NeverPlaced,
    /// Never placed, but because a setting says so, or because of another finding.
    LeftOut,
    MatchesNothing,
    MatchesOnlyItself,
    FacesInwards,
    Buried,
    Unreachable,
    FloorFacesDown,
    NotChecked,
    /// A tile, piece or group that lacks its counterpart.
    Unpaired,
    NoBackground,
    /// A tile's mesh does not look like the border that one of its sides states.
    WrongBorder
  };

  static constexpr std::uint32_t noPiece = UINT32_MAX;

  Kind kind;
  std::uint32_t piece = 0;
  std::optional<std::uint32_t> connector;
  /// What is wrong, and what to do about it.
  std::string problem;
  std::string advice;
  /// Given where it is not about a piece, and then `piece` may lie past the kit's last.
  std::string subject;

  /// Worth knowing, but it may well be meant.
  bool isNote() const { return kind == Kind::LeftOut || kind == Kind::MatchesOnlyItself || kind == Kind::Unpaired; }
};

/// A generator's check of a kit, in progress. It may make trial maps, so it works in slices.
class RuleCheck {
public:
  virtual ~RuleCheck() = default;
  /// Does a bounded amount of work. False once the check has ended.
  virtual bool advance() = 0;
  /// Call once, after the check has ended.
  virtual std::vector<Finding> takeFindings() = 0;
  /// The connectors that a walker must be able to reach. Each names its piece by its index in the kit.
  virtual std::vector<Socket> doorways() const { return {}; }
};

} // namespace snapyard
