#pragma once

#include "core/base/field.hpp"
#include "core/generators/tiles/grid.hpp"
#include "core/geometry/mesh.hpp"

#include <array>
#include <map>

// A tile set as its author states it. docs/tiles.md gives the format.
namespace snapyard::tiles {

struct Border {
  std::string name;
  /// Whether a path may cross it into its tile, and out of it.
  bool enter = true;
  bool leave = true;
  /// By how many levels it may lie above or below the border that it meets.
  int slack = 0;

  bool operator==(const Border&) const = default;
};

/// A biome. Sizes are in cells and heights in levels.
struct Group {
  std::string name;
  double size = 16;
  double frequency = 1;
  double middle = 0;
  double spread = 0;
  double ruggedness = 0.5;

  bool operator==(const Group&) const = default;
};

struct Tile {
  std::string name;
  /// The kit's piece that shows it, if that has another name. The empty name shows nothing.
  std::optional<std::string> piece;
  /// One for each side. Heights are in levels above the tile.
  Names borders;
  std::vector<int> heights;
  /// 0 is a soft zero.
  double weight = 1;
  Names groups;
  /// How many turns are used; 0 takes those whose borders differ.
  int rotations = 0;
  int lowest = 0;
  int highest = 0;
  int layer = 0;
  /// Its vertical borders. A tile with no `below` rests on anything.
  std::string top;
  std::string below;
  /// Where the next layer stands, in the tile's own metres.
  Vec3 offset{0};
  double cost = 1;
  /// In a set that lists its neighbours: the letter of one of `symmetries`.
  char symmetry = 'X';

  const std::string& pieceName() const { return piece ? *piece : name; }
  bool operator==(const Tile&) const = default;
};

/// A class of the simple-tiled format, named after a letter that has the same symmetry.
struct Symmetry {
  char letter;
  /// A digit for each variant: what it becomes after a quarter turn anticlockwise, and after a left-right flip.
  std::string_view turned;
  std::string_view flipped;
};

inline constexpr std::array<Symmetry, 6> symmetries{{{.letter = 'X', .turned = "0", .flipped = "0"},
                                                     {.letter = 'I', .turned = "10", .flipped = "01"},
                                                     {.letter = '\\', .turned = "10", .flipped = "10"},
                                                     {.letter = 'T', .turned = "1230", .flipped = "0321"},
                                                     {.letter = 'L', .turned = "1230", .flipped = "1032"},
                                                     {.letter = 'F', .turned = "12307456", .flipped = "45670123"}}};

const Symmetry& symmetryOf(char letter);

/// A tile and an operation on it, from 0 to 7: so many quarter turns, then a mirroring from 4 on.
struct Oriented {
  std::string tile;
  int operation = 0;

  bool operator==(const Oriented&) const = default;
};

struct TileSet {
  static constexpr int mostVariants = 4096;
  static constexpr int mostBorders = 512;
  static constexpr int mostGroups = 32;
  static constexpr int mostLayers = 4;
  static constexpr int highestLevel = 100;

  std::string name;
  Grid grid;
  /// Metres for each level of elevation.
  double levelHeight = 1;
  std::vector<Border> borders;
  /// The borders that may meet, the lesser name first. A weight of 0 is a soft zero, and a missing pair a hard one.
  std::map<std::pair<std::string, std::string>, double> fits;
  std::vector<Group> groups;
  std::vector<Tile> tiles;
  /// In place of borders, it lists which tile may stand left of which, as simple-tiled XML does.
  bool listsNeighbors = false;
  std::vector<std::pair<Oriented, Oriented>> neighbors;
  std::vector<std::pair<std::string, Names>> subsets;

  std::optional<double> fit(const std::string& a, const std::string& b) const;
  void setFit(const std::string& a, const std::string& b, std::optional<double> weight);
  int layers() const;
  /// Adds a tile that can stand wherever the set's first plain one can, and nowhere else: it has the same borders or
  /// neighbours, groups, levels and subsets. A plain tile is one whose sides are all alike.
  Tile& addTile(const std::string& tileName);
  /// With its neighbours and subsets.
  Tile& addCopyOf(const Tile& original, const std::string& tileName);
  bool hasTilesIn(const std::string& group) const;
  /// With every rule that names them.
  void removeTiles(const Names& names);
  void renameTile(const std::string& from, const std::string& to);

  bool operator==(const TileSet&) const = default;
};

template <typename Items> Names namesOf(const Items& items) {
  Names names;
  for (const auto& item : items) names.push_back(item.name);
  return names;
}

/// The number of items if none has that name.
template <typename Items> int indexOf(const Items& items, std::string_view name) {
  int index = 0;
  while (index < static_cast<int>(items.size()) && items[index].name != name) ++index;
  return index;
}

/// From an object without its pieces, or a built-in set's name. Throws InputError.
TileSet readSet(const Field& field);
TileSet parseSet(const std::string& json);
Json setToJson(const TileSet& set);

/// A set's pieces are kept in the built-in kit of the same name.
Names builtInSetNames();

} // namespace snapyard::tiles
