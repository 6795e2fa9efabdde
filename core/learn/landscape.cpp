#include "core/learn/landscape.hpp"

#include "core/geometry/disjoint_sets.hpp"
#include "core/learn/measures.hpp"

namespace snapyard::learn {
namespace {

using Sides = std::vector<Borders::Side>;

constexpr std::size_t mostTerrains = 32;
constexpr double fillWeight = 30;

const Profile::Sample& middleOf(const Borders::Border& border) { return border.profile.samples[Profile::length / 2]; }

bool isShadeOf(const Vec3& color, const Vec3& other) {
  const double ratio = glm::length(other) / std::max(glm::length(color), 1.0);
  return ratio > 1 && ratio < 1.7 && areAlike(color, other / ratio);
}

/// The same for tiles that differ only in their looks or their turn.
std::vector<std::pair<std::size_t, int>> patternOf(const Sides& sides) {
  std::vector<std::pair<std::size_t, int>> turned;
  for (const Borders::Side& side : sides) turned.emplace_back(side.border, side.level);
  std::vector<std::pair<std::size_t, int>> least = turned;
  for (std::size_t turn = 1; turn < sides.size(); ++turn) {
    std::rotate(turned.begin(), turned.begin() + 1, turned.end());
    least = std::min(least, turned);
  }
  return least;
}

class LandscapePlanner {
public:
  LandscapePlanner(const Borders& borders, const std::vector<bool>& isBare)
      : borders_(borders), isBare_(isBare), families_(borders.all.size()) {}

  Landscape plan() {
    for (const Sides& sides : borders_.ofTile) {
      const auto isLikeFirst = [&](const Borders::Side& side) {
        return side.border == sides[0].border && side.level == sides[0].level;
      };
      result_.ofTile.push_back(
          {.fills = borders_.all[sides[0].border].plain && std::all_of(sides.begin(), sides.end(), isLikeFirst)});
      for (const Borders::Side& side : sides) {
        unite(side.border, sides[0].border);
        unite(side.border, borders_.all[side.border].mate);
      }
    }
    findTerrains();
    findSeams();
    std::map<std::vector<std::pair<std::size_t, int>>, int> variants;
    for (const Sides& sides : borders_.ofTile) ++variants[patternOf(sides)];
    for (std::size_t tile = 0; tile < borders_.ofTile.size(); ++tile) {
      const Sides& sides = borders_.ofTile[tile];
      Landscape::Use& use = result_.ofTile[tile];
      use.terrains = terrainsOf(sides);
      use.weight = std::max(
          0.001, roundedTo((use.fills ? fillWeight : weightOf(sides, use)) / variants[patternOf(sides)], 1000));
    }
    return std::move(result_);
  }

private:
  void unite(std::size_t a, std::size_t b) {
    families_.unite(static_cast<std::uint32_t>(a), static_cast<std::uint32_t>(b));
  }
  std::uint32_t familyOf(std::size_t border) { return families_.find(static_cast<std::uint32_t>(border)); }
  bool isTerrain(std::size_t border) const {
    return std::count(result_.terrains.begin(), result_.terrains.end(), border) > 0;
  }

  void findTerrains() {
    for (std::size_t tile = 0; tile < borders_.ofTile.size(); ++tile) {
      Landscape::Use& use = result_.ofTile[tile];
      const std::size_t border = borders_.ofTile[tile][0].border;
      const Borders::Border& own = borders_.all[border];
      use.isSpare =
          use.fills && isBare_[tile] && own.sides == std::ssize(borders_.ofTile[tile]) &&
          std::any_of(borders_.all.begin(), borders_.all.end(), [&](const Borders::Border& other) {
            return other.plain && other.sides > 4 * own.sides && isShadeOf(middleOf(own).color, middleOf(other).color);
          });
      if (use.fills && !use.isSpare && !isTerrain(border)) result_.terrains.push_back(border);
    }
    std::stable_sort(result_.terrains.begin(), result_.terrains.end(),
                     [&](std::size_t a, std::size_t b) { return borders_.all[a].sides > borders_.all[b].sides; });
    result_.terrains.resize(std::min(result_.terrains.size(), mostTerrains));
  }

  void findSeams() {
    std::set<std::uint32_t> withTerrain;
    for (const std::size_t terrain : result_.terrains) withTerrain.insert(familyOf(terrain));
    // Roads whose verges no tile has for its ground still need ground to run through.
    std::map<std::uint32_t, std::size_t> verges;
    for (std::size_t border = 0; border < borders_.all.size(); ++border) {
      if (!borders_.all[border].plain || withTerrain.contains(familyOf(border)) || isSpare(border)) continue;
      std::size_t& commonest = verges.try_emplace(familyOf(border), border).first->second;
      if (borders_.all[border].sides > borders_.all[commonest].sides) commonest = border;
    }
    std::vector<std::size_t> outer = result_.terrains;
    for (const auto& [family, border] : verges) outer.push_back(border);
    for (const std::size_t a : outer)
      for (const std::size_t b : outer)
        if (a < b && familyOf(a) != familyOf(b)) result_.seams.emplace(a, b);
  }

  bool isSpare(std::size_t border) const {
    for (std::size_t tile = 0; tile < borders_.ofTile.size(); ++tile)
      if (result_.ofTile[tile].isSpare && borders_.ofTile[tile][0].border == border) return true;
    return false;
  }

  /// A tile lies in the terrain that all its sides begin and end in.
  std::vector<std::size_t> terrainsOf(const Sides& sides) const {
    std::set<std::size_t> met;
    for (const Borders::Side& side : sides) {
      const Borders::Border& border = borders_.all[side.border];
      const auto& samples = border.profile.samples;
      if (border.mate != side.border && !areAlike(samples.front().color, samples.back().color)) return {};
      const auto terrain = std::find_if(result_.terrains.begin(), result_.terrains.end(), [&](std::size_t other) {
        return border.plain ? other == side.border
                            : areAlike(middleOf(borders_.all[other]).color, samples.front().color);
      });
      if (terrain != result_.terrains.end()) met.insert(*terrain);
    }
    if (met.size() > 1) return {};
    if (met.size() == 1) return {*met.begin()};
    std::vector<std::size_t> dry = result_.terrains;
    std::erase_if(dry, [&](std::size_t terrain) { return isWater(middleOf(borders_.all[terrain]).color); });
    return dry;
  }

  /// Roads and rivers should mostly run on: seldom fork, end or turn sharply.
  double weightOf(const Sides& sides, const Landscape::Use& use) const {
    if (use.terrains.empty() && !result_.terrains.empty()) return 1;
    std::map<std::size_t, std::vector<int>> ways;
    for (int side = 0; side < std::ssize(sides); ++side) {
      const Borders::Border& border = borders_.all[sides[side].border];
      if (!border.plain) ways[std::min(sides[side].border, border.mate)].push_back(side);
    }
    // With no ground to run through, as in a maze, they are all that there is.
    const double rare = result_.terrains.empty() ? 0.4 : 0.04;
    double weight = 1;
    for (const auto& [border, ends] : ways) {
      const int count = static_cast<int>(sides.size());
      const int apart = ends.size() == 2 ? std::min(ends[1] - ends[0], count - ends[1] + ends[0]) : 0;
      if (apart == count / 2) continue;
      weight *= apart == 0   ? rare / (ends.size() > 3 ? 4 : 1)
                : apart == 2 ? 0.7
                : count == 4 ? std::max(rare * 2, 0.25)
                             : rare;
    }
    return weight;
  }

  const Borders& borders_;
  const std::vector<bool>& isBare_;
  /// Borders that tiles lead between.
  DisjointSets families_;
  Landscape result_;
};

} // namespace

Landscape planLandscape(const Borders& borders, const std::vector<bool>& isBare) {
  return LandscapePlanner(borders, isBare).plan();
}

} // namespace snapyard::learn
