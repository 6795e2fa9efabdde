#include "core/generators/tiles/tile_pieces.hpp"

#include "core/geometry/image.hpp"

#include <set>

namespace snapyard::tiles {
namespace {

constexpr double slabThickness = 0.4;
constexpr Rgb ink = 0x39414f;
constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyz0123456789";
/// Three dots by five: an octal digit for each row, from the top.
constexpr std::array<unsigned, 36> glyphs{025755, 065656, 034443, 065556, 074647, 074644, 034553, 055755, 072227,
                                          011152, 055655, 044447, 057755, 065555, 025552, 065644, 025563, 065655,
                                          034216, 072222, 055557, 055552, 055775, 055255, 055222, 071247, 075557,
                                          026227, 061247, 061216, 055711, 074616, 034757, 071222, 075757, 075716};

/// Up to three letters of the name, and others than `taken` has if it can be done.
std::string labelFor(const std::string& name, std::set<std::string>& taken) {
  std::string plain = lowerCase(name);
  std::erase_if(plain, [](char letter) { return letters.find(letter) == std::string_view::npos; });
  std::string label = plain.substr(0, 3);
  for (std::size_t last = plain.size(); last > 3 && taken.contains(label); --last) label[2] = plain[last - 1];
  taken.insert(label);
  return label;
}

/// As upright runs of dots, to be read from above with z downwards.
void write(Piece& piece, const std::string& label, double dot, bool mirrored) {
  for (std::size_t place = 0; place < label.size(); ++place) {
    const unsigned glyph = glyphs[letters.find(label[place])];
    for (int column = 0; column < 3; ++column) {
      const double x = (4.0 * static_cast<double>(place) + column - 2.0 * static_cast<double>(label.size()) + 1) * dot;
      for (int row = 0, run = 0; row <= 5; ++row) {
        const bool set = row < 5 && (glyph >> (14 - 3 * row - column) & 1U) != 0;
        if (!set && run > 0)
          piece.shapes.push_back(
              {.frame = {{mirrored ? -x : x, 0, (row - run / 2.0 - 2.5) * dot}, {dot, 0.04, run * dot}}, .color = ink});
        run = set ? run + 1 : 0;
      }
    }
  }
}

Piece plainPiece(const TileSet& set, int index, const std::string& name, const std::string& label, bool mirrored) {
  const Tile& tile = set.tiles[index];
  const Grid grid{set.grid.hex, set.grid.size * (tile.layer > 0 ? 0.55 : 1)};
  Piece piece{.name = name, .shapes = {slabOf(grid, colorOfIndex(index))}};
  write(piece, label, grid.size / 17, mirrored);
  for (int side = 0; side < static_cast<int>(tile.borders.size()); ++side) {
    const double yaw = 360.0 * side / grid.sides();
    piece.shapes.push_back(
        {.frame = {Turn::ofDegrees(yaw)({0.45 * grid.size, 0, 0}), {0.1 * grid.size, 0.04, 0.3 * grid.size}, yaw},
         .color = (colorOfIndex(indexOf(set.borders, tile.borders[side])) >> 1U & 0x7f7f7fU) + 0x202020U});
  }
  for (Shape& shape : piece.shapes) shape.frame.center.y += tile.layer * slabThickness;
  return piece;
}

} // namespace

Shape slabOf(const Grid& grid, Rgb color) {
  Shape slab{.frame = {{0, -slabThickness / 2, 0}, {grid.size, slabThickness, grid.size}}, .color = color};
  if (!grid.hex) return slab;
  slab.type = ShapeType::Polygon;
  slab.frame.size = {1, slabThickness, 1};
  slab.outline = grid.corners();
  return slab;
}

Rgb colorOfIndex(int index) {
  // Hues a golden angle apart, as in the thesis's section 6.2.2.
  const auto channel = [&](double phase) { return 0.76 + 0.17 * Turn::ofDegrees(137.508 * index + phase).cos; };
  return packColor({channel(240), channel(0), channel(120)});
}

TilePieces::TilePieces(const Catalogue& catalogue, std::shared_ptr<const Kit> source)
    : kit(std::move(source)), catalogue_(catalogue) {
  const TileSet& set = catalogue.set;
  std::map<std::string, int> pieces;
  for (std::size_t index = 0; index < kit->pieces.size(); ++index) pieces.emplace(kit->pieces[index].name, index);
  std::vector<Piece> added;
  std::set<std::string> taken;
  std::map<int, std::string> labels;
  for (const auto& [index, turn, elevation] : catalogue.variants) {
    const Tile& tile = set.tiles[index];
    const bool mirrored = set.listsNeighbors && turn >= 4;
    const double yaw = mirrored ? (8 - turn) % 4 * 90 : 360.0 * turn / set.grid.sides();
    Shown& shown = shown_.emplace_back(Shown{-1, yaw, Turn::ofDegrees(yaw)(tile.offset)});
    if (tile.pieceName().empty()) continue;
    std::string name = tile.pieceName() + " " + std::to_string(turn);
    // "Piece 2" beside "Piece" is more likely a copy than a turn.
    if (set.listsNeighbors && pieces.contains(name)) {
      shown.yaw = 0;
    } else {
      name = tile.pieceName() + (mirrored ? " 4" : "");
    }
    const auto [entry, isNew] = pieces.emplace(name, kit->pieces.size() + added.size());
    if (isNew && !labels.contains(index)) labels[index] = labelFor(tile.name, taken);
    if (isNew) added.push_back(plainPiece(set, index, name, labels[index], mirrored));
    shown.piece = entry->second;
  }
  if (added.empty()) return;
  Kit fuller = *kit;
  if (fuller.pieces.empty()) fuller.name = set.name;
  fuller.pieces.insert(fuller.pieces.end(), added.begin(), added.end());
  kit = std::make_shared<const Kit>(std::move(fuller));
}

} // namespace snapyard::tiles
