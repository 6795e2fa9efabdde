#include "core/learn/border_check.hpp"

#include "core/base/json.hpp"
#include "core/map/generator.hpp"

namespace snapyard::learn {
namespace {

/// One way that a border looks, and how many sides with that border look so.
struct Look {
  Profile profile;
  int sides = 0;
};

/// Past this many, a border is taken to have no look of its own.
constexpr std::size_t mostLooks = 16;

} // namespace

BorderCheck::BorderCheck(const Recipe& recipe) : kit_(recipe.input.kit) {
  const std::optional<OwnFormat>& format = recipe.generator->ownFormat;
  if (!format) return;
  const Json set = recipe.input.settings.toJson().value(format->parameter, Json());
  if (!set.is_object() || !set.contains("borders") || !set.contains("tiles")) return;
  grid_ = {set.value("grid", "") == "hex", set.value("size", 1.0)};
  levelHeight_ = set.value("levelHeight", 1.0);
  for (const Json& border : set["borders"]) {
    const std::string name = border.value("name", "");
    const Json fits = border.value("fits", Json{{name, 1}});
    for (const auto& [other, weight] : fits.items()) {
      fits_[name].push_back(other);
      fits_[other].push_back(name);
    }
  }
  std::map<std::string, std::uint32_t> pieces;
  for (std::uint32_t index = 0; index < kit_->pieces.size(); ++index)
    if (kit_->pieces[index].enabled) pieces.try_emplace(kit_->pieces[index].name, index);
  for (const Json& tile : set["tiles"]) {
    const std::string name = tile.value("name", "");
    const auto piece = pieces.find(tile.value("piece", name));
    if (piece != pieces.end() && tile.value("layer", 0) == 0 && tile.contains("borders"))
      tiles_.push_back(
          {name, piece->second, tile["borders"].get<Names>(), tile.value("heights", std::vector<int>(grid_.sides()))});
  }
}

bool BorderCheck::advance() {
  if (measured_ == tiles_.size()) return false;
  Tile& tile = tiles_[measured_++];
  const Probe probe(kit_->pieces[tile.piece]);
  if (cellOf(probe, grid_) == Vec3(0)) tile.profiles = profilesOf(probe, grid_, Vec3(0), pictures_);
  for (std::size_t side = 0; side < tile.profiles.size(); ++side)
    for (Profile::Sample& sample : tile.profiles[side].samples)
      sample.height -= tile.levels[side] * levelHeight_ / grid_.size;
  return true;
}

std::vector<Finding> BorderCheck::findings() const {
  std::map<std::string, std::vector<Look>> looks;
  for (const Tile& tile : tiles_) {
    for (std::size_t side = 0; side < tile.profiles.size(); ++side) {
      std::vector<Look>& known = looks[tile.borders[side]];
      const auto look = std::find_if(known.begin(), known.end(), [&](const Look& other) {
        return differenceOf(tile.profiles[side], other.profile) <= Profile::slack;
      });
      if (look != known.end()) {
        ++look->sides;
      } else if (known.size() < mostLooks) {
        known.push_back({tile.profiles[side], 1});
      }
    }
  }
  for (auto& [border, known] : looks)
    std::stable_sort(known.begin(), known.end(), [](const Look& a, const Look& b) { return a.sides > b.sides; });

  // Borders may be told apart by rules alone, or have many looks. So a side is named only if it is unlike most with
  // its own border, and like most with another that it may not meet.
  std::vector<Finding> findings;
  for (const Tile& tile : tiles_) {
    for (std::size_t side = 0; side < tile.profiles.size(); ++side) {
      const std::string& own = tile.borders[side];
      const auto isLike = [&](const Look& look) {
        return differenceOf(tile.profiles[side], look.profile) <= Profile::slack;
      };
      const std::vector<Look>& ownLooks = looks[own];
      const auto ownLook = std::find_if(ownLooks.begin(), ownLooks.end(), isLike);
      const int company = ownLook == ownLooks.end() ? 1 : ownLook->sides;
      if (company >= ownLooks.front().sides) continue;
      const auto other = std::find_if(looks.begin(), looks.end(), [&](const auto& entry) {
        const Look& usual = entry.second.front();
        const auto fits = fits_.find(own);
        const bool mayMeet = fits != fits_.end() && contains(fits->second, entry.first) && usual.profile.isPlain();
        return entry.first != own && !mayMeet && usual.sides > company && isLike(usual);
      });
      if (other == looks.end()) continue;
      findings.push_back({Finding::Kind::WrongBorder,
                          tile.piece,
                          {},
                          "Its side " + std::to_string(side) + " has the border " + inQuotes(own) +
                              ", but there its mesh is like the sides that have " + inQuotes(other->first) + ".",
                          "Give it that border, or turn the mesh.",
                          tile.name});
    }
  }
  return findings;
}

} // namespace snapyard::learn
