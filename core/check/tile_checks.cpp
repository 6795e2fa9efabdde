// What is wrong with a tile set, and with how it pairs with its kit.
#include "core/check/tile_checks.hpp"

#include "core/base/error.hpp"
#include "core/generators/tiles/background.hpp"
#include "core/generators/tiles/looks.hpp"

namespace snapyard {
namespace {

using Kind = Finding::Kind;

void checkPlacing(const tiles::Rules& rules, const Kit& kit, std::int32_t seed, std::vector<Finding>& findings) {
  const tiles::Catalogue& catalogue = *rules.catalogue;
  const auto solver = tiles::BlockSolver::make(rules);
  solver->weights = rules.weights(tiles::Compensation::None);
  const tiles::Background background = tiles::findBackground(rules, *solver, seed);
  if (!background.found())
    findings.push_back(
        {Kind::NoBackground, UINT32_MAX, {}, background.problem, "Until then its maps may have conflicts.", "The set"});
  const tiles::Mask open = background.found() ? tiles::openWithin(background, rules) : rules.live;
  for (int first = 0, end = 0; first < rules.count; first = end) {
    bool live = false;
    bool reached = false;
    for (; end < rules.count && catalogue.variants[end].tile == catalogue.variants[first].tile; ++end) {
      live = live || rules.live.has(end);
      reached = reached || open.has(end);
    }
    if (reached) continue;
    const tiles::Tile& tile = catalogue.tileOf(first);
    const std::string cause =
        live ? "nothing leads to it from the background, " + inQuotes(catalogue.nameOf(background.pattern.values[0]))
             : tiles::whyNeverPlaced(rules, first);
    findings.push_back(
        {Kind::NeverPlaced,
         static_cast<std::uint32_t>(tiles::indexOf(kit.pieces, tile.pieceName())),
         {},
         "It can never be placed: " + cause + ".",
         live ? "Add tiles that join it to the others." : "Add a tile that fits there, or let that border fit another.",
         tile.name});
  }
}

void checkGroups(const tiles::TileSet& set, std::vector<Finding>& findings) {
  for (const tiles::Group& group : set.groups) {
    const auto isMember = [&](const tiles::Tile& tile) { return contains(tile.groups, group.name); };
    const auto member = std::find_if(set.tiles.begin(), set.tiles.end(), isMember);
    const auto note = [&](const std::string& subject, const std::string& problem, const char* advice) {
      findings.push_back({Kind::Unpaired, UINT32_MAX, {}, problem, advice, subject});
    };
    if (member == set.tiles.end()) {
      note(group.name, "This group has no tiles, so any tile may stand in it.", "Put tiles in it.");
    } else if (set.groups.size() == 1) {
      for (const tiles::Tile& tile : set.tiles)
        if (!isMember(tile) && tile.layer == member->layer && tile.weight > 0)
          note(tile.name,
               "The only group, " + inQuotes(group.name) +
                   ", covers the world, so it stands only where no tile of that fits.",
               "Put it in that group, or in a second one.");
    }
  }
}

} // namespace

std::vector<Finding> checkTiles(const GeneratorInput& input) {
  std::vector<Finding> findings;
  const Kit& kit = *input.kit;
  try {
    const tiles::Rules rules(tiles::Catalogue::of(input));
    checkPlacing(rules, kit, input.seed, findings);
    checkGroups(rules.catalogue->set, findings);
    const tiles::Looks looks(*rules.catalogue, input.kit);
    std::vector<bool> used(looks.kit->pieces.size());
    for (int variant = 0; variant < rules.count; ++variant)
      if (looks.pieceOf(variant) >= 0) used[looks.pieceOf(variant)] = true;
    for (std::uint32_t piece = 0; piece < kit.pieces.size(); ++piece)
      if (!used[piece] && kit.pieces[piece].enabled && input.settings.text("subset").empty())
        findings.push_back(
            {Kind::Unpaired, piece, {}, "No tile shows this piece.", "Make it a tile, and give it borders."});
  } catch (const InputError& error) {
    findings.push_back({Kind::NoBackground, UINT32_MAX, {}, error.what() + std::string("."), "", "The set"});
  }
  return findings;
}

} // namespace snapyard
