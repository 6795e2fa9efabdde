#include "core/learn/tile_recipes.hpp"

#include "core/base/error.hpp"
#include "core/base/json.hpp"
#include "core/learn/doorways.hpp"
#include "core/learn/landscape.hpp"
#include "core/learn/measures.hpp"
#include "core/learn/piece_edits.hpp"

namespace snapyard::learn {
namespace {

/// The solver slows down with many more tiles, turns and levels than this.
constexpr std::size_t mostHillVariants = 1500;

constexpr int seedsTried = 6;

bool isWet(const Borders::Border& border) { return isWater(border.profile.samples[Profile::length / 2].color); }

class SetWriter {
public:
  SetWriter(const Names& names, const TileGrid& grid, const Borders& borders, const Landscape& landscape,
            const std::vector<bool>& isBare)
      : names_(names), grid_(grid), borders_(borders), landscape_(landscape), isBare_(isBare) {}

  int highestSide() const {
    int highest = 0;
    for (const auto& sides : borders_.ofTile)
      for (const Borders::Side& side : sides) highest = std::max(highest, side.level);
    return highest;
  }

  /// Dry tiles may stand up to `top` levels high.
  Json write(const std::string& name, int top) const {
    Json set{{"name", name}, {"grid", grid_.hex ? "hex" : "square"}, {"size", grid_.size}};
    if (highestSide() > 0)
      set["levelHeight"] = std::clamp(roundedTo(borders_.levelHeight * grid_.size, 1000), 0.01, 100.0);
    for (std::size_t border = 0; border < borders_.all.size(); ++border) set["borders"].push_back(borderToJson(border));
    for (const std::size_t terrain : landscape_.terrains) {
      Json& group = set["groups"].emplace_back(Json{{"name", borders_.all[terrain].name}, {"size", 14}});
      if (terrain != landscape_.terrains.front()) group["frequency"] = 0.85;
      if (top > 0 && !isWet(borders_.all[terrain]))
        group.update({{"middle", 0.2 * top}, {"spread", 0.8 * top}, {"ruggedness", 0.25}});
    }
    for (std::size_t tile = 0; tile < names_.size(); ++tile) set["tiles"].push_back(tileToJson(tile, top));
    return set;
  }

private:
  Json borderToJson(std::size_t index) const {
    const Borders::Border& border = borders_.all[index];
    Names fits;
    if (border.mate >= index) fits.push_back(borders_.all[border.mate].name);
    for (const auto& [first, second] : landscape_.seams)
      if (first == index) fits.push_back(borders_.all[second].name);
    Json json{{"name", border.name}, {"fits", fits}};
    if (isWet(border) && border.mate == index) json["enter"] = false;
    return json;
  }

  Json tileToJson(std::size_t index, int top) const {
    const Landscape::Use& use = landscape_.ofTile[index];
    Json tile{{"name", names_[index]}, {"weight", use.weight}};
    bool wet = false;
    int highest = 0;
    for (const Borders::Side& side : borders_.ofTile[index]) {
      tile["borders"].push_back(borders_.all[side.border].name);
      tile["heights"].push_back(side.level);
      wet = wet || isWet(borders_.all[side.border]);
      highest = std::max(highest, side.level);
    }
    for (const std::size_t terrain : use.terrains) tile["groups"].push_back(borders_.all[terrain].name);
    if (use.fills && !isBare_[index]) tile["rotations"] = grid_.sides();
    if (!wet && top > highest) tile["elevation"] = {0, top - highest};
    return tile;
  }

  const Names& names_;
  const TileGrid& grid_;
  const Borders& borders_;
  const Landscape& landscape_;
  const std::vector<bool>& isBare_;
};

bool climbs(const std::vector<Borders::Side>& sides) {
  return std::any_of(sides.begin(), sides.end(),
                     [&](const Borders::Side& side) { return side.level != sides[0].level; });
}

/// A hill needs a tile for its outer corners: one with a slope on two sides, and more low ground than high on the rest.
bool makesHills(const Borders& borders) {
  return borders.levelHeight > 0 && std::any_of(borders.ofTile.begin(), borders.ofTile.end(), [&](const auto& sides) {
           int slopes = 0;
           int lowOverHigh = 0;
           for (const Borders::Side& side : sides) {
             const auto& samples = borders.all[side.border].profile.samples;
             const bool isSlope = std::abs(samples.front().height - samples.back().height) > borders.levelHeight / 2;
             slopes += isSlope ? 1 : 0;
             lowOverHigh += isSlope ? 0 : side.level == 0 ? 1 : -1;
           }
           return slopes == 2 && lowOverHigh > 0;
         });
}

/// A first map should show a good deal of each border: some sea, some river and some road.
std::function<double(const Map&)> varietyOf(const Names& names, const Borders& borders) {
  std::map<std::string, std::vector<Borders::Side>> sidesOf;
  for (std::size_t tile = 0; tile < names.size(); ++tile) sidesOf[names[tile]] = borders.ofTile[tile];
  return [sidesOf, all = borders.all.size()](const Map& map) {
    std::vector<double> counts(all);
    for (std::size_t piece = 0; piece < map.pieces.size(); ++piece)
      if (const auto sides = sidesOf.find(map.pieceAt(piece).name); sides != sidesOf.end())
        for (const Borders::Side& side : sides->second) ++counts[side.border];
    double merit = 0;
    for (const double count : counts) merit += std::sqrt(std::sqrt(count));
    return map.end.reason == EndReason::Complete ? merit : 0;
  };
}

void remarkOnTile(Piece& piece, const std::vector<Borders::Side>& sides, const Borders& borders, Review& review) {
  for (std::size_t side = 0; side < sides.size(); ++side) {
    const Borders::Border& border = borders.all[sides[side].border];
    const std::string which = "Side " + std::to_string(side);
    if (borders.all[border.mate].sides == 0) {
      piece.enabled = false;
      return review.push_back(
          {which + " is " + inQuotes(border.name) + ", which no tile's side fits, so it is switched off.", true,
           piece.name});
    }
    if (sides[side].rough)
      return review.push_back(
          {which + " is only roughly like " + inQuotes(border.name) + ", so a seam may show.", true, piece.name});
  }
}

} // namespace

std::optional<TileSurvey> surveyTile(const Piece& piece, const TileGrid& grid, Pictures& pictures) {
  const Probe probe(piece);
  const auto center = cellOf(probe, grid);
  if (!center) return std::nullopt;
  TileSurvey survey{*center, profilesOf(probe, grid, *center, pictures)};
  survey.isBare =
      probe.bounds().high.y / grid.size < survey.profiles[0].samples[Profile::length / 2].height + heightTolerance;
  return survey;
}

void learnTiles(Kit kit, const TileGrid& grid, const std::vector<std::optional<TileSurvey>>& surveys, Review& review,
                Steps& steps, std::function<void(Candidate)> chosen) {
  std::vector<Piece*> pieces;
  std::vector<std::vector<Profile>> profiles;
  std::vector<bool> isBare;
  Names names;
  for (std::size_t index = 0; index < surveys.size(); ++index) {
    Piece& piece = kit.pieces[index];
    const std::optional<TileSurvey>& survey = surveys[index];
    piece.enabled = survey.has_value();
    if (piece.tags.empty()) piece.tags = {survey ? "tile" : "part"};
    if (!survey) continue;
    piece = recentred(std::move(piece), survey->center, grid.yaw);
    pieces.push_back(&piece);
    profiles.push_back(survey->profiles);
    isBare.push_back(survey->isBare);
    names.push_back(piece.name);
  }
  const Borders borders = sortIntoBorders(profiles);
  const Landscape landscape = planLandscape(borders, isBare);

  Names borderNames;
  for (const Borders::Border& border : borders.all) borderNames.push_back(border.name);
  const auto parts = std::ssize(kit.pieces) - std::ssize(pieces);
  review.push_back({"Found " + counted(std::ssize(pieces), grid.hex ? "hex tile" : "square tile") + " of " +
                    metres(grid.size) +
                    (parts > 0 ? ", and " + counted(parts, "loose part") + " (switched off)." : ".")});
  review.push_back({borderNames.size() > 12 ? "They have " + counted(std::ssize(borderNames), "border") + "."
                                            : "Borders: " + join(borderNames, ", ") + "."});
  for (std::size_t tile = 0; tile < pieces.size(); ++tile) {
    remarkOnTile(*pieces[tile], borders.ofTile[tile], borders, review);
    if (!landscape.ofTile[tile].isSpare) continue;
    pieces[tile]->enabled = false;
    review.push_back(
        {"It is a bare, darker copy of other ground, as is used to fill in below a hill, so it is switched off.", true,
         names[tile]});
  }
  if (!landscape.seams.empty())
    review.push_back({"No tile leads between some kinds of plain ground, so those meet directly."});

  const bool hasHills = makesHills(borders);
  for (std::size_t tile = 0; tile < pieces.size() && !hasHills; ++tile) {
    if (!climbs(borders.ofTile[tile]) || !pieces[tile]->enabled) continue;
    pieces[tile]->enabled = false;
    review.push_back(
        {"It climbs, but no tile takes a slope round the corner of a hill, so it is switched off.", true, names[tile]});
  }
  if (std::none_of(pieces.begin(), pieces.end(), [](const Piece* piece) { return piece->enabled; }))
    throw InputError("No tile's sides fit those of the others. Add the rest of the set, or learn them for snapping");

  const SetWriter writer(names, grid, borders, landscape, isBare);
  const auto shared = std::make_shared<const Kit>(std::move(kit));
  std::vector<Candidate> candidates;
  const auto add = [&](int top, Review remarks) {
    const Json settings{{"set", writer.write(shared->name, top)}, {"region", {0, 0, 24, 24}}};
    candidates.push_back({recipeOf("tiles", settings, shared), std::move(remarks)});
  };
  const int top = std::max(writer.highestSide(), 2);
  if (hasHills && names.size() * grid.sides() * (top + 1) <= mostHillVariants)
    add(top,
        {{"Some tiles climb by levels of " + metres(borders.levelHeight * grid.size) + ", so the ground may rise."}});
  add(0, hasHills ? Review{{"Some tiles climb, but no world with hills was found, so it stays on one level.", true}}
                  : Review());
  chooseByTrials(std::move(candidates), 1, steps,
                 [&steps, merit = varietyOf(names, borders), chosen = std::move(chosen)](Candidate candidate) {
                   chooseSeed(std::move(candidate), seedsTried, steps, merit, chosen);
                 });
}

} // namespace snapyard::learn
