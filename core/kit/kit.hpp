#pragma once

#include "core/base/memo.hpp"
#include "core/geometry/box.hpp"
#include "core/geometry/mesh.hpp"
#include "core/geometry/polygon.hpp"

#include <array>
#include <memory>
#include <string>
#include <string_view>

namespace snapyard {

namespace gltf {
struct Source;
}

inline constexpr std::array<std::string_view, 12> connectorColorNames{
    "white", "red", "green", "blue", "cyan", "orange", "yellow", "pink", "purple", "brown", "black", "grey"};

/// Sideways joins sideways, and up joins down.
enum class Facing : std::uint8_t { Sideways, Up, Down };
inline constexpr std::array<std::string_view, 3> facingNames{"sideways", "up", "down"};

/// A place where a piece can join another.
struct Connector {
  Vec3 position{0};
  /// Degrees; it points out of the piece. Joined connectors that face up and down have the same heading in the map.
  double heading = 0;
  int pins = 1;
  /// An index into `connectorColorNames`.
  std::uint8_t color = 0;
  /// If not empty, only a later pass that names this uses the connector.
  std::string reserved;
  Facing facing = Facing::Sideways;

  bool isVertical() const { return facing != Facing::Sideways; }
  bool operator==(const Connector&) const = default;
};

/// A named part of an imported mesh, which can be hidden.
struct MeshNode {
  /// The triangles of the node and its children, and how many parents it has.
  struct Span {
    std::uint32_t first = 0;
    std::uint32_t end = 0;
    std::uint32_t depth = 0;
  };

  std::string name;
  Span span;
  /// Its index among the nodes of the mesh's source.
  std::uint32_t origin = 0;
};

/// An imported mesh. It never changes, and is named by the hash of its content.
struct MeshAsset {
  static constexpr std::size_t mostTriangles = 2'000'000;

  std::string hash;
  Mesh mesh;
  std::vector<MeshNode> nodes;
  /// Kept by `coverOf`.
  struct Cover;
  std::shared_ptr<Cover> cover;
  /// What `mesh` and `nodes` are derived from, and what is exported. Null if the triangles are all there is.
  std::shared_ptr<const gltf::Source> source;
  /// The work of deriving them, in triangles.
  std::uint64_t work = 0;
};

enum class ShapeType : std::uint8_t { Box, Ramp, Stairs, Cylinder, Polygon, Mesh };

/// A shape, or a node of its mesh, is there only while a connector is joined, or only while it is not.
struct ShownWhile {
  std::uint32_t connector = 0;
  bool joined = true;
  /// Empty for the whole shape.
  std::string node;

  bool operator==(const ShownWhile&) const = default;
};

struct Shape {
  static constexpr Rgb plainColor = 0xc9c2b4;

  ShapeType type = ShapeType::Box;
  /// A polygon uses only the size's height. A mesh has its origin at the centre, and the size scales it.
  Box frame;
  Rgb color = plainColor;
  /// A stair's steps or a cylinder's sides.
  int segments = 0;
  /// How far the top of a box or cylinder shrinks, from 0 to 1.
  double taper = 0;
  /// A polygon's corners, from the centre.
  Polygon outline;
  std::shared_ptr<const MeshAsset> asset;
  /// The mesh's nodes that are left out.
  std::vector<std::string> hidden;
  std::vector<ShownWhile> shownWhile;

  bool operator==(const Shape&) const = default;
};

enum class Starter : std::uint8_t { No, Yes, Only };

/// What a piece is for. Only structure counts towards a map's size.
enum class Role : std::uint8_t { Structure, Cap, Prop };
inline constexpr std::array<std::string_view, 3> roleNames{"structure", "cap", "prop"};

/// Floor inside an excluded zone is not walkable. Where a piece has walkable zones, only its floor inside them is.
struct Zone {
  Box box;
  bool walkable = false;

  bool operator==(const Zone&) const = default;
};

/// An export puts such a piece at each of a map's locks, or keys.
enum class StandsFor : std::uint8_t { Nothing, Lock, Key };

struct Piece {
  static constexpr int anyCount = 1'000'000;

  std::string name;
  /// A piece that is not enabled stays in the kit, but is not used.
  bool enabled = true;
  Starter starter = Starter::No;
  /// Under the backtracking rules: how often it is drawn beside the others, and how many a map must and may have.
  double weight = 1;
  int minCount = 0;
  int maxCount = anyCount;
  /// What is drawn and walked on. With none, the colliders stand in.
  std::vector<Shape> shapes;
  /// What other pieces must keep out of. With none, they are derived from the shapes.
  std::vector<Box> colliders;
  std::vector<Connector> connectors;
  Role role = Role::Structure;
  /// Under the backtracking rules, a map ends in one of the pieces so marked, and has no other.
  bool goal = false;
  std::vector<Zone> zones;
  /// A piece that is not solid, such as grass or a banner, is drawn but left out of the navmesh.
  bool solid = true;
  /// What sort of piece it is, such as "room" or "corridor".
  std::vector<std::string> tags;
  StandsFor standsFor = StandsFor::Nothing;
  /// In a map's kit: the piece that this is, with only the parts that some copy's joins show.
  std::optional<std::uint32_t> variantOf;

  bool operator==(const Piece&) const = default;
};

/// Whether the walker stands on the piece and is stopped by it, whatever its role.
inline bool blocksWalker(const Piece& piece) { return piece.solid; }

struct Kit {
  std::string name;
  std::vector<Piece> pieces;
  /// What is worked out from its pieces, by their indexes, for all the maps that are made of it.
  Memo derived;

  bool operator==(const Kit&) const = default;
};

} // namespace snapyard
