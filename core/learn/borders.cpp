#include "core/learn/borders.hpp"

#include "core/base/text.hpp"
#include "core/learn/measures.hpp"

#include <functional>
#include <set>

namespace snapyard::learn {
namespace {

/// A set may have 512, and a lopsided one brings its mate.
constexpr std::size_t mostBorders = 510;
constexpr int highestLevel = 20;
/// A side that is like no other tile's takes a border that differs in up to so many samples, or in twice
/// as many if it has the same colours in the same order.
constexpr int roughSlack = Profile::length / 4;

bool standsOut(const Profile& profile) {
  const double ends = std::max(profile.samples.front().height, profile.samples.back().height);
  return std::any_of(profile.samples.begin(), profile.samples.end(),
                     [&](const Profile::Sample& sample) { return sample.height > ends + 4 * heightTolerance; });
}

struct Match {
  Borders::Side side;
  double rise = 0;
  int difference = Profile::length + 1;
};

class BorderSorter {
public:
  /// With no level height, sides match at any height.
  BorderSorter(const std::vector<std::vector<Profile>>& tiles, std::optional<double> levelHeight)
      : tiles_(tiles), levelHeight_(levelHeight) {
    for (const std::vector<Profile>& profiles : tiles) {
      std::vector<Match>& matches = matches_.emplace_back();
      for (const Profile& profile : profiles) matches.push_back(place(profile));
    }
  }

  /// The greatest height of which most rises within a tile are multiples, or 0.
  double levelHeight() const {
    std::vector<double> rises;
    for (const std::vector<Match>& matches : matches_) {
      const auto [low, high] = std::minmax_element(matches.begin(), matches.end(),
                                                   [](const Match& a, const Match& b) { return a.rise < b.rise; });
      if (high->rise - low->rise > 2.5 * heightTolerance && high->rise - low->rise < 5)
        rises.push_back(high->rise - low->rise);
    }
    if (rises.empty()) return 0;
    for (const double parts : {1, 2, 3, 4}) {
      const double height = medianOf(rises) / parts;
      const auto fits = [&](double rise) {
        return std::abs(rise - roundedTo(rise / height, 1) * height) <= heightTolerance;
      };
      if (height > 2.5 * heightTolerance &&
          std::count_if(rises.begin(), rises.end(), fits) * 10 >= std::ssize(rises) * 9)
        return height;
    }
    return medianOf(rises);
  }

  Borders finish() {
    absorbStrays();
    Borders result{.levelHeight = levelHeight_.value_or(0)};
    std::map<std::size_t, int> lowest;
    for (const std::vector<Match>& matches : matches_) {
      for (const Match& match : matches) {
        for (const std::size_t border : {match.side.border, borders_[match.side.border].mate}) {
          int& level = lowest.try_emplace(border, match.side.level).first->second;
          level = std::min(level, match.side.level);
        }
      }
    }
    std::map<std::size_t, std::size_t> numbers;
    Names names;
    for (const auto& [border, level] : lowest) {
      numbers[border] = result.all.size();
      Borders::Border& kept = result.all.emplace_back(borders_[border]);
      kept.name = names.emplace_back(uniqueName(kept.profile.name(), names));
    }
    for (Borders::Border& border : result.all) border.mate = numbers[border.mate];
    for (const std::vector<Match>& matches : matches_) {
      std::vector<Borders::Side>& sides = result.ofTile.emplace_back();
      for (const auto& [side, rise, difference] : matches) {
        sides.push_back({numbers[side.border], side.level - lowest[side.border], side.rough});
        ++result.all[sides.back().border].sides;
      }
    }
    return result;
  }

private:
  Match nearestTo(const Profile& profile, const std::function<bool(std::size_t)>& allowed) const {
    Match best;
    for (std::size_t border = 0; border < borders_.size(); ++border) {
      if (!allowed(border)) continue;
      Match match{{border}, riseBetween(profile, borders_[border].profile)};
      if (levelHeight_) {
        const double levels = *levelHeight_ > 0 ? roundedTo(match.rise / *levelHeight_, 1) : 0;
        match.side.level = std::abs(levels) <= highestLevel ? static_cast<int>(levels) : 0;
        match.rise = match.side.level * *levelHeight_;
      }
      match.difference = differenceOf(profile, borders_[border].profile, match.rise);
      if (match.difference < best.difference) best = match;
    }
    return best;
  }

  Match place(const Profile& profile) {
    const Match match = nearestTo(profile, [](std::size_t) { return true; });
    if (match.difference <= Profile::slack || borders_.size() >= mostBorders) return match;
    const std::size_t border = borders_.size();
    const bool isLopsided = differenceOf(profile, profile.reversed()) > Profile::slack;
    borders_.push_back(
        {.profile = profile, .mate = border + (isLopsided ? 1 : 0), .plain = !isLopsided && profile.isPlain()});
    if (isLopsided) borders_.push_back({.profile = profile.reversed(), .mate = border});
    return {{border}, 0, 0};
  }

  /// Art that is drawn by hand does not repeat itself exactly, and a border that one tile alone has would shut it out.
  void absorbStrays() {
    std::vector<std::set<std::size_t>> users(borders_.size());
    for (std::size_t tile = 0; tile < matches_.size(); ++tile)
      for (const Match& match : matches_[tile]) users[match.side.border].insert(tile);
    for (std::size_t tile = 0; tile < matches_.size(); ++tile) {
      for (std::size_t side = 0; side < matches_[tile].size(); ++side) {
        const std::size_t own = matches_[tile][side].side.border;
        const auto isMetByAnother = [&](std::size_t border) {
          const std::set<std::size_t>& mates = users[borders_[border].mate];
          return mates.size() > mates.count(tile);
        };
        if (isMetByAnother(own)) continue;
        // A lone road is no rough sort of grass, but grass with a lamp post on it is.
        const Profile& profile = tiles_[tile][side];
        Match match = nearestTo(profile, [&](std::size_t border) {
          return (borders_[border].plain == borders_[own].plain || standsOut(profile)) && isMetByAnother(border);
        });
        if (match.difference > Profile::length / 2) continue;
        if (match.difference > roughSlack &&
            (profile.isPlain() || profile.name() != borders_[match.side.border].profile.name()))
          continue;
        match.side.rough = true;
        matches_[tile][side] = match;
        users[own].erase(tile);
        users[match.side.border].insert(tile);
      }
    }
  }

  const std::vector<std::vector<Profile>>& tiles_;
  std::optional<double> levelHeight_;
  std::vector<Borders::Border> borders_;
  std::vector<std::vector<Match>> matches_;
};

} // namespace

Borders sortIntoBorders(const std::vector<std::vector<Profile>>& tiles) {
  return BorderSorter(tiles, BorderSorter(tiles, std::nullopt).levelHeight()).finish();
}

} // namespace snapyard::learn
