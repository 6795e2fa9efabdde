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

struct Map;

/// What one generator adds to its maps, such as rooms or cells.
class MapDetails {
public:
  virtual ~MapDetails() = default;
  /// Adds fields to the map's JSON, each as `,\n  "name": value`.
  virtual void appendJson(const Map& map, std::string& text) const = 0;
  /// For `Generator::readDetails`.
  virtual std::string toBytes() const = 0;
  /// The map's hash, if its placements alone do not tell it from another.
  virtual std::string hash(const Map& /*map*/) const { return {}; }
};

/// What every generator makes, and all that the view, navigation and export know of.
struct Map {
  /// The recipe's, or one that the generator made for this map.
  std::shared_ptr<const Kit> kit;
  /// In placement order.
  std::vector<Placement> pieces;
  std::vector<Join> joins;
  End end;
  /// May be null.
  std::shared_ptr<const MapDetails> details;

  const Piece& pieceAt(std::size_t index) const { return kit->pieces[pieces[index].kind]; }
  /// Where the connector is in the world, with its heading as the yaw.
  Pose poseOf(const Socket& socket) const;
};

std::string_view nameOf(EndReason reason);

/// Covers each piece's name, its position to 0.1 mm and its yaw to 0.001 degrees.
std::string hashOfPlacements(const Map& map);
/// That, unless the map's details have a hash of their own.
std::string hashOf(const Map& map);

} // namespace snapyard
