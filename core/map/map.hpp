#pragma once

#include "core/kit/kit.hpp"

#include <optional>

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

/// A place on the floor of a placed piece, in world coordinates.
struct Marker {
  std::uint32_t piece = 0;
  Vec3 position{0};
};

/// A join that is shut until its key has been fetched. A map without a `Mission` lists them in the order in which
/// they are met, each with a key of its own and with its join's `a` end on the start's side.
struct Lock {
  /// An index into the map's joins.
  std::uint32_t join = 0;
  Marker key;
};

/// The rules of a level whose keys have names. Its locks open from either side, and stay open.
struct Mission {
  struct KeyKind {
    std::string name;
    /// Opening a lock uses one up.
    bool spent = false;
  };
  struct Key {
    Marker place;
    std::uint32_t kind = 0;
  };
  struct OneWay {
    std::uint32_t join = 0;
    /// It leads from the join's `a` end to its `b` end.
    bool fromA = true;
  };

  std::vector<KeyKind> keyKinds;
  std::vector<Key> keys;
  /// For each of the map's locks.
  std::vector<std::uint32_t> kindOfLock;
  std::vector<OneWay> oneWays;
  /// Doorways to the outside, which are meant to be open.
  std::vector<Socket> exits;
};

/// A way that the recipe requires a walker to be able to take.
struct RequiredPath {
  /// On the ground, from one end to the other.
  std::vector<Vec3> points;
  /// How far the walker may stray from the line through them.
  double leeway = 0;
};

/// Something wrong with a finished map.
struct Flaw {
  enum class Kind : std::uint8_t { Overlap, Open, Blocked, Lock, Key, Floor };

  Kind kind = Kind::Blocked;
  /// Whole sentences: what is wrong and where, and what would help.
  std::string message;
  /// Indexes into the map's pieces.
  std::vector<std::uint32_t> pieces;
  /// Where to look.
  Vec3 position{0};
};

class JsonWriter;
struct Map;

/// What one generator adds to its maps, such as rooms or cells.
class MapDetails {
public:
  virtual ~MapDetails() = default;
  /// Adds fields to the map's JSON.
  virtual void writeJson(const Map& /*map*/, JsonWriter& /*json*/) const {}
  /// A JSON object that an export adds to the extras of a piece, or nothing.
  virtual std::string extrasOf(std::uint32_t /*piece*/) const { return {}; }
  /// Boxes in which no floor is walkable, whichever piece it belongs to. They stop no jump and hide nothing from view.
  virtual std::vector<Box> offLimits(const Map& /*map*/) const { return {}; }
  /// For `Generator::readDetails`.
  virtual std::string toBytes() const = 0;
  /// The map's hash, if its placements alone do not tell it from another.
  virtual std::string hash(const Map& /*map*/) const { return {}; }
};

/// What every generator makes, and all that the view, navigation, inspection and export know of.
struct Map {
  /// The recipe's, or one that the generator made for this map.
  std::shared_ptr<const Kit> kit;
  /// In placement order.
  std::vector<Placement> pieces;
  std::vector<Join> joins;
  End end;
  /// May be null.
  std::shared_ptr<const MapDetails> details;

  std::optional<Marker> start;
  std::optional<Marker> goal;
  std::vector<Lock> locks;
  std::optional<Mission> mission;
  std::vector<RequiredPath> requiredPaths;
  /// The recipe lets pieces stand in each other, so that is no flaw.
  bool overlapsAllowed = false;
  /// Those that only the generator can know of. Inspection adds the rest, and repeats no `Blocked` one between the
  /// same two pieces.
  std::vector<Flaw> knownFlaws;
  /// Whole sentences, on what the designer may not have meant though the map is as the recipe asks.
  std::vector<std::string> warnings;

  const Piece& pieceAt(std::size_t index) const { return kit->pieces[pieces[index].kind]; }
  /// The index of that piece in the recipe's kit, of which it may be a variant.
  std::uint32_t originalKindAt(std::size_t index) const {
    return pieceAt(index).variantOf.value_or(pieces[index].kind);
  }
  /// Where the connector is in the world, with its heading as the yaw.
  Pose poseOf(const Socket& socket) const;
};

std::string_view nameOf(EndReason reason);
std::string_view nameOf(Flaw::Kind kind);

/// Covers each piece's name, its position to 0.1 mm and its yaw to 0.001 degrees.
std::string hashOfPlacements(const Map& map);
/// That, unless the map's details have a hash of their own.
std::string hashOf(const Map& map);

} // namespace snapyard
