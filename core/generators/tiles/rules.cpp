#include "core/generators/tiles/rules.hpp"

#include <cstdlib>

namespace snapyard::tiles {
namespace {

/// All that decides what a variant may meet in one direction.
struct Edge {
  int layer;
  int border;
  int height;

  auto operator<=>(const Edge&) const = default;
};

} // namespace

Rules::Rules(std::shared_ptr<const Catalogue> source, Zeros zeros)
    : catalogue(std::move(source)), grid(catalogue->set.grid), count(catalogue->count()), layers(catalogue->layers),
      sides(grid.sides()), directions(sides + (layers > 1 ? 2 : 0)), faces_(directions),
      faceIndexes_(directions * count), widest_(directions, Mask(count)), borderCount_(catalogue->set.borders.size()) {
  const Catalogue& all = *catalogue;
  for (int layer = 0; layer < layers; ++layer)
    ofLayer.push_back(Mask::where(count, [&](Variant variant) { return all.tileOf(variant).layer == layer; }));
  for (const Group& group : all.set.groups) {
    std::vector<bool> present(layers);
    for (const Tile& tile : all.set.tiles)
      if (contains(tile.groups, group.name)) present[tile.layer] = true;
    ofGroup.push_back(Mask::where(count, [&](Variant variant) {
      return !present[all.tileOf(variant).layer] || contains(all.tileOf(variant).groups, group.name);
    }));
  }
  for (int level = all.lowest; level <= all.highest; ++level)
    ofLevel.push_back(Mask::where(
        count, [&](Variant variant) { return !ofLayer[0].has(variant) || all.variants[variant].elevation == level; }));
  all.set.listsNeighbors ? addListedFaces() : addBorderFaces(zeros);
  for (int direction = 0; direction < directions; ++direction)
    for (const Face& face : faces_[direction])
      face.allowed.forEach([&](Variant other) { widest_[direction].add(other); });
  findLive(zeros);
}

void Rules::addListedFaces() {
  const Catalogue& all = *catalogue;
  const auto mapped = [&](std::string_view Symmetry::*table, int variant) {
    const int turn = all.variants[variant].turn;
    return variant - turn + ((symmetryOf(all.tileOf(variant).symmetry).*table)[turn] - '0');
  };
  const auto turn = [&](int variant) { return mapped(&Symmetry::turned, variant); };
  const auto flip = [&](int variant) { return mapped(&Symmetry::flipped, variant); };
  std::map<std::string, int> firstOf;
  for (int variant = 0; variant < count; ++variant) firstOf.emplace(all.tileOf(variant).name, variant);
  const auto variantOf = [&](const Oriented& side) {
    int variant = firstOf.at(side.tile);
    for (int turns = 0; turns < side.operation % 4; ++turns) variant = turn(variant);
    return side.operation >= 4 ? flip(variant) : variant;
  };

  std::vector<Mask> allowed(4 * count, Mask(count));
  const auto allow = [&](int left, int right) {
    for (int side = 0; side < 2; ++side, left = turn(left), right = turn(right)) {
      allowed[side * count + left].add(right);
      allowed[(side + 2) * count + right].add(left);
    }
  };
  for (const auto& pair : all.set.neighbors) {
    const int left = variantOf(pair.first);
    const int right = variantOf(pair.second);
    allow(left, right);
    allow(flip(right), flip(left));
    allow(turn(turn(right)), turn(turn(left)));
    allow(flip(turn(turn(left))), flip(turn(turn(right))));
  }
  for (int side = 0; side < 4; ++side) {
    std::map<Mask, std::size_t> known;
    for (int variant = 0; variant < count; ++variant) {
      const auto [entry, isNew] = known.emplace(std::move(allowed[side * count + variant]), known.size());
      if (isNew) faces_[side].push_back({Mask(count), entry->first});
      faces_[side][entry->second].members.add(variant);
      faceIndexes_[side * count + variant] = static_cast<std::uint16_t>(entry->second);
    }
  }
}

void Rules::addBorderFaces(Zeros zeros) {
  const TileSet& set = catalogue->set;
  std::map<std::string, int> borderOf{{"", -1}};
  for (const Border& border : set.borders) borderOf.emplace(border.name, static_cast<int>(borderOf.size()) - 1);
  pairWeights_.assign(borderCount_ * borderCount_, -1);
  for (const auto& [pair, weight] : set.fits) {
    if (weight == 0 && zeros == Zeros::Hard) continue;
    const int a = borderOf.at(pair.first);
    const int b = borderOf.at(pair.second);
    pairWeights_[a * borderCount_ + b] = pairWeights_[b * borderCount_ + a] = std::max(weight, softZero);
    weighsPairs = weighsPairs || weight != 1;
  }

  std::vector<std::vector<Edge>> edges(directions);
  for (int direction = 0; direction < directions; ++direction) {
    std::map<Edge, std::size_t> known;
    for (int variant = 0; variant < count; ++variant) {
      const Tile& tile = catalogue->tileOf(variant);
      const int own = catalogue->ownSide(variant, direction);
      const Edge edge = direction >= sides
                            ? Edge{tile.layer, borderOf.at(direction == sides ? tile.top : tile.below), 0}
                            : Edge{tile.layer, borderOf.at(tile.borders[own]),
                                   catalogue->variants[variant].elevation + tile.heights[own]};
      const auto [entry, isNew] = known.emplace(edge, known.size());
      if (isNew) faces_[direction].push_back({Mask(count), Mask(count), edge.border});
      if (isNew) edges[direction].push_back(edge);
      faces_[direction][entry->second].members.add(variant);
      faceIndexes_[direction * count + variant] = static_cast<std::uint16_t>(entry->second);
    }
  }

  const auto bordersFit = [&](const Edge& a, const Edge& b) {
    return a.border >= 0 && b.border >= 0 && pairWeights_[a.border * borderCount_ + b.border] >= 0;
  };
  // The solver lays each cell's layers in a row, so above a top layer lies the next cell's ground, which is free.
  const auto restsOn = [&](const Edge& upper, const Edge& lower) {
    return upper.layer == (lower.layer + 1) % layers &&
           (upper.layer == 0 || upper.border < 0 || bordersFit(upper, lower));
  };
  const auto meet = [&](const Edge& a, int direction, const Edge& b) {
    if (direction >= sides) return direction == sides ? restsOn(b, a) : restsOn(a, b);
    return a.layer == b.layer && bordersFit(a, b) &&
           std::abs(a.height - b.height) <= std::min(set.borders[a.border].slack, set.borders[b.border].slack);
  };
  for (int direction = 0; direction < directions; ++direction) {
    const int back = opposite(direction);
    for (std::size_t face = 0; face < edges[direction].size(); ++face)
      for (std::size_t other = 0; other < edges[back].size(); ++other)
        if (meet(edges[direction][face], direction, edges[back][other]))
          faces_[back][other].members.forEach([&](Variant variant) { faces_[direction][face].allowed.add(variant); });
  }
}

void Rules::findLive(Zeros zeros) {
  live = Mask::where(count,
                     [&](Variant variant) { return zeros == Zeros::Soft || catalogue->tileOf(variant).weight > 0; });
  deadEnd.assign(count, -1);
  for (Mask before; before != live;) {
    before = live;
    for (int direction = 0; direction < directions; ++direction) {
      const Mask supported = supportOf(live, opposite(direction));
      live.forEach([&](Variant variant) { deadEnd[variant] = supported.has(variant) ? -1 : direction; });
      live &= supported;
    }
  }
}

void Rules::supportOf(const Word* variants, int direction, Word* result) const {
  const int words = (count + 63) / 64;
  const Word* widest = widest_[direction].words.data();
  std::array<Word, TileSet::mostVariants / 64> rest;
  std::copy_n(variants, words, rest.begin());
  std::fill_n(result, words, 0);
  for (int first = 0; first < words; ++first) {
    while (rest[first] != 0) {
      const Face& face = faceOf(static_cast<Variant>(first * 64 + std::countr_zero(rest[first])), direction);
      Word missing = 0;
      for (int word = 0; word < words; ++word) {
        rest[word] &= ~face.members.words[word];
        result[word] |= face.allowed.words[word];
        missing |= result[word] ^ widest[word];
      }
      if (missing == 0) return;
    }
  }
}

Mask Rules::supportOf(const Mask& variants, int direction) const {
  Mask result(count);
  supportOf(variants.words.data(), direction, result.words.data());
  return result;
}

double Rules::weightOfPair(Variant variant, int direction, Variant other) const {
  const int a = faceOf(variant, direction).border;
  const int b = faceOf(other, opposite(direction)).border;
  return a < 0 || b < 0 ? 1 : pairWeights_[a * borderCount_ + b];
}

bool Rules::allows(const Patch& patch) const {
  for (int index = 0; index < patch.rect.area(); ++index) {
    const Cell cell = patch.rect.cellAt(index);
    for (int side = 0; side < sides / 2; ++side) {
      const Cell next = cell + grid.step(side);
      for (int layer = 0; layer < layers && patch.rect.contains(next); ++layer)
        if (!beside(patch.at(cell)[layer], side).has(patch.at(next)[layer])) return false;
    }
  }
  return true;
}

bool Rules::hasConflictAt(const Patch& patch, Cell cell) const {
  const Variant* own = patch.at(cell);
  for (int layer = 0; layer < layers; ++layer) {
    if (layer > 0 && !beside(own[layer - 1], sides).has(own[layer])) return true;
    for (int side = 0; side < sides; ++side) {
      const Cell next = cell + grid.step(side);
      const Variant other = patch.rect.contains(next) ? patch.at(next)[layer] : noVariant;
      if (other != noVariant && !beside(own[layer], side).has(other)) return true;
    }
  }
  return false;
}

Mask Rules::cellsWith(Variant variant) const {
  const Mask& own = ofLayer[catalogue->tileOf(variant).layer];
  return Mask::where(count, [&](Variant other) { return other == variant || !own.has(other); });
}

std::string Rules::whyNotLive(Variant variant) const {
  const int direction = deadEnd[variant];
  const std::string what = beside(variant, direction).count() == 0 ? "nothing" : "nothing that can be placed";
  if (direction >= sides) return what + (direction == sides ? " can rest on it" : " can carry it");
  const Cell step = grid.step(direction);
  const Tile& tile = catalogue->tileOf(variant);
  return what + " fits its " +
         (tile.borders.empty() ? "side" : inQuotes(tile.borders[catalogue->ownSide(variant, direction)]) + " border") +
         " towards " + step.text();
}

std::vector<double> Rules::weights(Compensation compensation) const {
  const TileSet& set = catalogue->set;
  // Simple-tiled XML gives a tile's whole weight to each of its variants.
  const bool shared = compensation != Compensation::None && !set.listsNeighbors;
  std::vector<double> all;
  for (const Catalogue::Entry& entry : catalogue->variants) {
    const Tile& tile = set.tiles[entry.tile];
    all.push_back(std::max(tile.weight / (shared ? turnCount(set, tile) : 1), softZero));
  }
  return all;
}

std::vector<double> Rules::idealShares() const {
  const TileSet& set = catalogue->set;
  std::vector<double> shares;
  std::vector<double> totals(layers, softZero);
  for (const Tile& tile : set.tiles)
    totals[tile.layer] += shares.emplace_back(tile.weight * (set.listsNeighbors ? turnCount(set, tile) : 1));
  for (std::size_t tile = 0; tile < shares.size(); ++tile) shares[tile] /= totals[set.tiles[tile].layer];
  return shares;
}

} // namespace snapyard::tiles
