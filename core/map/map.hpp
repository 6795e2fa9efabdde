#pragma once

#include "core/kit/kit.hpp"

namespace snapyard {

/// A copy of one of the kit's pieces, standing in the map.
struct Placement {
  /// An index into the kit's pieces.
  std::uint32_t kind = 0;
  Pose pose;
};

/// A connector of a placed piece: the piece's index in the map, and the connector's in the kit's order.
struct Socket {
  std::uint32_t piece = 0;
  std::uint32_t connector = 0;

  auto operator<=>(const Socket&) const = default;
};

/// `a` is the guide's end.
struct Join {
  Socket a;
  Socket b;
};

enum class EndReason : std::uint8_t { Complete, Stalled, Budget, Impossible };

struct End {
  EndReason reason = EndReason::Complete;
  std::string message;
  /// The recipe promised something that this map does not keep. A stall under the published rules is no such case.
  bool unsatisfied = false;
};

/// What every generator makes, and all that the view, navigation and export know of.
struct Map {
  std::shared_ptr<const Kit> kit;
  /// In placement order.
  std::vector<Placement> pieces;
  std::vector<Join> joins;
  End end;

  const Piece& pieceAt(std::size_t index) const { return kit->pieces[pieces[index].kind]; }
  /// Where the connector is in the world, with its heading as the yaw.
  Pose poseOf(const Socket& socket) const;
};

std::string_view nameOf(EndReason reason);

/// Covers each piece's name, its position to 0.1 mm and its yaw to 0.001 degrees.
std::string hashOf(const Map& map);

} // namespace snapyard
